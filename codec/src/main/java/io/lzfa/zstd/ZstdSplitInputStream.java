package io.lzfa.zstd;

import io.lzfa.DecompressingInputStream;
import io.lzfa.LzfaSplitInputStream;
import io.lzfa.format.zstd.read.SplitReader;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/**
 * Decompresses a seekable Zstandard file from the middle, as {@link LzfaSplitInputStream} does an
 * lzfa file. A range owns the frames that start in it, so ranges that tile a file own each frame
 * once. A file with no seek table counts as one frame, which the first range owns.
 *
 * <p>Reading goes on past the range, and {@link #chunkOffset} tells when to stop. A task must read
 * until it gets a byte of a frame that it does not own, or to the end: only then are its own frames
 * verified. One read never spans two frames.
 */
public final class ZstdSplitInputStream extends DecompressingInputStream {
  private final SplitReader frames;

  private ZstdSplitInputStream(SeekableByteChannel file, SplitReader frames) {
    super(Channels.newInputStream(file), frames);
    this.frames = frames;
  }

  /**
   * Finds the first frame that starts in {@code [start, end)}.
   *
   * @param file the whole file, which is closed with the result
   * @param start the first offset of the range
   * @param end the offset after the range
   * @param options the limits and the dictionary
   * @return the content from that frame on, which is empty if the range owns no frame
   * @throws IllegalArgumentException if {@code start} is negative or beyond {@code end}
   * @throws IOException if the file fails or its table is over the memory limit; it is then left
   *     open
   */
  public static ZstdSplitInputStream open(
      SeekableByteChannel file, long start, long end, ZstdReadOptions options) throws IOException {
    if (start < 0 || start > end) {
      throw new IllegalArgumentException("the start must be 0 to " + end + ", not " + start);
    }
    return new ZstdSplitInputStream(file, new SplitReader(file, start, end, options.settings()));
  }

  /** {@return the file offset of the frame that the last byte read came from; -1 before any} */
  public long chunkOffset() {
    return frames.frameOffset();
  }
}
