package io.lzfa.gzip;

import io.lzfa.DecompressingInputStream;
import io.lzfa.format.deflate.read.GzipDecoder;
import io.lzfa.read.DecoderSource;
import java.io.InputStream;

/**
 * Decompresses gzip, zlib or raw Deflate. Unlike the JDK's {@code GZIPInputStream} it reads every
 * member, whatever the source's {@code available()} says, and reports other bytes after them.
 *
 * <p><b>The checksum comes only at a member's end</b>, and raw Deflate has none. So damage may give
 * wrong bytes before it gives an error: trust the content only once a read has reported the end.
 */
public final class GzipInputStream extends DecompressingInputStream {
  /**
   * Decompresses gzip with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public GzipInputStream(InputStream in) {
    this(in, GzipReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the wrapper, the limit, and where to stop
   */
  public GzipInputStream(InputStream in, GzipReadOptions options) {
    super(
        in,
        new DecoderSource(GzipDecoder.forOneInput(options.settings()), in, options.concatenated()));
  }
}
