package io.lzfa;

import io.lzfa.concurrent.Workers;
import io.lzfa.format.lzfa.read.BlockReader;
import io.lzfa.format.lzfa.read.ReadSettings;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.read.Limits;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to decompress. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class LzfaReadOptions {
  /** More than any level needs. */
  private static final long DEFAULT_MEMORY_LIMIT = 256L << 20;

  /** A channel holds the index beside the window. */
  private static final long INDEX_ALLOWANCE = 16L << 20;

  private static final long UNSET = 0;

  private static final LzfaReadOptions DEFAULTS =
      new LzfaReadOptions(1, UNSET, Long.MAX_VALUE, Dictionary.NONE, true, null);

  private final int threads;
  private final long memoryLimit;
  private final long outputLimit;
  private final Dictionary dictionary;
  private final boolean concatenated;
  private final @Nullable LongConsumer paddingListener;

  private LzfaReadOptions(
      int threads,
      long memoryLimit,
      long outputLimit,
      Dictionary dictionary,
      boolean concatenated,
      @Nullable LongConsumer paddingListener) {
    this.threads = threads;
    this.memoryLimit = memoryLimit;
    this.outputLimit = outputLimit;
    this.dictionary = dictionary;
    this.concatenated = concatenated;
    this.paddingListener = paddingListener;
  }

  /**
   * {@return one thread, all streams, no output limit, no dictionary, and a memory limit of 256
   * MiB} That is more than any level needs with its own window. Until a limit is set, it rises to
   * what a stream needs that was written with the given dictionary and the default window.
   */
  public static LzfaReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another number of threads} {@link LzfaInputStream} and {@link
   * Lzfa#decompress} decode up to so many chunks at once, as far as the memory limit and the heap
   * allow. Everything else uses the calling thread.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  public LzfaReadOptions withThreads(int threads) {
    Workers.checkCount(threads);
    return new LzfaReadOptions(
        threads, memoryLimit, outputLimit, dictionary, concatenated, paddingListener);
  }

  /**
   * {@return these options with another memory limit} Input that needs more is refused before the
   * memory is taken. The dictionary does not count.
   *
   * @param bytes the heap that all threads together may take; {@link Long#MAX_VALUE} for no limit
   */
  public LzfaReadOptions withMemoryLimit(long bytes) {
    LzfaOptions.require(bytes > 0, "the memory limit must be positive", bytes);
    return new LzfaReadOptions(
        threads, bytes, outputLimit, dictionary, concatenated, paddingListener);
  }

  /**
   * {@return these options with an output limit} A reader fails at the block that would pass it; an
   * {@link LzfaChannel} fails to open if the whole content does.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public LzfaReadOptions withOutputLimit(long bytes) {
    LzfaOptions.require(bytes >= 0, "the output limit must be 0 or more", bytes);
    return new LzfaReadOptions(
        threads, memoryLimit, bytes, dictionary, concatenated, paddingListener);
  }

  /**
   * {@return these options with a preset dictionary} Streams written without one ignore it.
   *
   * @param dictionary the bytes that the writer had, which are copied; empty for none
   */
  public LzfaReadOptions withDictionary(byte[] dictionary) {
    return new LzfaReadOptions(
        threads,
        memoryLimit,
        outputLimit,
        new Dictionary(dictionary),
        concatenated,
        paddingListener);
  }

  /**
   * {@return these options, reading all streams or just the first} This concerns {@link
   * LzfaInputStream} and {@link Lzfa#decompress} only.
   *
   * @param concatenated true, the default, to read to the end of the source and refuse anything
   *     there that is not a stream; false to read not one byte beyond the first stream
   */
  public LzfaReadOptions withConcatenated(boolean concatenated) {
    return new LzfaReadOptions(
        threads, memoryLimit, outputLimit, dictionary, concatenated, paddingListener);
  }

  /**
   * {@return these options, accepting zeros that run from the end of a whole stream to the end of
   * the input} Tar pads so when it writes to a pipe or tape. By default they are refused.
   *
   * @param listener is told their number, if there are any, once and on the calling thread: when a
   *     stream or a recovery reaches them, or when the index of a file is read
   */
  public LzfaReadOptions withZeroPadding(LongConsumer listener) {
    return new LzfaReadOptions(
        threads,
        memoryLimit,
        outputLimit,
        dictionary,
        concatenated,
        Objects.requireNonNull(listener));
  }

  /** {@return the most threads to decode with} */
  public int threads() {
    return threads;
  }

  /** {@return the memory limit in bytes} */
  public long memoryLimit() {
    if (memoryLimit != UNSET) {
      return memoryLimit;
    }
    int window =
        FrameFormat.powerOfTwo(
            2L * dictionary.length(), BlockLimits.MIN_WINDOW, BlockLimits.MAX_WINDOW);
    return Math.max(DEFAULT_MEMORY_LIMIT, BlockReader.memory(window) + INDEX_ALLOWANCE);
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return outputLimit;
  }

  /** {@return a copy of the dictionary, which is empty if there is none} */
  public byte[] dictionary() {
    return dictionary.bytes().clone();
  }

  /** {@return whether streams after the first are read} */
  public boolean concatenated() {
    return concatenated;
  }

  ReadSettings settings() {
    return new ReadSettings(
        threads,
        new Limits("Lzfa", memoryLimit(), outputLimit),
        dictionary,
        concatenated,
        paddingListener);
  }
}
