package io.lzfa.zstd;

import io.lzfa.Compressor;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.PushEncoder;
import io.lzfa.bytes.LittleEndian;
import io.lzfa.core.FrameEncoder;
import io.lzfa.format.zstd.read.BorrowingDecoder;
import io.lzfa.format.zstd.read.FrameDecompressor;
import io.lzfa.format.zstd.read.NewArray;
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
   * {@return an encoder that takes content as it arrives, to be kept and reused} It works on the
   * calling thread alone.
   *
   * @param options how to compress; a content size holds for each frame
   */
  public static PushEncoder encoder(ZstdOptions options) {
    return new FrameEncoder(options.format());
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
    return NewArray.restore(compressed, options.settings());
  }

  /**
   * {@return a decompressor for pages and messages, to be kept and reused} The caller's buffer is
   * its window, so the memory limit does not apply.
   *
   * @param options the output limit of each call, and the dictionary
   */
  public static Decompressor decompressor(ZstdReadOptions options) {
    return new FrameDecompressor(options.settings());
  }

  /**
   * {@return a decoder for input that arrives in pieces} It reports the end of a skippable frame
   * too, and gives a frame's last block before it has seen the checksum. A reset leaves its memory
   * to the next decoder that needs some, so a new one for each message is cheap.
   *
   * @param options the limits, of which that on output counts from the last reset, and the
   *     dictionary
   */
  public static PushDecoder decoder(ZstdReadOptions options) {
    return new BorrowingDecoder(options.settings());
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
        && Frames.couldStart(LittleEndian.getInt(signature, 0), Frames.MAGIC_BYTES);
  }
}
