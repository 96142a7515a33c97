package io.lzfa.zstd;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.read.ReadDictionary;
import io.lzfa.format.zstd.spec.Dictionary;

/**
 * Text and tables that writer and reader both have beforehand, which makes small messages much
 * smaller. Immutable and safe to share between threads. What it takes to use a dictionary is
 * prepared once and kept here, so keep the object.
 */
public final class ZstdDictionary {
  private final Dictionary dictionary;
  private final ReadDictionary forReading;

  private ZstdDictionary(Dictionary dictionary) {
    this.dictionary = dictionary;
    forReading = new ReadDictionary(dictionary);
  }

  /**
   * {@return the dictionary in these bytes}
   *
   * @param bytes a dictionary in zstd's format, or any other 8 bytes or more as raw content; they
   *     are copied
   * @throws IllegalArgumentException if they are too few, or start as zstd's format does and then
   *     break its rules
   */
  public static ZstdDictionary of(byte[] bytes) {
    try {
      return new ZstdDictionary(Dictionary.parse(bytes.clone()));
    } catch (MalformedDataException e) {
      throw new IllegalArgumentException("not a valid Zstandard dictionary: " + e.getMessage(), e);
    }
  }

  /** {@return a copy of the dictionary as a file would hold it} */
  public byte[] bytes() {
    return dictionary.bytes().clone();
  }

  /** {@return the number by which frames name this dictionary, or 0 for raw content} */
  public long id() {
    return Integer.toUnsignedLong(dictionary.id());
  }

  ReadDictionary forReading() {
    return forReading;
  }
}
