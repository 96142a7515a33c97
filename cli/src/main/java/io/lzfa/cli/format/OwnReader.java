package io.lzfa.cli.format;

import io.lzfa.CorruptDataException;
import io.lzfa.cli.io.BulkInputStream;
import io.lzfa.detect.CompressedFormat;
import io.lzfa.detect.DetectOptions;
import java.io.IOException;
import java.io.InputStream;

/** Reads all streams with the library, and accepts nothing after them but a {@link Trailer}. */
final class OwnReader extends DecodingStream {
  private final CompressedFormat format;
  private final Feed feed;
  private final InputStream decoder;

  OwnReader(CompressedFormat format, InputStream source, DetectOptions options) {
    this.format = format;
    feed = new Feed(source);
    decoder = format.open(feed, options);
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (CorruptDataException e) {
      if (e.kind() != CorruptDataException.Kind.TRAILING_BYTES || !feed.isBlankFrom(e.offset())) {
        throw e;
      }
      boolean onlyZeros = feed.zerosFrom <= e.offset();
      // Brotli has no checksum, and zeros in place of a stream's end can decode as its end.
      if (format == CompressedFormat.BROTLI && feed.lastZero >= e.offset()) {
        throw e;
      }
      trailer = new Trailer(feed.count - e.offset(), onlyZeros);
      return -1;
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  /** The source as the decoder sees it. Remembers where the last run of blanks began. */
  private static final class Feed extends BulkInputStream {
    private final InputStream source;
    private long count;
    private long blanksFrom;
    private long zerosFrom;
    private long lastZero = -1;

    Feed(InputStream source) {
      this.source = source;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int got = source.read(bytes, offset, length);
      for (int i = got - 1; i >= 0; i--) {
        byte next = bytes[offset + i];
        if (next == 0) {
          lastZero = Math.max(lastZero, count + i);
          continue;
        }
        zerosFrom = Math.max(zerosFrom, count + i + 1);
        if (next != '\r' && next != '\n' && next != ' ' && next != '\t') {
          blanksFrom = count + i + 1;
          break;
        }
      }
      count += Math.max(got, 0);
      return got;
    }

    boolean isBlankFrom(long offset) throws IOException {
      byte[] buffer = new byte[1 << 16];
      while (blanksFrom <= offset) {
        if (read(buffer) < 0) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
