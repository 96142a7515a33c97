package io.lzfa.zstd;

import io.lzfa.concurrent.Workers;
import io.lzfa.format.zstd.read.ReadDictionary;
import io.lzfa.format.zstd.read.ReadSettings;
import io.lzfa.read.Limits;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to decompress Zstandard. Immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value out of range.
 */
public final class ZstdReadOptions {
  private static final ZstdReadOptions DEFAULTS =
      new ZstdReadOptions(
          new ReadSettings(Limits.defaults("Zstd"), ReadDictionary.NONE, true, false, null),
          null,
          1);

  private final ReadSettings settings;
  private final @Nullable ZstdDictionary dictionary;
  private final int threads;

  private ZstdReadOptions(ReadSettings settings, @Nullable ZstdDictionary dictionary, int threads) {
    this.threads = threads;
    this.settings = settings;
    this.dictionary = dictionary;
  }

  /**
   * {@return all frames, no output limit, no dictionary, and a memory limit of 256 MiB} That is
   * enough for a window of 128 MiB, the most that zstd itself reads unless told otherwise.
   */
  public static ZstdReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another memory limit} A frame needs a quarter more than its window,
   * or than its content if that is stated and smaller, and 1 MiB at most besides. One that needs
   * more than the limit is refused at its header. The others take their memory only as content
   * arrives. The dictionary does not count.
   *
   * @param bytes the heap that a reader may take; {@link Long#MAX_VALUE} for no limit
   */
  public ZstdReadOptions withMemoryLimit(long bytes) {
    return with(settings.withLimits(settings.limits().withMemory(bytes)));
  }

  /**
   * {@return these options with an output limit} A reader fails at the block that would pass it, or
   * at the header of a frame whose stated size would.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public ZstdReadOptions withOutputLimit(long bytes) {
    return with(settings.withLimits(settings.limits().withOutput(bytes)));
  }

  /**
   * {@return these options with a dictionary} Every frame starts from it, as in zstd. A frame that
   * names another is refused.
   *
   * @param dictionary the one that the writer had
   */
  public ZstdReadOptions withDictionary(ZstdDictionary dictionary) {
    return new ZstdReadOptions(
        settings.withDictionary(dictionary.forReading()), dictionary, threads);
  }

  /**
   * {@return these options, reading all frames or just the first}
   *
   * @param concatenated true, the default, to read to the end of the source and refuse anything
   *     there that is not a frame; false to read not one byte beyond the first frame that is not
   *     skippable
   */
  public ZstdReadOptions withConcatenated(boolean concatenated) {
    return with(settings.withConcatenated(concatenated));
  }

  /**
   * {@return these options, for frames with or without their magic number}
   *
   * @param magicless true if each frame starts at its descriptor, as in zstd's format of that name,
   *     which has no skippable frames and no padding
   */
  public ZstdReadOptions withMagicless(boolean magicless) {
    return with(settings.withMagicless(magicless));
  }

  /**
   * {@return these options, accepting zeros that run from the end of a whole frame to the end of
   * the input} Tar pads so when it writes to a pipe or tape. By default they are refused, and a
   * push decoder always refuses them.
   *
   * @param listener is told their number, if there are any, once and on the calling thread
   */
  public ZstdReadOptions withZeroPadding(LongConsumer listener) {
    return with(settings.withPaddingListener(Objects.requireNonNull(listener)));
  }

  /**
   * {@return these options with another number of threads for {@link ZstdInputStream}} With more
   * than one, it decodes several frames at once, as far as the memory limit allows. That speeds up
   * seekable files and those of pzstd. The stream then reads whole frames ahead, so do not use it
   * for content that must arrive as soon as it is flushed.
   *
   * @param threads 1, the default, to 1024
   */
  public ZstdReadOptions withThreads(int threads) {
    return new ZstdReadOptions(settings, dictionary, Workers.checkCount(threads));
  }

  /** {@return the most threads to decode with} */
  public int threads() {
    return threads;
  }

  /** {@return the memory limit in bytes} */
  public long memoryLimit() {
    return settings.limits().memory();
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return settings.limits().output();
  }

  /** {@return the dictionary, if there is one} */
  public Optional<ZstdDictionary> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  /** {@return whether frames after the first are read} */
  public boolean concatenated() {
    return settings.concatenated();
  }

  /** {@return whether frames lack their magic number} */
  public boolean magicless() {
    return settings.magicless();
  }

  ReadSettings settings() {
    return settings;
  }

  private ZstdReadOptions with(ReadSettings changed) {
    return new ZstdReadOptions(changed, dictionary, threads);
  }
}
