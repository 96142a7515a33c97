package io.lzfa.cli.format;

import io.lzfa.cli.io.BulkInputStream;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Shortage;
import java.io.IOException;
import java.io.InputStream;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one Brotli stream (RFC 7932) with Google's decoder, and accepts nothing after it. The
 * format has neither a signature nor a checksum, so damage can go unnoticed.
 */
final class BrotliReader extends DecodingStream {
  /** The decoder's prefix codes and context maps, at their largest. */
  private static final long TABLE_MEMORY = 4 << 20;

  private final long memoryLimit;
  private final Feed feed = new Feed();
  private @Nullable InputStream decoder;

  BrotliReader(InputStream source, long memoryLimit, long outputLimit) {
    super(source, outputLimit);
    this.memoryLimit = memoryLimit;
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      if (decoder == null) {
        decoder = new BrotliInputStream(feed);
      }
      count = decoder.read(bytes, offset, length);
    } catch (IOException | RuntimeException e) {
      throw explain(e);
    }
    // The decoder looks ahead, and notices unused bytes only if it has seen the end of the source.
    if (count <= 0 && !feed.ended) {
      throw trailingGarbage();
    }
    return count <= 0 ? -1 : count;
  }

  private IOException explain(Exception failure) {
    if (feed.failure != null) {
      return feed.failure;
    }
    String reason =
        String.valueOf((failure.getCause() != null ? failure.getCause() : failure).getMessage());
    if (reason.startsWith("Unused bytes")) {
      return trailingGarbage();
    }
    if (reason.equals("No more input")
        || reason.equals("Read after end")
        || reason.equals("Unexpected end of input")) {
      return new Refusal("truncated: the Brotli data ends early, after " + feed.count + " bytes");
    }
    // Past the end it decodes whatever its buffer holds, so a cut can look like any damage.
    return new Refusal(
        (feed.ended ? "truncated or corrupt" : "corrupt") + " Brotli data: " + reason);
  }

  private static Refusal trailingGarbage() {
    return new Refusal("corrupt data: trailing garbage after the Brotli stream");
  }

  /** The window that a stream declares in its first byte (section 9.1). */
  private static long windowOf(int first) {
    if ((first & 1) == 0) {
      return 1 << 16;
    }
    int large = (first >> 1) & 7;
    int small = (first >> 4) & 7;
    return 1L << (large != 0 ? 17 + large : small != 0 ? 8 + small : 17);
  }

  /** The source as the decoder sees it. Keeps what the decoder would hide. */
  private final class Feed extends BulkInputStream {
    long count;
    boolean ended;
    @Nullable IOException failure;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        int got = source.read(bytes, offset, length);
        if (count == 0 && got > 0) {
          // While the window grows, the old one and the new one are both held.
          long needed = windowOf(bytes[offset]) * 3 / 2 + TABLE_MEMORY;
          if (needed > memoryLimit) {
            throw new Shortage(Failures.overMemoryLimit("decompressing", needed, memoryLimit));
          }
        }
        ended |= got < 0;
        count += Math.max(got, 0);
        return got;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
