package io.lzfa.zstd;

import io.lzfa.DecompressingInputStream;
import io.lzfa.LzfaException;
import io.lzfa.format.zstd.read.FrameDecoder;
import io.lzfa.format.zstd.read.ParallelReader;
import io.lzfa.read.BlockSource;
import io.lzfa.read.DecoderSource;
import java.io.InputStream;

/**
 * Decompresses one Zstandard frame or several in a row, and passes over skippable frames. Input
 * that is refused raises an {@link LzfaException}; after any failure every read fails.
 *
 * <p><b>A Zstandard checksum comes only at the frame's end</b>, and a frame need not have one. So
 * damage may give wrong bytes before it gives an error: trust the content only once a read has
 * reported the end. A frame's last block is held back until the checksum is verified.
 *
 * <p>A read waits only until some content is there, so what a writer flushed can be read at once.
 * Closing this stream closes the source. A stream that ends or is closed leaves its memory to the
 * next, so a new one for each message is cheap.
 */
public final class ZstdInputStream extends DecompressingInputStream {
  /**
   * Decompresses with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public ZstdInputStream(InputStream in) {
    this(in, ZstdReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the limits and the dictionary
   */
  public ZstdInputStream(InputStream in, ZstdReadOptions options) {
    super(in, decoderOf(in, options));
  }

  private static BlockSource decoderOf(InputStream in, ZstdReadOptions options) {
    return options.threads() > 1 && options.concatenated() && !options.magicless()
        ? new ParallelReader(in, options.settings(), options.threads())
        : new DecoderSource(FrameDecoder.forStream(options.settings()), in, options.concatenated());
  }
}
