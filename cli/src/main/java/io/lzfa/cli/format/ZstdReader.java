package io.lzfa.cli.format;

import io.lzfa.CorruptDataException;
import io.lzfa.cli.io.BulkInputStream;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.IOException;
import java.io.InputStream;

/** Reads every frame of a Zstandard file, and accepts nothing after them but zeros. */
final class ZstdReader extends DecodingStream {
  private final Feed feed = new Feed();
  private final ZstdInputStream decoder;
  private long trailingZeros;

  ZstdReader(InputStream source, ZstdReadOptions options) {
    super(source, Long.MAX_VALUE);
    decoder = new ZstdInputStream(feed, options);
  }

  @Override
  public long trailingZeros() {
    return trailingZeros;
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (CorruptDataException e) {
      // Zeros that start inside a frame are damage.
      if (!String.valueOf(e.getMessage()).contains("trailing garbage")
          || !feed.hasOnlyZerosFrom(e.offset())) {
        throw e;
      }
      trailingZeros = feed.count - e.offset();
      return -1;
    }
  }

  /** The source as the decoder sees it. Remembers where the last run of zeros began. */
  private final class Feed extends BulkInputStream {
    long count;
    private long zerosFrom;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int got = source.read(bytes, offset, length);
      int kept = got;
      while (kept > 0 && bytes[offset + kept - 1] == 0) {
        kept--;
      }
      zerosFrom = kept > 0 ? count + kept : zerosFrom;
      count += Math.max(got, 0);
      return got;
    }

    boolean hasOnlyZerosFrom(long offset) throws IOException {
      byte[] buffer = new byte[1 << 16];
      while (zerosFrom <= offset) {
        if (read(buffer) < 0) {
          return true;
        }
      }
      return false;
    }
  }
}
