package io.lzfa.brotli;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.brotli.BrotliFormat;
import io.lzfa.format.brotli.BrotliLevel;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.OutputStream;

/**
 * How to compress to Brotli. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value out of range. What a level does, and so the output
 * and the memory estimate, may differ between releases.
 */
public final class BrotliOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  private static final BrotliOptions DEFAULTS =
      new BrotliOptions(DEFAULT_LEVEL, Threading.NONE, 22);

  private final int level;
  private final Threading threading;
  private final int windowBits;

  private BrotliOptions(int level, Threading threading, int windowBits) {
    this.level = level;
    this.threading = threading;
    this.windowBits = windowBits;
  }

  /** {@return level 6 on one thread, with a window of 4 MiB (22 bits)} */
  public static BrotliOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return the defaults at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest. These are not native Brotli's qualities
   */
  public static BrotliOptions level(int level) {
    return DEFAULTS.withLevel(level);
  }

  /** {@return the level} */
  @Override
  public int level() {
    return level;
  }

  /**
   * {@return these options at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest
   */
  @Override
  public BrotliOptions withLevel(int level) {
    return new BrotliOptions(OptionChecks.level(level), threading, windowBits);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public BrotliOptions withThreads(int threads) {
    return new BrotliOptions(level, threading.withThreads(threads), windowBits);
  }

  /**
   * {@return these options with background writes allowed or not} By default only the calling
   * thread writes to the sink, so what the workers finish while it is idle waits for its next call.
   * With background writes and several threads, a thread of the stream's own writes it at once and
   * flushes the sink. Calls to the sink never overlap, and a failure is thrown by a later call.
   *
   * @param allowed whether the sink may be used from another thread
   */
  @Override
  public BrotliOptions withBackgroundWrites(boolean allowed) {
    return new BrotliOptions(level, threading.withBackgroundWrites(allowed), windowBits);
  }

  /**
   * {@return these options with another window} It bounds how far back a repeat is found, and so
   * the memory that a reader needs.
   *
   * @param bytes a power of two from 1 KiB to 16 MiB, which are RFC 7932's 10 to 24 bits
   */
  public BrotliOptions withWindow(int bytes) {
    int bits = Integer.numberOfTrailingZeros(OptionChecks.window(bytes, BrotliFormat.MAX_WINDOW));
    return new BrotliOptions(level, threading, bits);
  }

  /** {@return the number of threads} */
  @Override
  public int threads() {
    return threading.threads();
  }

  /** {@return the window in bytes} */
  public int window() {
    return 1 << windowBits;
  }

  /**
   * {@return the most heap, in bytes, that compressing takes on any input, for all threads} Small
   * inputs take less.
   */
  @Override
  public long encoderMemory() {
    return format().memory(threading);
  }

  @Override
  public String toString() {
    return String.format(
        "BrotliOptions[level=%s, threads=%s, window=%s]", level, threads(), window());
  }

  @Override
  public BrotliOutputStream newOutputStream(OutputStream out) {
    return new BrotliOutputStream(out, this);
  }

  CompressingStream stream(OutputStream out) {
    return new CompressingStream(out, format(), threading);
  }

  Compressor compressor() {
    return new PageCompressor(format());
  }

  byte[] compress(byte[] content) {
    return CompressingStream.compress(content, format(), threading);
  }

  BrotliFormat format() {
    return new BrotliFormat(BrotliLevel.of(level), windowBits);
  }
}
