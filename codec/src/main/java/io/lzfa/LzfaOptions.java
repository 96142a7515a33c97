package io.lzfa;

import static java.util.Objects.requireNonNull;

import io.lzfa.core.PageCompressor;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.lzfa.read.BlockReader;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.format.lzfa.write.LzfaFormat;
import io.lzfa.format.lzfa.write.LzfaLevel;
import io.lzfa.match.FinderKind;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * How to compress. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range. The level chooses whatever is not set, in
 * whichever order the methods are called. What it chooses, and so the output and the memory
 * estimates, may differ between releases.
 */
public final class LzfaOptions implements CompressionOptions {
  /** The level of {@link #defaults}. */
  public static final int DEFAULT_LEVEL = 6;

  private static final int UNSET = 0;
  private static final LzfaOptions DEFAULTS =
      new LzfaOptions(
          DEFAULT_LEVEL,
          Threading.NONE,
          UNSET,
          UNSET,
          null,
          Dictionary.NONE,
          SharedDictionary.NONE);

  /**
   * The structure that finds matches in the window. All write the same format. Later releases may
   * add more.
   */
  public enum Finder {
    /** The tuned factor automaton, for windows of up to 512 MiB. */
    AUTOMATON,
    /** The canonical factor automaton, with Append and L-DELETE for each byte; up to 64 MiB. */
    CANONICAL,
    /** Suffix trays that overlap; up to 64 MiB. */
    TRAY,
    /** Suffix trists that overlap; up to 64 MiB. */
    TRIST,
    /** A conventional hash table, which may miss matches; up to 512 MiB. */
    HASH
  }

  private final int level;
  private final Threading threading;
  private final int window;
  private final int chunkSize;
  private final @Nullable Finder finder;
  private final Dictionary dictionary;
  private final SharedDictionary shared;

  private LzfaOptions(
      int level,
      Threading threading,
      int window,
      int chunkSize,
      @Nullable Finder finder,
      Dictionary dictionary,
      SharedDictionary shared) {
    this.level = level;
    this.threading = threading;
    this.window = window;
    this.chunkSize = chunkSize;
    this.finder = finder;
    this.dictionary = dictionary;
    this.shared = shared;
  }

