package io.lzfa.detect;

import io.lzfa.LzfaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses any format that it knows by its signature, and Brotli or zlib if they are expected.
 * Once it has told the format, it acts as that format's own stream. Input that is refused raises an
 * {@link LzfaException}; after any failure every read fails. Closing this stream closes the source.
 */
public final class DetectingInputStream extends InputStream {
  private record Opened(CompressedFormat format, InputStream content) {}

  private final PeekedInput source;
  private final DetectOptions options;
  private @Nullable Opened opened;
  private @Nullable IOException failure;
  private boolean closed;

  /**
   * Decompresses with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public DetectingInputStream(InputStream in) {
    this(in, DetectOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the limits, and the format to expect
   */
  public DetectingInputStream(InputStream in, DetectOptions options) {
    source = new PeekedInput(in);
    this.options = Objects.requireNonNull(options);
  }

  /**
   * {@return the input's format} It reads the first bytes, unless that was done before.
   *
   * @throws IOException a {@link io.lzfa.NotLzfaException} if the input has no known signature, and
   *     no format is expected
   */
  public CompressedFormat format() throws IOException {
    return open().format();
  }

  private Opened open() throws IOException {
    if (opened == null) {
      requireUsable();
      try {
        CompressedFormat format = source.detect(options.expected().orElse(null));
        opened = new Opened(format, format.open(source, options));
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
    return opened;
  }

  private void requireUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    } else if (failure != null) {
      throw failure;
    }
  }

  @Override
  public int read() throws IOException {
    return open().content().read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0 && opened == null) {
      requireUsable();
      return 0;
    }
    return open().content().read(bytes, offset, length);
  }

  @Override
  public long skip(long count) throws IOException {
    return open().content().skip(count);
  }

  @Override
  public long transferTo(OutputStream out) throws IOException {
    return open().content().transferTo(out);
  }

  @Override
  public int available() throws IOException {
    requireUsable();
    return opened == null ? 0 : opened.content().available();
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      (opened == null ? source : opened.content()).close();
    }
  }
}
