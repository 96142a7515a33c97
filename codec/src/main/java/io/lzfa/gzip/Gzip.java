package io.lzfa.gzip;

import io.lzfa.Compressor;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.format.deflate.read.GzipDecoder;
import io.lzfa.format.deflate.read.GzipDecompressor;
import io.lzfa.format.deflate.read.HeaderReader;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.WholeContent;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Compresses arrays to gzip, zlib or raw Deflate, and restores them. */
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

  /**
   * Decompresses with the default options. They set no output limit, which input that you do not
   * trust needs.
   *
   * @param compressed one gzip member or several in a row
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, GzipReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. The output limit is at most what an array can hold.
   *
   * @param compressed input in the options' wrapper
   * @param options the limits, and what to accept
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed, GzipReadOptions options) throws IOException {
    GzipDecoder decoder = GzipDecoder.forOneInput(options.settings().forArray());
    return WholeContent.toArray(new DecoderSource(decoder, compressed, 0, compressed.length));
  }

  /**
   * {@return a decompressor for pages and messages, to be kept and reused}
   *
   * @param options the limits, and what to accept
   */
  public static Decompressor decompressor(GzipReadOptions options) {
    return new GzipDecompressor(options.settings());
  }

  /**
   * {@return a decoder for input that arrives in pieces} Each member or stream is a frame. The
   * output limit counts from the last reset.
   *
   * @param options the limits, and what to accept
   */
  public static PushDecoder decoder(GzipReadOptions options) {
    return GzipDecoder.forPushing(options.settings());
  }

  /**
   * {@return whether the bytes start as a gzip member does} With fewer than two it is false.
   *
   * @param signature the first bytes of some input
   * @param length how many of them there are
   */
  public static boolean matches(byte[] signature, int length) {
    return Math.min(length, signature.length) >= 2
        && HeaderReader.isGzip(signature[0] & 0xFF, signature[1] & 0xFF);
  }
}
