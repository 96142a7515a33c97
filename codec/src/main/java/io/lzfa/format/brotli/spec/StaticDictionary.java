package io.lzfa.format.brotli.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The words that every Brotli decoder knows (section 8). The build makes a class of them, since
 * shrinkers and native images lose a resource unless they are told of it.
 */
public final class StaticDictionary {
  public static final int MIN_LENGTH = 4;
  public static final int MAX_LENGTH = 24;

  /** The longest word, with the longest prefix and suffix. */
  public static final int MAX_TRANSFORMED = MAX_LENGTH + 13;

  /** The bytes of all words. */
  public static final int SIZE = 122_784;

  private static final long CRC = 0x5136cb04L;
  private static final int[] INDEX_BITS = {
    0, 0, 0, 0, 10, 10, 11, 11, 10, 10, 10, 10, 10, 9, 9, 8, 7, 7, 8, 7, 7, 6, 6, 5, 5
  };

  private static volatile @Nullable StaticDictionary loaded;

  private final byte[] words;
  private final int[] offsets = new int[MAX_LENGTH + 1];

  /** Takes the bytes of appendix A; any others would make streams that decode to the wrong text. */
  StaticDictionary(byte[] words) {
    CRC32 crc = new CRC32();
    crc.update(words);
    if (crc.getValue() != CRC) {
      throw new IllegalStateException("Brotli's dictionary in the lzfa jar is damaged");
    }
    this.words = words;
    for (int length = MIN_LENGTH; length < MAX_LENGTH; length++) {
      offsets[length + 1] = offsets[length] + length * count(length);
    }
  }

  /** The one copy, which is read when it is first needed. */
  public static StaticDictionary load() {
    StaticDictionary dictionary = loaded;
    if (dictionary == null) {
      dictionary = new StaticDictionary(WordList.text().getBytes(ISO_8859_1));
      loaded = dictionary;
    }
    return dictionary;
  }

  /** How many words have a length. */
  public static int count(int length) {
    return 1 << INDEX_BITS[length];
  }

  /** What a reference adds to the first distance that lies beyond the window or the text. */
  public static int wordId(int length, int index, int transform) {
    return transform << INDEX_BITS[length] | index;
  }

  /** Whether a reference of this length, with this id, names a word in one of its forms. */
  public static boolean isWord(int length, int wordId) {
    return length >= MIN_LENGTH
        && length <= MAX_LENGTH
        && wordId >>> INDEX_BITS[length] < Transform.ALL.size();
  }

  /** Writes what a reference stands for at the start of {@code out}, and returns its length. */
  public int write(int length, int wordId, byte[] out) {
    int from = offsets[length] + (wordId & (count(length) - 1)) * length;
    return Transform.ALL.get(wordId >>> INDEX_BITS[length]).write(words, from, length, out);
  }

  public byte[] word(int length, int index) {
    int from = offsets[length] + index * length;
    return Arrays.copyOfRange(words, from, from + length);
  }
}
