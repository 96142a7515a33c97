package com.github.luben.zstd;

import io.lzfa.LzfaException;
import io.lzfa.zstd.ZstdFrame;
import java.nio.ByteBuffer;

/** Looks at frames without decoding them, and refuses those that zstd refuses. */
final class FrameQueries {
  static final int LONGEST_HEADER = 18;

  /** A block holds at most 128 KiB, and then takes four bytes or more. */
  private static final int MOST_EXPANSION = (128 << 10) / 4;

  private FrameQueries() {}

  static ZstdFrame header(ByteBuffer src, boolean magicless) throws LzfaException {
    ZstdFrame header = magicless ? ZstdFrame.ofMagicless(src) : ZstdFrame.of(src);
    // A frame of one segment states no window: its content size stands in.
    boolean oneSegment = header.window() == header.contentSize().orElse(-1);
    if (!oneSegment && header.window() >> (WriteSettings.MAX_WINDOW_LOG + 1) != 0) {
      throw Errors.of(Errors.FRAME_PARAMETER_WINDOW_TOO_LARGE);
    }
    return header;
  }

  static int compressedSize(ByteBuffer src) {
    try {
      header(src, false);
      return ZstdFrame.compressedSize(src);
    } catch (LzfaException e) {
      throw Errors.of(e);
    }
  }

  /** Returns the sum of the sizes that the range's frames state, which is then safe to allocate. */
  static int statedContent(byte[] src, int offset, int length) {
    long total = 0;
    ByteBuffer rest = ByteBuffer.wrap(src, offset, length);
    while (rest.hasRemaining()) {
      int frameLength = compressedSize(rest);
      long size = ZstdQueries.getFrameContentSize(src, rest.position(), frameLength);
      if (size == ZstdQueries.SIZE_UNKNOWN) {
        throw new ZstdException(size, "Content size is unknown");
      }
      if (size < 0 || size > Math.min(Zstd.MAX_DECOMPRESS_SIZE, Integer.MAX_VALUE) - total) {
        throw new RuntimeException(
            "The stated content is longer than Zstd.MAX_DECOMPRESS_SIZE. Pass the size, or use a stream");
      }
      if (size > (long) frameLength * MOST_EXPANSION) {
        throw Errors.of(Errors.CORRUPTION_DETECTED);
      }
      total += size;
      rest.position(rest.position() + frameLength);
    }
    return (int) total;
  }
}
