package io.lzfa.gzip;

import io.lzfa.Compressor;
import java.io.UncheckedIOException;

/** Compresses arrays to gzip, zlib or raw Deflate. */
public final class Gzip {
  private Gzip() {}

  /**
   * {@return the content as one gzip member, compressed with the default options}
   *
   * @param content the bytes to compress
   */
  public static byte[] compress(byte[] content) {
    return compress(content, GzipOptions.defaults());
  }

  /**
   * {@return the content as one stream in the options' wrapper}
   *
   * @param content the bytes to compress
   * @param options how to compress
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, GzipOptions options) {
    return options.compress(content);
  }

  /**
   * {@return a compressor for pages and messages, to be kept and reused}
   *
   * @param options how to compress
   */
  public static Compressor compressor(GzipOptions options) {
    return options.compressor();
  }
}