  /** {@return level 6 on one thread, with no dictionary} */
  public static LzfaOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return the defaults at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest
   */
  public static LzfaOptions level(int level) {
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
  public LzfaOptions withLevel(int level) {
    OptionChecks.level(level);
    return new LzfaOptions(level, threading, window, chunkSize, finder, dictionary, shared);
  }

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  @Override
  public LzfaOptions withThreads(int threads) {
    return new LzfaOptions(
        level, threading.withThreads(threads), window, chunkSize, finder, dictionary, shared);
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
  public LzfaOptions withBackgroundWrites(boolean allowed) {
    return new LzfaOptions(
        level,
        threading.withBackgroundWrites(allowed),
        window,
        chunkSize,
        finder,
        dictionary,
        shared);
  }

  /**
   * {@return these options with another window} It bounds how far back a repeat is found, and so
   * the memory that a reader needs.
   *
   * @param bytes a power of two from 1 KiB to 512 MiB
   */
  public LzfaOptions withWindow(int bytes) {
    OptionChecks.window(bytes, BlockLimits.MAX_WINDOW);
    return new LzfaOptions(level, threading, bytes, chunkSize, finder, dictionary, shared);
  }

  /**
   * {@return these options with another chunk size} Chunks are compressed independently: smaller
   * ones are quicker to seek in and to share among threads, and larger ones compress better.
   *
   * @param bytes the content of each chunk but the last, from 1 KiB to 1 GiB
   */
  public LzfaOptions withChunkSize(int bytes) {
    OptionChecks.chunkSize(bytes);
    return new LzfaOptions(level, threading, window, bytes, finder, dictionary, shared);
  }

  /**
   * {@return these options with another match finder}
   *
   * @param finder the finder to use in place of the level's. If it cannot hold the window, {@link
   *     #encoderMemory} and whatever compresses throw {@link IllegalArgumentException}
   */
  public LzfaOptions withFinder(Finder finder) {
    return new LzfaOptions(
        level, threading, window, chunkSize, requireNonNull(finder), dictionary, shared);
  }

  /**
   * {@return these options with a preset dictionary} Each chunk may copy from it, and a reader
   * needs the same one. An old version of the content as the dictionary gives a delta. It is
   * indexed once for these options and all that are derived from them, so keep them for many
   * messages.
   *
   * @param dictionary at most 512 MiB, which are copied; empty for none
   */
  public LzfaOptions withDictionary(byte[] dictionary) {
    Dictionary copy = new Dictionary(dictionary);
    return new LzfaOptions(
        level, threading, window, chunkSize, finder, copy, new SharedDictionary(copy.bytes()));
  }

  /** {@return the number of threads} */
  @Override
  public int threads() {
    return threading.threads();
  }

  /**
   * {@return the window in bytes} Unless set, it is the level's, or so large that all of the
   * dictionary is in reach from all of a content of the same length. It always covers the
   * dictionary.
   */
  public int window() {
    int wanted = window;
    if (window == UNSET) {
      int least = LzfaLevel.of(level).window();
      wanted = FrameFormat.powerOfTwo(2L * dictionary.length(), least, finderKind().maxWindow());
    }
    return FrameFormat.powerOfTwo(dictionary.length(), wanted, BlockLimits.MAX_WINDOW);
  }

  /**
   * {@return the chunk size in bytes} Unless set, it is the level's, or two windows if the window
   * is larger than the level's and that is more; one window if only the dictionary raised it.
   */
  public int chunkSize() {
    if (chunkSize != UNSET) {
      return chunkSize;
    }
    LzfaLevel preset = LzfaLevel.of(level);
    int windows = window() <= preset.window() ? 0 : window == UNSET ? 1 : 2;
    return Math.max(preset.chunkSize(), windows * window());
  }

  /** {@return the match finder, which is the level's unless set} */
  public Finder finder() {
    if (finder != null) {
      return finder;
    }
    return LzfaLevel.of(level).search().hash() == null ? Finder.AUTOMATON : Finder.HASH;
  }

  /** {@return a copy of the dictionary, which is empty if there is none} */
  public byte[] dictionary() {
    return dictionary.bytes().clone();
  }

  /**
   * {@return the most heap, in bytes, that compressing takes on any input, for all threads} Small
   * inputs take less. The dictionary that these options hold comes on top, and so does the index,
   * at about 15 bytes a chunk.
   *
   * @throws IllegalArgumentException if the finder cannot hold the window
   */
  @Override
  public long encoderMemory() {
    return format().memory(threading);
  }

  /**
   * {@return the most heap, in bytes, that one thread needs to decompress the output} An {@link
   * LzfaInputStream} with this memory limit reads it. The dictionary comes on top.
   */
  public long decoderMemory() {
    return BlockReader.memory(parameters().window());
  }

  @Override
  public String toString() {
    return String.format(
        "LzfaOptions[level=%s, threads=%s, window=%s, chunkSize=%s, finder=%s, dictionary=%s bytes]",
        level, threads(), window(), chunkSize(), finder(), dictionary.length());
  }

  @Override
  public LzfaOutputStream newOutputStream(OutputStream out) {
    return new LzfaOutputStream(out, this);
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

  LzfaFormat format() {
    int fitted = parameters().window();
    finderKind().checkWindow(fitted);
    SearchSettings search = LzfaLevel.of(level).search();
    if (search.hash() == null || finder() != Finder.HASH) {
      search = search.withFinder(finderKind());
    }
    return new LzfaFormat(
        LzfaLevel.of(level).with(search), fitted, chunkSize(), dictionary, shared);
  }

  private FinderKind finderKind() {
    return finder() == Finder.HASH ? FinderKind.HASH_CHAIN : FinderKind.valueOf(finder().name());
  }

  private StreamParameters parameters() {
    return StreamParameters.fitting(window(), chunkSize(), dictionary);
  }

  static void require(boolean holds, String rule, long value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
