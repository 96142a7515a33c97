package io.lzfa.format.zstd.write;

import io.lzfa.format.zstd.spec.FrameHeader;

/**
 * What a frame says around its blocks.
 *
 * @param contentSize what the caller has promised, or {@link FrameHeader#UNKNOWN}
 * @param statesSize whether the header gives a content size that is known
 */
public record FrameSettings(
    boolean magic,
    boolean checksum,
    boolean namesDictionary,
    boolean statesSize,
    long contentSize) {
  public static final FrameSettings DEFAULTS =
      new FrameSettings(true, true, true, true, FrameHeader.UNKNOWN);

  public FrameSettings withMagic(boolean value) {
    return new FrameSettings(value, checksum, namesDictionary, statesSize, contentSize);
  }

  public FrameSettings withChecksum(boolean value) {
    return new FrameSettings(magic, value, namesDictionary, statesSize, contentSize);
  }

  public FrameSettings withNamesDictionary(boolean value) {
    return new FrameSettings(magic, checksum, value, statesSize, contentSize);
  }

  public FrameSettings withStatesSize(boolean value) {
    return new FrameSettings(magic, checksum, namesDictionary, value, contentSize);
  }

  public FrameSettings withContentSize(long value) {
    return new FrameSettings(magic, checksum, namesDictionary, statesSize, value);
  }
}
