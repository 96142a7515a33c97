package io.lzfa.zstd;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.read.ReadDictionary;
import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.write.Trainer;
import io.lzfa.format.zstd.write.WriteDictionary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text and tables that writer and reader both have beforehand, which makes small messages much
 * smaller. Immutable and safe to share between threads. What it takes to use a dictionary is
 * prepared once and kept here, so keep the object.
 */
public final class ZstdDictionary {
  /** A writer holds the dictionary and a chunk in one array. */
  private static final int MAX_BYTES = 512 << 20;

  private final Dictionary dictionary;
  private final ReadDictionary forReading;

  /** Made on first use, which spares a mere reader its memory. */
  private volatile @Nullable WriteDictionary forWriting;

  private ZstdDictionary(Dictionary dictionary) {
    this.dictionary = dictionary;
    forReading = new ReadDictionary(dictionary);
  }

  /**
   * {@return the dictionary in these bytes}
   *
   * @param bytes a dictionary in zstd's format, or any other 8 bytes or more as raw content; they
   *     are copied
   * @throws IllegalArgumentException if they are too few or over 512 MiB, or start as zstd's format
   *     does and then break its rules
   */
  public static ZstdDictionary of(byte[] bytes) {
    try {
      return new ZstdDictionary(Dictionary.parse(copyOf(bytes)));
    } catch (MalformedDataException e) {
      throw new IllegalArgumentException("not a valid Zstandard dictionary: " + e.getMessage(), e);
    }
  }

  /**
   * {@return a dictionary that is mere content, even if it starts as zstd's format does} That is
   * how {@code zstd --patch-from} takes the old version of a file.
   *
   * @param content any bytes, or none; they are copied
   * @throws IllegalArgumentException if they are over 512 MiB
   */
  public static ZstdDictionary ofRawContent(byte[] content) {
    return new ZstdDictionary(Dictionary.raw(copyOf(content)));
  }

  private static byte[] copyOf(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException(
          "a dictionary holds at most 512 MiB, not " + bytes.length + " bytes");
    }
    return bytes.clone();
  }

  /**
   * {@return a dictionary in zstd's format for messages like the samples} It holds the pieces that
   * occur in the most samples, and is smaller than asked if they have no more in common. The same
   * samples give the same dictionary.
   *
   * @param samples whole messages, at least 8; some hundred times the size in all is best
   * @param size the most bytes that the dictionary may have, from 512 to 4 MiB
   * @throws IllegalArgumentException if the size is out of range, or the samples are too few or
   *     have nothing in common
   */
  public static ZstdDictionary train(List<byte[]> samples, int size) {
    return new ZstdDictionary(Trainer.train(samples, size));
  }

  /** {@return a copy of the dictionary as a file would hold it} */
  public byte[] bytes() {
    return dictionary.bytes().clone();
  }

  /** {@return the number by which frames name this dictionary, or 0 for raw content} */
  public long id() {
    return Integer.toUnsignedLong(dictionary.id());
  }

  int length() {
    return dictionary.bytes().length;
  }

  WriteDictionary forWriting() {
    WriteDictionary built = forWriting;
    if (built == null) {
      built = new WriteDictionary(dictionary);
      forWriting = built;
    }
    return built;
  }

  ReadDictionary forReading() {
    return forReading;
  }
}
