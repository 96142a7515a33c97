package io.lzfa;

import io.lzfa.format.lzfa.read.StreamReader;
import java.io.InputStream;

/**
 * Decompresses one lzfa stream or several in a row. No byte is returned before its checksum is
 * verified, and the end is reported only where a stream properly ends. Input that is refused raises
 * an {@link LzfaException}; after any failure every read fails.
 *
 * <p>A read waits only until some content is there, so what a writer flushed can be read at once.
 * With several threads the source is read ahead on a thread of its own, which is interrupted on
 * failure and on {@link #close}. Closing this stream closes the source. A stream that is dropped
 * unclosed is collected like any object, unless a read of its source is blocked, and its threads
 * end when idle.
 */
public final class LzfaInputStream extends DecompressingInputStream {
  /**
   * Decompresses with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public LzfaInputStream(InputStream in) {
    this(in, LzfaReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the limits, the dictionary and the threads
   */
  public LzfaInputStream(InputStream in, LzfaReadOptions options) {
    super(in, StreamReader.of(in, options.settings()));
  }
}
