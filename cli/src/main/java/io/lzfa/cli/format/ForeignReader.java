package io.lzfa.cli.format;

import io.lzfa.cli.io.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.UnsupportedOptionsException;

/**
 * Reads xz and lzma with XZ for Java, and bzip2 with Commons Compress, and puts their failures in
 * our words. No other class names those libraries, so other input does not load them.
 */
final class ForeignReader extends DecodingStream {
  /** Five bytes for each of the largest block's 900,000, and the tables. */
  private static final long BZIP2_MEMORY = 5 << 20;

  /** The xz format itself allows zeros after a stream, in groups of this many. */
  private static final int XZ_PADDING_UNIT = 4;

  private final Compression format;
  private final InputStream source;
  private final Feed feed = new Feed();
  private final long memoryLimit;
  private @Nullable InputStream decoder;
  private boolean ended;

  /** The format is one of those three. */
  ForeignReader(Compression format, InputStream source, long memoryLimit) throws IOException {

    if (format == Compression.BZIP2 && memoryLimit < BZIP2_MEMORY) {
      throw new IOException(Failures.overMemoryLimit("decompressing", BZIP2_MEMORY, memoryLimit));
    }
    this.format = format;
    this.source = source;
    this.memoryLimit = memoryLimit;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    while (!ended) {
      int count;
      try {
        if (decoder == null) {
          decoder = open();
        }
        count = decoder.read(bytes, offset, length);
      } catch (IOException | RuntimeException e) {
        throw explain(e);
      }
      if (count >= 0) {
        return count;
      }
      decoder = null;
      passPadding();
    }
    return -1;
  }

  /** Opens one stream only: left to join them, the libraries would refuse zeros at the end. */
  private InputStream open() throws IOException {
    int kibibytes = (int) Math.min(memoryLimit >> 10, Integer.MAX_VALUE);
    if (format == Compression.XZ) {
      return new SingleXZInputStream(feed, kibibytes);
    }
    if (format == Compression.BZIP2) {
      return new BZip2CompressorInputStream(feed);
    }
    LZMAInputStream lzma = new LZMAInputStream(feed, kibibytes);
    lzma.enableRelaxedEndCondition(); // Some encoders write both a size and an end marker.
    return lzma;
  }

  /** Goes from the end of a stream to the start of the next, or to the end of the source. */
  private void passPadding() throws IOException {
    long zeros = 0;
    for (; feed.peek() == 0; zeros++) {
      feed.position++;
    }
    boolean allowed = zeros == 0 || (format == Compression.XZ && zeros % XZ_PADDING_UNIT == 0);
    ended = feed.peek() < 0;
    if (ended) {
      trailer = new Trailer(allowed ? 0 : zeros, true);
    } else if (!allowed || !mayStartStream(feed.peek())) {
      throw new IOException("corrupt " + data() + ": trailing garbage");
    }
  }

  /** The lzma format has no way to join streams. */
  private boolean mayStartStream(int first) {
    return format != Compression.LZMA && format.mayStartWith(new byte[] {(byte) first}, 1);
  }

  private String data() {
    return format.name().toLowerCase(Locale.ROOT) + " data";
  }

  private IOException explain(Exception failure) {
    if (feed.failure != null) {
      return feed.failure;
    }
    String message;
    if (failure instanceof MemoryLimitException e) {
      message = Failures.overMemoryLimit("decompressing", e.getMemoryNeeded() * 1024L, memoryLimit);
    } else if (feed.drained) {
      message = "truncated: the " + data() + " ends early";
    } else {
      String fault = failure instanceof UnsupportedOptionsException ? "unsupported " : "corrupt ";
      message = fault + data() + ": " + failure.getMessage();
    }
    return new IOException(message, failure);
  }

  /** Buffers, with no lock, for decoders that ask for each byte. Notes what the source did. */
  private final class Feed extends InputStream {
    boolean drained;
    @Nullable IOException failure;

    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    int peek() throws IOException {
      return position < limit || fill() ? buffer[position] & 0xFF : -1;
    }

    @Override
    public int read() throws IOException {
      return position < limit || fill() ? buffer[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      if (position == limit && !fill()) {
        return -1;
      }
      int count = Math.min(length, limit - position);
      System.arraycopy(buffer, position, bytes, offset, count);
      position += count;
      return count;
    }

    private boolean fill() throws IOException {
      try {
        limit = Math.max(source.read(buffer), 0);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
      position = 0;
      drained = limit == 0;
      return !drained;
    }
  }
}
