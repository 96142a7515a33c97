package io.lzfa.gzip;

import static java.util.Objects.requireNonNull;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.format.deflate.spec.FileLabel;
import io.lzfa.format.deflate.write.DeflateFormat;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import java.time.Instant;

/**
 * How to compress. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range. What a level does, and so the output and the
 * memory estimate, may differ between releases.
 */
public final class GzipOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  private static final GzipOptions DEFAULTS =
      new GzipOptions(DEFAULT_LEVEL, Threading.NONE, Wrapper.GZIP, FileLabel.NONE);

  /** What surrounds the Deflate data, which is the same in all. */
  public enum Wrapper {
    /** RFC 1952, as in {@code .gz} files: one member, by default with no name and a zero time. */
    GZIP,
    /** RFC 1950, as in PNG, PDF and HTTP's {@code deflate} coding. */
    ZLIB,
    /** Bare RFC 1951, as in zip entries. It has no checksum. */
    RAW
  }

  private final int level;
  private final Threading threading;
  private final Wrapper wrapper;
  private final FileLabel label;

  private GzipOptions(int level, Threading threading, Wrapper wrapper, FileLabel label) {
    this.label = label;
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

    return new GzipOptions(OptionChecks.level(level), threading, wrapper, label);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public GzipOptions withThreads(int threads) {
    return new GzipOptions(level, threading.withThreads(threads), wrapper, label);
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
    return new GzipOptions(level, threading.withBackgroundWrites(allowed), wrapper, label);
  }

  /**
   * {@return these options with another wrapper}
   *
   * @param wrapper gzip, zlib or none
   */
  public GzipOptions withWrapper(Wrapper wrapper) {
    return new GzipOptions(level, threading, requireNonNull(wrapper), label);
  }

  /**
   * {@return these options with a file's name in the header} Only the wrapper {@code GZIP} has room
   * for it.
   *
   * @param name with one character, from U+0001 to U+00FF, for each byte; empty for none
   * @see GzipHeader#name
   */
  public GzipOptions withName(String name) {
    if (name.chars().anyMatch(c -> c == 0 || c > 0xFF)) {
      throw new IllegalArgumentException("a name in gzip takes only U+0001 to U+00FF");
    }
    return new GzipOptions(level, threading, wrapper, new FileLabel(name, label.time()));
  }

  /**
   * {@return these options with a file's time in the header} Only the wrapper {@code GZIP} has room
   * for it.
   *
   * @param time of which whole seconds are kept. Gzip counts from 1970 to 2106, so any other time
   *     is stored as none
   */
  public GzipOptions withModified(Instant time) {
    long seconds = time.getEpochSecond();
    return new GzipOptions(
        level, threading, wrapper, new FileLabel(label.name(), seconds >>> 32 == 0 ? seconds : 0));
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
    return new DeflateFormat(
        level, Envelope.valueOf(wrapper.name()), DeflateFormat.CHUNK_SIZE, label);
  }
}
