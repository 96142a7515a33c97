package io.lzfa.snappy;

import io.lzfa.CompressingOutputStream;
import java.io.OutputStream;

/**
 * Compresses to a stream of Snappy blocks, in the framing that the options name. A flush ends a
 * block, and no block copies from another.
 *
 * <p><b>No framing marks its end.</b> So a stream that was aborted, or cut between two blocks,
 * looks complete to every reader.
 */
public final class SnappyOutputStream extends CompressingOutputStream {
  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public SnappyOutputStream(OutputStream out) {
    this(out, SnappyOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, on the calling thread unless {@link
   *     SnappyOptions#withBackgroundWrites} allows another
   * @param options how to compress
   */
  public SnappyOutputStream(OutputStream out, SnappyOptions options) {
    super(options.stream(out));
  }
}
