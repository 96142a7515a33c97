package io.lzfa.zstd;

import io.lzfa.Compressor;
import io.lzfa.LzfaException;
import io.lzfa.format.zstd.read.FrameReader;
import io.lzfa.format.zstd.spec.Frames;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Compresses arrays to Zstandard and restores them. */
public final class Zstd {
  private Zstd() {}

  /**
   * {@return the content as one frame, compressed with the default options}
   *
   * @param content the bytes to compress
   */
  public static byte[] compress(byte[] content) {
    return compress(content, ZstdOptions.defaults());
  }

  /**
   * {@return the content as one frame, which states its size}
   *
   * @param content the bytes to compress
   * @param options how to compress
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, ZstdOptions options) {
    return options.compress(content);
  }

  /**
   * {@return a compressor for pages and messages, to be kept and reused}
   *
   * @param options how to compress
   */
  public static Compressor compressor(ZstdOptions options) {
    return options.compressor();
  }

  /**
   * Decompresses with the default options. They set no output limit, which input that you do not
   * trust needs.
   *
   * @param compressed one frame or several in a row
   * @return their content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, ZstdReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. The output limit is at most what an array can hold.
   *
   * @param compressed one frame or several in a row
   * @param options the limits and the dictionary
   * @return their content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed, ZstdReadOptions options) throws IOException {
    ZstdReadOptions capped =
        options.withOutputLimit(Math.min(options.outputLimit(), FrameReader.MAX_ARRAY_CONTENT));
    return FrameReader.readAll(compressed, capped.settings());
  }

  /**
   * {@return whether the bytes start as a Zstandard frame or a skippable frame does} With fewer
   * than four it is false. LZ4 has the same skippable frames.
   *
   * @param signature the first bytes of some input
   * @param length how many of them there are
   */
  public static boolean matches(byte[] signature, int length) {
    return Math.min(length, signature.length) >= Frames.MAGIC_BYTES
        && Frames.couldStart(signature, 0, length);
  }
}
