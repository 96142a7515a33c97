package io.lzfa.gzip;

import static java.util.Objects.requireNonNull;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.format.deflate.write.DeflateFormat;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.OutputStream;

/**
 * How to compress. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range. What a level does, and so the output and the
 * memory estimate, may differ between releases.
 */
public final class GzipOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  private static final GzipOptions DEFAULTS =
      new GzipOptions(DEFAULT_LEVEL, Threading.NONE, Wrapper.GZIP);

  /** What surrounds the Deflate data, which is the same in all. */
  public enum Wrapper {
    /** RFC 1952, as in {@code .gz} files: one member, with no name and a zero time. */
    GZIP,
    /** RFC 1950, as in PNG, PDF and HTTP's {@code deflate} coding. */
    ZLIB,
    /** Bare RFC 1951, as in zip entries. It has no checksum. */
    RAW
  }

  private final int level;
  private final Threading threading;
  private final Wrapper wrapper;

  private GzipOptions(int level, Threading threading, Wrapper wrapper) {
    this.level = level;
    this.threading = threading;
    this.wrapper = wrapper;
  }

  /** {@return gzip at level 6 on one thread} */
  public static GzipOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return the defaults at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest
   */
  public static GzipOptions level(int level) {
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
  public GzipOptions withLevel(int level) {
    return new GzipOptions(OptionChecks.level(level), threading, wrapper);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public GzipOptions withThreads(int threads) {
    return new GzipOptions(level, threading.withThreads(threads), wrapper);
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
  public GzipOptions withBackgroundWrites(boolean allowed) {
    return new GzipOptions(level, threading.withBackgroundWrites(allowed), wrapper);
  }

  /**
   * {@return these options with another wrapper}
   *
   * @param wrapper gzip, zlib or none
   */
  public GzipOptions withWrapper(Wrapper wrapper) {
    return new GzipOptions(level, threading, requireNonNull(wrapper));
  }

  /** {@return the number of threads} */
  @Override
  public int threads() {
    return threading.threads();
  }

  /** {@return the wrapper} */
  public Wrapper wrapper() {
    return wrapper;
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
        "GzipOptions[level=%s, threads=%s, wrapper=%s]", level, threads(), wrapper);
  }

  @Override
  public GzipOutputStream newOutputStream(OutputStream out) {
    return new GzipOutputStream(out, this);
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

  DeflateFormat format() {
    return new DeflateFormat(level, Envelope.valueOf(wrapper.name()), DeflateFormat.CHUNK_SIZE);
  }
}
