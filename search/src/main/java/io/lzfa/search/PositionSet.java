package io.lzfa.search;

/**
 * An ordered set of positions: a bitmap under summary bitmaps, 64 words to a word. It does the job
 * of the paper's van Emde Boas tree, and is at most six levels high.
 */
final class PositionSet {
  private final long[][] levels;

  /** An empty set for the positions 0 to {@code max}. */
  PositionSet(int max) {
    int bits = 32 - Integer.numberOfLeadingZeros(max | 1);
    levels = new long[(bits + 5) / 6][];
    int last = max;
    for (int level = 0; level < levels.length; level++) {
      last >>>= 6;
      levels[level] = new long[last + 1];
    }
  }

  void add(int position) {
    int index = position;
    for (long[] words : levels) {
      words[index >>> 6] |= 1L << index;
      index >>>= 6;
    }
  }

  void remove(int position) {
    int index = position;
    for (long[] words : levels) {
      words[index >>> 6] &= ~(1L << index);
      index >>>= 6;
      if (words[index] != 0) {
        return;
      }
    }
  }

  /** The greatest member below a position. There must be one. */
  int before(int position) {
    int level = 0;
    int index = position;
    long word;
    while ((word = levels[level][index >>> 6] & ~(-1L << index)) == 0) {
      index >>>= 6;
      level++;
    }
    index = (index | 63) - Long.numberOfLeadingZeros(word);
    while (level-- > 0) {
      index = (index << 6 | 63) - Long.numberOfLeadingZeros(levels[level][index]);
    }
    return index;
  }

  /** The least member above a position. There must be one. */
  int after(int position) {
    int level = 0;
    int index = position;
    long word;
    while ((word = levels[level][index >>> 6] & (-2L << index)) == 0) {
      index >>>= 6;
      level++;
    }
    index = (index & ~63) + Long.numberOfTrailingZeros(word);
    while (level-- > 0) {
      index = (index << 6) + Long.numberOfTrailingZeros(levels[level][index]);
    }
    return index;
  }
}
