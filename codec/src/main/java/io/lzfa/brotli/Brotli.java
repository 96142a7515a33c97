package io.lzfa.brotli;

import io.lzfa.Compressor;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.format.brotli.read.BrotliDecoder;
import io.lzfa.format.brotli.read.BrotliDecompressor;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.WholeContent;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Compresses arrays to Brotli and restores them. */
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

  /**
   * Decompresses with the default options. They set no output limit, which input that you do not
   * trust needs.
   *
   * @param compressed one stream
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, BrotliReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. The output limit is at most what an array can hold.
   *
   * @param compressed one stream
   * @param options the limits, and what to accept
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed, BrotliReadOptions options) throws IOException {
    BrotliDecoder decoder = BrotliDecoder.forOneInput(options.settings().forArray());
    return WholeContent.toArray(new DecoderSource(decoder, compressed, 0, compressed.length));
  }

  /**
   * {@return a decompressor for pages and messages, to be kept and reused}
   *
   * @param options the limits, and what to accept
   */
  public static Decompressor decompressor(BrotliReadOptions options) {
    return new BrotliDecompressor(options.settings());
  }

  /**
   * {@return a decoder for input that arrives in pieces} Each stream is a frame. The output limit
   * counts from the last reset.
   *
   * @param options the limits, and what to accept
   */
  public static PushDecoder decoder(BrotliReadOptions options) {
    return BrotliDecoder.forPushing(options.settings());
  }
}
