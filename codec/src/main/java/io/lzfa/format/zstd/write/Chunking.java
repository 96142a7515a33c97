package io.lzfa.format.zstd.write;

import io.lzfa.format.Format;

/**
 * What the user has asked of the chunks.
 *
 * @param frameSize the most content in each frame of a seekable stream, or 0 for a single frame
 * @param rsyncable whether the content decides where chunks end
 */
public record Chunking(int frameSize, boolean rsyncable) {
  public static final Chunking NONE = new Chunking(0, false);

  /** An rsyncable chunk then has about three eighths of the most size, and one in 30 all of it. */
  private static final int MAX_TO_MIN = 8;

  /** The format that writes the frames of {@code plain} in this way. */
  public Format applyTo(ZstdFormat plain) {
    if (frameSize > 0) {
      return new SeekableFormat(plain, frameSize, rsyncable ? frameSize / MAX_TO_MIN : frameSize);
    }
    return rsyncable ? new RsyncableFormat(plain, RsyncableFormat.MAX_CHUNK / MAX_TO_MIN) : plain;
  }
}
