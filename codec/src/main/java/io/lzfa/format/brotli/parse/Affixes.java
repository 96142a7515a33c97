package io.lzfa.format.brotli.parse;

import io.lzfa.format.brotli.spec.StaticDictionary;
import io.lzfa.format.brotli.spec.Transform;

/** Finds the transforms whose prefix and suffix stand around a stem in the text. */
final class Affixes {
  /** Stands for the byte beside a stem where the text has none. */
  private static final int NO_BYTE = 256;

  /** For each change, the numbers of the transforms that make it; none has over 64. */
  private final int[][] transforms = new int[Transform.CHANGES][Long.SIZE];

  // For each change and neighbouring byte, a bit for each of those transforms that may fit.
  private final long[][] fitBefore = new long[Transform.CHANGES][NO_BYTE + 1];
  private final long[][] fitAfter = new long[Transform.CHANGES][NO_BYTE + 1];

  Affixes() {
    int[] counts = new int[Transform.CHANGES];
    for (int number = 0; number < Transform.ALL.size(); number++) {
      Transform transform = Transform.ALL.get(number);
      int change = transform.change();
      long bit = 1L << counts[change];
      transforms[change][counts[change]++] = number;
      admit(fitBefore[change], transform.prefix(), transform.prefix().length() - 1, bit);
      admit(fitAfter[change], transform.suffix(), 0, bit);
    }
  }

  private static void admit(long[] fits, String affix, int nearest, long bit) {
    for (int neighbour = 0; neighbour <= NO_BYTE; neighbour++) {
      fits[neighbour] |= affix.isEmpty() || affix.charAt(nearest) == neighbour ? bit : 0;
    }
  }

  /** Adds the references within {@code text[from, to)} to the stem at {@code [start, end)}. */
  void add(
      int change,
      int wordLength,
      int index,
      byte[] text,
      int from,
      int start,
      int end,
      int to,
      WordReferences out) {
    long fitting =
        fitBefore[change][start > from ? text[start - 1] & 0xFF : NO_BYTE]
            & fitAfter[change][end < to ? text[end] & 0xFF : NO_BYTE];
    for (; fitting != 0; fitting &= fitting - 1) {
      int number = transforms[change][Long.numberOfTrailingZeros(fitting)];
      Transform transform = Transform.ALL.get(number);
      int first = start - transform.prefix().length();
      int limit = end + transform.suffix().length();
      if (first >= from
          && limit <= to
          && stands(transform.prefix(), text, first)
          && stands(transform.suffix(), text, end)) {
        out.add(first, limit, wordLength, StaticDictionary.wordId(wordLength, index, number));
      }
    }
  }

  private static boolean stands(String affix, byte[] text, int at) {
    for (int i = 0; i < affix.length(); i++) {
      if (affix.charAt(i) != (text[at + i] & 0xFF)) {
        return false;
      }
    }
    return true;
  }
}
