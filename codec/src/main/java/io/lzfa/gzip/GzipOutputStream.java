package io.lzfa.gzip;

import io.lzfa.CompressingOutputStream;
import java.io.OutputStream;

/** Compresses to one gzip member, zlib stream or raw Deflate stream. */
public final class GzipOutputStream extends CompressingOutputStream {
  /**
   * Compresses to gzip with the default options.
   *
   * @param out takes the compressed bytes
   */
  public GzipOutputStream(OutputStream out) {
    this(out, GzipOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, on the calling thread unless {@link
   *     GzipOptions#withBackgroundWrites} allows another
   * @param options how to compress
   */
  public GzipOutputStream(OutputStream out, GzipOptions options) {
    super(options.stream(out));
  }
}
