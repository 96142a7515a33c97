package io.lzfa.brotli;

import io.lzfa.Compressor;
import java.io.UncheckedIOException;

/** Compresses arrays to Brotli. */
public final class Brotli {
  private Brotli() {}

  /**
   * {@return the content as one stream, compressed with the default options}
   *
   * @param content the bytes to compress
   */
  public static byte[] compress(byte[] content) {
    return compress(content, BrotliOptions.defaults());
  }

  /**
   * {@return the content as one stream}
   *
   * @param content the bytes to compress
   * @param options how to compress
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, BrotliOptions options) {
    return options.compress(content);
  }

  /**
   * {@return a compressor for pages and messages, to be kept and reused}
   *
   * @param options how to compress
   */
  public static Compressor compressor(BrotliOptions options) {
    return options.compressor();
  }
}
