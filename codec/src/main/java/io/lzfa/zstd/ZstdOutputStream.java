package io.lzfa.zstd;

import io.lzfa.CompressingOutputStream;
import java.io.OutputStream;

/** Compresses to one Zstandard frame. */
public final class ZstdOutputStream extends CompressingOutputStream {
  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public ZstdOutputStream(OutputStream out) {
    this(out, ZstdOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, on the calling thread unless {@link
   *     ZstdOptions#withBackgroundWrites} allows another
   * @param options how to compress
   */
  public ZstdOutputStream(OutputStream out, ZstdOptions options) {
    super(options.stream(out));
  }
}
