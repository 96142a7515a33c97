package io.lzfa.zstd;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.Format;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.write.Chunking;
import io.lzfa.format.zstd.write.FrameSettings;
import io.lzfa.format.zstd.write.WriteDictionary;
import io.lzfa.format.zstd.write.ZstdFormat;
import io.lzfa.format.zstd.write.ZstdLevel;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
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
 * 6 as its 19. {@link #withZstdLevel} takes zstd's own.
 */
public final class ZstdOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  /** Browsers refuse a larger window (RFC 9659). */
  private static final int USUAL_MAX_WINDOW = 8 << 20;

  private static final int MAX_WINDOW = 512 << 20;

  private static final int UNSET = 0;
  private static final ZstdOptions DEFAULTS =
      new ZstdOptions(
          DEFAULT_LEVEL,
          ZstdLevel.of(DEFAULT_LEVEL),
          Threading.NONE,
          UNSET,
          null,
          FrameSettings.DEFAULTS,
          Chunking.NONE);

  private final int level;
  private final ZstdLevel settings;
  private final Threading threading;
  private final int window;
  private final @Nullable ZstdDictionary dictionary;
  private final FrameSettings frame;
  private final Chunking chunking;

  private ZstdOptions(
      int level,
      ZstdLevel settings,
      Threading threading,
      int window,
      @Nullable ZstdDictionary dictionary,
      FrameSettings frame,
      Chunking chunking) {
    if (chunking.frameSize() > 0 && !frame.magic()) {
      throw new IllegalArgumentException("the frames of a seekable stream need their magic number");
    }
    this.level = level;
    this.settings = settings;
    this.threading = threading;
    this.window = window;
    this.dictionary = dictionary;
    this.frame = frame;
    this.chunking = chunking;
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
    OptionChecks.level(level, "; level 2 is about zstd's 3, level 4 its 9, and level 6 its 19");
    return new ZstdOptions(
        level, ZstdLevel.of(level), threading, window, dictionary, frame, chunking);
  }

  /**
   * {@return these options at a level of zstd's own scale} The output is about as small as zstd's
   * at that level, and asks its readers for no larger window. {@link #level()} then gives the
   * nearest of our levels.
   *
   * @param zstdLevel from -131072, the fastest, to 22, the smallest; 0 means 3, as it does in zstd.
   *     Above 19 the window is larger than browsers accept
   */
  public ZstdOptions withZstdLevel(int zstdLevel) {
    if (zstdLevel < ZstdLevel.MIN_ZSTD_LEVEL || zstdLevel > ZstdLevel.MAX_ZSTD_LEVEL) {
      throw new IllegalArgumentException("zstd's levels are -131072 to 22, not " + zstdLevel);
    }
    int number = zstdLevel == 0 ? 3 : zstdLevel;
    return new ZstdOptions(
        ZstdLevel.nearestTo(number),
        ZstdLevel.ofZstd(number),
        threading,
        window,
        dictionary,
        frame,
        chunking);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public ZstdOptions withThreads(int threads) {
    return new ZstdOptions(
        level, settings, threading.withThreads(threads), window, dictionary, frame, chunking);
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
        level,
        settings,
        threading.withBackgroundWrites(allowed),
        window,
        dictionary,
        frame,
        chunking);
  }

  /**
   * {@return these options with another window} It bounds how far back a repeat is found, and so
   * the memory that a reader needs. Browsers refuse more than 8 MiB, and zstd more than 128 MiB
   * unless it is told otherwise.
   *
   * @param bytes a power of two from 1 KiB to 512 MiB
   */
  public ZstdOptions withWindow(int bytes) {
    OptionChecks.window(bytes, MAX_WINDOW);
    return new ZstdOptions(level, settings, threading, bytes, dictionary, frame, chunking);
  }

  /**
   * {@return these options with or without a checksum} Without its four bytes, a reader may take
   * damaged content for sound.
   *
   * @param checksum whether the frame ends with one, as it does by default
   */
  public ZstdOptions withChecksum(boolean checksum) {
    return with(frame.withChecksum(checksum));
  }

  /**
   * {@return these options with or without the magic number} Without its four bytes, only a reader
   * that is told so takes the frame.
   *
   * @param written whether the frame starts with it, as it does by default
   */
  public ZstdOptions withMagicNumber(boolean written) {
    return with(frame.withMagic(written));
  }

  /**
   * {@return these options with or without the dictionary's id} Without it, a reader cannot tell
   * that it has the wrong dictionary.
   *
   * @param written whether the frame names its dictionary, as it does by default
   */
  public ZstdOptions withDictionaryId(boolean written) {
    return with(frame.withNamesDictionary(written));
  }

  /**
   * {@return these options with or without the content size in the header}
   *
   * @param written whether the frame states a size that is known, as it does by default
   */
  public ZstdOptions withStatedSize(boolean written) {
    return with(frame.withStatesSize(written));
  }

  /**
   * {@return these options with a dictionary} A reader needs the same one. Copies reach only as far
   * into it as the {@link #window} does.
   *
   * @param dictionary what the frame starts from
   */
  public ZstdOptions withDictionary(ZstdDictionary dictionary) {
    return new ZstdOptions(
        level, settings, threading, window, Objects.requireNonNull(dictionary), frame, chunking);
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
    return with(frame.withContentSize(bytes));
  }

  /**
   * {@return these options for seekable Zstandard} The content goes into independent frames, and a
   * table of them follows, which other readers skip. A frame states its size unless it was flushed.
   * Smaller frames make seeking faster and the output larger. The table waits in memory, at 8 bytes
   * a frame.
   *
   * @param bytes the content of each frame but the last, from 1 KiB to 1 GiB
   */
  public ZstdOptions withChunkSize(int bytes) {
    OptionChecks.chunkSize(bytes);
    return with(new Chunking(bytes, chunking.rsyncable()));
  }

  /**
   * {@return these options with output that suits rsync and deduplicating backups, or not} The
   * content then decides where chunks end, so an edit changes only the output near it. Chunks have
   * 0.5 to 4 MiB, and copies reach at most 256 KiB before them. With {@link #withChunkSize}, frames
   * have from an eighth of that size to all of it.
   *
   * @param rsyncable whether to give up some compression for this; by default not
   */
  public ZstdOptions withRsyncable(boolean rsyncable) {
    return with(new Chunking(chunking.frameSize(), rsyncable));
  }

  private ZstdOptions with(Chunking other) {
    return new ZstdOptions(level, settings, threading, window, dictionary, frame, other);
  }

  private ZstdOptions with(FrameSettings other) {
    return new ZstdOptions(level, settings, threading, window, dictionary, other, chunking);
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
    int fitted = settings.window();
    while (dictionary != null && fitted < USUAL_MAX_WINDOW && fitted / 2 < dictionary.length()) {
      fitted *= 2;
    }
    return fitted;
  }

  /** {@return whether the frame ends with a checksum} */
  public boolean checksum() {
    return frame.checksum();
  }

  /** {@return the dictionary, if there is one} */
  public Optional<ZstdDictionary> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  /** {@return the content size, if it was set} */
  public OptionalLong contentSize() {
    long contentSize = frame.contentSize();
    return contentSize == FrameHeader.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(contentSize);
  }

  /**
   * {@return the most heap, in bytes, that compressing takes on any input, for all threads} Small
   * inputs take less. What the dictionary holds comes on top.
   */
  @Override
  public long encoderMemory() {
    return plain().memory(threading, format());
  }

  @Override
  public String toString() {
    return String.format(
        "ZstdOptions[level=%s, threads=%s, window=%s, checksum=%s, dictionary=%s bytes]",
        level, threads(), window(), checksum(), dictionary == null ? 0 : dictionary.length());
  }

  @Override
  public ZstdOutputStream newOutputStream(OutputStream out) {
    return new ZstdOutputStream(out, this);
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

  Format format() {
    return chunking.applyTo(plain());
  }

  /** A seekable frame has no use for a window beyond its content and the dictionary. */
  private ZstdFormat plain() {
    long reach = (long) chunking.frameSize() + (dictionary == null ? 0 : dictionary.length());
    long useful = chunking.frameSize() == 0 ? MAX_WINDOW : Long.highestOneBit(2 * reach - 1);
    return new ZstdFormat(
        settings,
        (int) Math.min(window(), useful),
        dictionary == null ? WriteDictionary.NONE : dictionary.forWriting(),
        frame);
  }
}
