package io.lzfa.compress;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/** An {@link LzfaOutputStream} as a Commons Compress stream, which writes the same bytes. */
@SuppressWarnings("exports") // Whoever uses the shim requires commons-compress too.
public final class LzfaCompressorOutputStream extends CompressorOutputStream<OutputStream> {
  private final LzfaOutputStream lzfa;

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
    super(out);
    lzfa = new LzfaOutputStream(out, options);
  }

  @Override
  public void write(int value) throws IOException {
    lzfa.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    lzfa.write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (!closing) {
      lzfa.flush();
    }
  }

  @Override
  public void finish() throws IOException {
    lzfa.finish();
    super.finish();
  }

  @Override
  public void close() throws IOException {
    // The base class must learn that it is closed, but may not touch the sink a second time.
    out = OutputStream.nullOutputStream();
    closing = true;
    try (lzfa) {
      super.close();
    } finally {
      closing = false;
    }
  }
}
