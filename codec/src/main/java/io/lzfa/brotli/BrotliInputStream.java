package io.lzfa.brotli;

import io.lzfa.DecompressingInputStream;
import io.lzfa.format.brotli.read.BrotliDecoder;
import io.lzfa.read.DecoderSource;
import java.io.InputStream;

/**
 * Decompresses one Brotli stream. What it gives before it finds the input cut short is a true
 * prefix of the content, and holds all that the writer had flushed.
 *
 * <p><b>Brotli has no checksum</b>, so damage may give wrong bytes and no error.
 */
public final class BrotliInputStream extends DecompressingInputStream {
  /**
   * Decompresses with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public BrotliInputStream(InputStream in) {
    this(in, BrotliReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the limits, and what to accept
   */
  public BrotliInputStream(InputStream in, BrotliReadOptions options) {
    super(
        in,
        new DecoderSource(
            BrotliDecoder.forOneInput(options.settings()),
            in,
            !(options.trailingBytesIgnored() && in.markSupported())));
  }
}
