package io.lzfa.zstd;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.write.WriteDictionary;
import io.lzfa.format.zstd.write.ZstdFormat;
import io.lzfa.format.zstd.write.ZstdLevel;
import io.lzfa.format.zstd.write.ZstdSearch;
import io.lzfa.pipeline.CompressingStream;
import io.lzfa.pipeline.StreamCompressor;
import io.lzfa.pipeline.Threading;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How to compress to Zstandard. Immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value out of range. The level chooses whatever is
 * not set. What it chooses, and so the output and the memory estimate, may differ between releases.
 *
 * <p>The levels are not zstd's. Level 2 is about as small as zstd's 3, level 4 as its 9, and level
 * 6 as its 19.
 */
public final class ZstdOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  /** Browsers refuse a larger window (RFC 9659). */
  private static final int USUAL_MAX_WINDOW = 8 << 20;

  private static final int MAX_WINDOW = 512 << 20;
  private static final int UNSET = 0;
  private static final ZstdOptions DEFAULTS =
      new ZstdOptions(DEFAULT_LEVEL, Threading.NONE, UNSET, true, null, FrameHeader.UNKNOWN);

  private final int level;
  private final Threading threading;
  private final int window;
  private final boolean checksum;
  private final @Nullable ZstdDictionary dictionary;
  private final long contentSize;

  private ZstdOptions(
      int level,
      Threading threading,
      int window,
      boolean checksum,
      @Nullable ZstdDictionary dictionary,
      long contentSize) {
    this.level = level;
    this.threading = threading;
    this.window = window;
    this.checksum = checksum;
    this.dictionary = dictionary;
    this.contentSize = contentSize;
  }

  /** {@return level 6 on one thread, with a checksum and no dictionary} */
  public static ZstdOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return the defaults at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest
   */
  public static ZstdOptions level(int level) {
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
  public ZstdOptions withLevel(int level) {
    if (level < 1 || level > 9) {
      throw new IllegalArgumentException(
          "the level must be 1 to 9, not "
              + level
              + "; level 2 is about zstd's 3, level 4 its 9, and level 6 its 19");
    }
    return new ZstdOptions(level, threading, window, checksum, dictionary, contentSize);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public ZstdOptions withThreads(int threads) {
    return new ZstdOptions(
        level, threading.withThreads(threads), window, checksum, dictionary, contentSize);
  }

  /**
   * {@return these options with background writes allowed or not} See {@link
   * io.lzfa.LzfaOptions#withBackgroundWrites}.
   *
   * @param allowed whether the sink may be used from another thread
   */
  @Override
  public ZstdOptions withBackgroundWrites(boolean allowed) {
    return new ZstdOptions(
        level, threading.withBackgroundWrites(allowed), window, checksum, dictionary, contentSize);
  }

  /**
   * {@return these options with another window} It bounds how far back a repeat is found, and so
   * the memory that a reader needs. Browsers refuse more than 8 MiB, and zstd more than 128 MiB
   * unless it is told otherwise.
   *
   * @param bytes a power of two from 1 KiB to 512 MiB
   */
  public ZstdOptions withWindow(int bytes) {
    if (bytes < Frames.MIN_WINDOW || bytes > MAX_WINDOW || Integer.bitCount(bytes) != 1) {
      throw new IllegalArgumentException(
          "the window must be a power of two from 1 KiB to 512 MiB, not " + bytes);
    }
    return new ZstdOptions(level, threading, bytes, checksum, dictionary, contentSize);
  }

  /**
   * {@return these options with or without a checksum} Without its four bytes, a reader may take
   * damaged content for sound.
   *
   * @param checksum whether the frame ends with one, as it does by default
   */
  public ZstdOptions withChecksum(boolean checksum) {
    return new ZstdOptions(level, threading, window, checksum, dictionary, contentSize);
  }

  /**
   * {@return these options with a dictionary} A reader needs the same one. Copies reach only as far
   * into it as the {@link #window} does.
   *
   * @param dictionary what the frame starts from
   */
  public ZstdOptions withDictionary(ZstdDictionary dictionary) {
    return new ZstdOptions(
        level, threading, window, checksum, Objects.requireNonNull(dictionary), contentSize);
  }

  /**
   * {@return these options for a stream whose length is known} The frame states it, which many
   * readers of whole arrays need. A stream that is given more or less then fails. {@link
   * Zstd#compress} always states the true size, and so does a short stream that is never flushed.
   *
   * @param bytes exactly how much content will be written
   */
  public ZstdOptions withContentSize(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the content size must be 0 or more, not " + bytes);
    }
    return new ZstdOptions(level, threading, window, checksum, dictionary, bytes);
  }

  /** {@return the number of threads} */
  @Override
  public int threads() {
    return threading.threads();
  }

  /**
   * {@return the window in bytes} Unless set, it is the level's, raised towards 8 MiB to cover a
   * large dictionary.
   */
  public int window() {
    if (window != UNSET) {
      return window;
    }
    int fitted = ZstdLevel.of(level).window();
    while (dictionary != null && fitted < USUAL_MAX_WINDOW && fitted / 2 < dictionary.length()) {
      fitted *= 2;
    }
    return fitted;
  }

  /** {@return whether the frame ends with a checksum} */
  public boolean checksum() {
    return checksum;
  }

  /** {@return the dictionary, if there is one} */
  public Optional<ZstdDictionary> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  /** {@return the content size, if it was set} */
  public OptionalLong contentSize() {
    return contentSize == FrameHeader.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(contentSize);
  }

  /**
   * {@return the most heap, in bytes, that compressing takes on any input, for all threads} Small
   * inputs take less. What the dictionary holds comes on top.
   */
  @Override
  public long encoderMemory() {
    return format().memory(threading);
  }

  @Override
  public String toString() {
    return String.format(
        "ZstdOptions[level=%s, threads=%s, window=%s, checksum=%s, dictionary=%s bytes]",
        level, threads(), window(), checksum, dictionary == null ? 0 : dictionary.length());
  }

  @Override
  public ZstdOutputStream newOutputStream(OutputStream out) {
    return new ZstdOutputStream(out, this);
  }

  CompressingStream stream(OutputStream out) {
    return new CompressingStream(out, format(), threading);
  }

  Compressor compressor() {
    return new StreamCompressor(this::compress);
  }

  byte[] compress(byte[] content) {
    return CompressingStream.compress(content, withContentSize(content.length).format(), threading);
  }

  ZstdFormat format() {
    return new ZstdFormat(
        ZstdLevel.of(level),
        ZstdSearch.of(level),
        window(),
        dictionary == null ? WriteDictionary.NONE : dictionary.forWriting(),
        checksum,
        contentSize);
  }
}
