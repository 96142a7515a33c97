package io.lzfa.compress;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/** An {@link LzfaOutputStream} as a Commons Compress stream, which writes the same bytes. */
@SuppressWarnings("exports") // Whoever uses the shim requires commons-compress too.
public final class LzfaCompressorOutputStream extends CompressorOutputStream<OutputStream> {
  /** The call that ends a stream and leaves its sink open. */
  interface Finisher<S> {
    void finish(S stream) throws IOException;
  }

  private final OutputStream stream;
  private final Closeable finish;

  /** The base class flushes as it closes, which would make a small stream state the full window. */
  private boolean closing;

  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public LzfaCompressorOutputStream(OutputStream out) {
    this(out, LzfaOptions.defaults());
  }

  /**
   * Compresses with the given options.
   *
   * @param out takes the compressed bytes
   * @param options how to compress
   * @throws IllegalArgumentException if the options' finder cannot hold their window
   */
  public LzfaCompressorOutputStream(OutputStream out, LzfaOptions options) {
    this(out, new LzfaOutputStream(out, options), LzfaOutputStream::finish);
  }

  /** Adapts any of our streams, which writes to {@code out}. */
  <S extends OutputStream> LzfaCompressorOutputStream(
      OutputStream out, S stream, Finisher<S> finisher) {
    super(out);
    this.stream = stream;
    finish = () -> finisher.finish(stream);
  }

  @Override
  public void write(int value) throws IOException {
    stream.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    stream.write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (!closing) {
      stream.flush();
    }
  }

  @Override
  public void finish() throws IOException {
    finish.close();
    super.finish();
  }

  @Override
  public void close() throws IOException {
    // The base class must learn that it is closed, but may not touch the sink a second time.
    out = OutputStream.nullOutputStream();
    closing = true;
    try (stream) {
      super.close();
    } finally {
      closing = false;
    }
  }
}
