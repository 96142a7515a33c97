package io.lzfa.brotli;

import io.lzfa.pipeline.CompressingStream;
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
    return CompressingStream.compress(content, options.format(), options.threading());
  }
}
