package io.lzfa.zstd;

import io.lzfa.format.zstd.read.ReadDictionary;
import io.lzfa.format.zstd.read.ReadSettings;
import io.lzfa.read.Limits;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to decompress Zstandard. Immutable: each {@code with} method returns a changed copy, and
 * throws {@link IllegalArgumentException} for a value out of range.
 */
public final class ZstdReadOptions {
  private static final ZstdReadOptions DEFAULTS =
      new ZstdReadOptions(256L << 20, Long.MAX_VALUE, null, true);

  private final long memoryLimit;
  private final long outputLimit;
  private final @Nullable ZstdDictionary dictionary;
  private final boolean concatenated;

  private ZstdReadOptions(
      long memoryLimit,
      long outputLimit,
      @Nullable ZstdDictionary dictionary,
      boolean concatenated) {
    this.memoryLimit = memoryLimit;
    this.outputLimit = outputLimit;
    this.dictionary = dictionary;
    this.concatenated = concatenated;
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
    if (bytes <= 0) {
      throw new IllegalArgumentException("the memory limit must be positive, not " + bytes);
    }
    return new ZstdReadOptions(bytes, outputLimit, dictionary, concatenated);
  }

  /**
   * {@return these options with an output limit} A reader fails at the block that would pass it, or
   * at the header of a frame whose stated size would.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public ZstdReadOptions withOutputLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the output limit must be 0 or more, not " + bytes);
    }
    return new ZstdReadOptions(memoryLimit, bytes, dictionary, concatenated);
  }

  /**
   * {@return these options with a dictionary} Every frame starts from it, as in zstd. A frame that
   * names another is refused.
   *
   * @param dictionary the one that the writer had
   */
  public ZstdReadOptions withDictionary(ZstdDictionary dictionary) {
    return new ZstdReadOptions(
        memoryLimit, outputLimit, Objects.requireNonNull(dictionary), concatenated);
  }

  /**
   * {@return these options, reading all frames or just the first}
   *
   * @param concatenated true, the default, to read to the end of the source and refuse anything
   *     there that is not a frame; false to read not one byte beyond the first frame that is not
   *     skippable
   */
  public ZstdReadOptions withConcatenated(boolean concatenated) {
    return new ZstdReadOptions(memoryLimit, outputLimit, dictionary, concatenated);
  }

  /** {@return the memory limit in bytes} */
  public long memoryLimit() {
    return memoryLimit;
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return outputLimit;
  }

  /** {@return the dictionary, if there is one} */
  public Optional<ZstdDictionary> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  /** {@return whether frames after the first are read} */
  public boolean concatenated() {
    return concatenated;
  }

  ReadSettings settings() {
    return new ReadSettings(
        new Limits("Zstd", memoryLimit, outputLimit),
        dictionary == null ? ReadDictionary.NONE : dictionary.forReading(),
        concatenated);
  }
}
