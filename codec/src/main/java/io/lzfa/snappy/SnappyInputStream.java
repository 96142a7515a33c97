package io.lzfa.snappy;

import io.lzfa.DecompressingInputStream;
import io.lzfa.format.snappy.read.SnappyDecoder;
import io.lzfa.read.DecoderSource;
import java.io.InputStream;

/**
 * Decompresses a stream of Snappy blocks, or several streams in a row. It gives a block's content
 * only when that is whole, and in the standard framing checked.
 *
 * <p><b>No framing marks its end</b>, so a cut between two blocks goes unnoticed. Only the standard
 * framing has checksums; in the others, damage may give wrong bytes and no error.
 */
public final class SnappyInputStream extends DecompressingInputStream {
  /**
   * Decompresses the standard framing or snappy-java's, with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public SnappyInputStream(InputStream in) {
    this(in, SnappyReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the framing and the limits
   */
  public SnappyInputStream(InputStream in, SnappyReadOptions options) {
    super(in, new DecoderSource(SnappyDecoder.forOneInput(options.settings()), in, true));
  }
}
