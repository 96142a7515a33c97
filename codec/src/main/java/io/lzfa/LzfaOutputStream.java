package io.lzfa;

import java.io.OutputStream;

/** Compresses to one lzfa stream. */
public final class LzfaOutputStream extends CompressingOutputStream {
  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public LzfaOutputStream(OutputStream out) {
    this(out, LzfaOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, on the calling thread unless {@link
   *     LzfaOptions#withBackgroundWrites} allows another
   * @param options how to compress
   * @throws IllegalArgumentException if the options' finder cannot hold their window
   */
  public LzfaOutputStream(OutputStream out, LzfaOptions options) {
    super(options.stream(out));
  }
}
