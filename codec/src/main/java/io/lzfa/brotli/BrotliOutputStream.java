package io.lzfa.brotli;

import io.lzfa.CompressingOutputStream;
import java.io.OutputStream;

/** Compresses to one Brotli stream. */
public final class BrotliOutputStream extends CompressingOutputStream {
  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public BrotliOutputStream(OutputStream out) {
    this(out, BrotliOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, on the calling thread unless {@link
   *     BrotliOptions#withBackgroundWrites} allows another
   * @param options how to compress
   */
  public BrotliOutputStream(OutputStream out, BrotliOptions options) {
    super(options.stream(out));
  }
}
