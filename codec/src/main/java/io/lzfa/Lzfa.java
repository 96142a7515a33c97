package io.lzfa;

import io.lzfa.format.lzfa.read.FileIndex;
import io.lzfa.format.lzfa.read.Recovery;
import io.lzfa.format.lzfa.read.StreamDecompressor;
import io.lzfa.format.lzfa.read.StreamReader;
import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.read.Limits;
import io.lzfa.read.WholeContent;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;

/** Compresses and restores arrays, and inspects and recovers files. */
public final class Lzfa {
  private Lzfa() {}

  /**
   * {@return the content as one stream, compressed with the default options}
   *
   * @param content the bytes to compress
   */
  public static byte[] compress(byte[] content) {
    return compress(content, LzfaOptions.defaults());
  }

  /**
   * {@return the content as one stream}
   *
   * @param content the bytes to compress
   * @param options how to compress
   * @throws IllegalArgumentException if the options' finder cannot hold their window
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, LzfaOptions options) {
    return options.compress(content);
  }

  /**
   * {@return a compressor for pages and messages, to be kept and reused}
   *
   * @param options how to compress
   */
  public static Compressor compressor(LzfaOptions options) {
    return options.compressor();
  }

  /**
   * Decompresses with the default options. They set no output limit, which input that you do not
   * trust needs.
   *
   * @param compressed one stream or several in a row
   * @return their content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, LzfaReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. The output limit is at most what an array can hold.
   *
   * @param compressed one stream or several in a row
   * @param options the limits, the dictionary and the threads
   * @return their content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed, LzfaReadOptions options) throws IOException {
    LzfaReadOptions capped =
        options.withOutputLimit(Math.min(options.outputLimit(), Limits.MAX_ARRAY));
    return WholeContent.toArray(
        StreamReader.of(compressed, 0, compressed.length, capped.settings()));
  }

  /**
   * {@return a decompressor for pages and messages, to be kept and reused} It starts no thread.
   *
   * @param options the limits of each call, and the dictionary
   */
  public static Decompressor decompressor(LzfaReadOptions options) {
    return new StreamDecompressor(options.withThreads(1).settings());
  }

  /**
   * {@return whether the bytes start as an lzfa stream does} With fewer than four it is false.
   *
   * @param signature the first bytes of some input
   * @param length how many of them there are
   */
  public static boolean matches(byte[] signature, int length) {
    return Marker.starts(signature, length);
  }

  /**
   * Describes a file from the index and first header of each stream. Nothing is decoded, so this
   * needs no dictionary and does not prove the content intact.
   *
   * @param file the compressed file; it is left open, at any position
   * @return what its index says
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaInfo info(SeekableByteChannel file) throws IOException {
    return info(file, LzfaReadOptions.defaults());
  }

  /**
   * Describes a file whose index may be too large for the default memory limit.
   *
   * @param file the compressed file; it is left open, at any position
   * @param options the memory limit, which only the index is held to
   * @return what its index says
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaInfo info(SeekableByteChannel file, LzfaReadOptions options)
      throws IOException {
    return new LzfaInfo(FileIndex.read(file, options.settings()), file.size());
  }

  /**
   * Writes what is intact in a damaged file: each whole chunk, and the blocks of a damaged chunk up
   * to the damage. They are written in the order in which they stand, with nothing in the gaps.
   *
   * @param file the compressed file; it is left open, at any position
   * @param out takes the content, and is left open
   * @param options the limits and the dictionary
   * @return the lost ranges in order; empty only if the file is wholly intact
   * @throws IOException if reading or writing fails, the options do not suit the file, or no part
   *     of it is recognised
   */
  public static List<LostRange> recover(
      SeekableByteChannel file, OutputStream out, LzfaReadOptions options) throws IOException {
    return Recovery.run(file, out, options.settings()).stream().map(LostRange::new).toList();
  }
}
