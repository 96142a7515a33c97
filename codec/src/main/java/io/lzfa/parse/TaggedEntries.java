package io.lzfa.parse;

import static io.lzfa.parse.HashParser.word;

/**
 * Table entries that are a position plus a tag of further hash bits, high up. Subtracting the
 * entries of equal words gives their distance, and those of others seldom anything in reach, so the
 * text is hardly ever loaded in vain.
 */
final class TaggedEntries {
  private static final int TAG_SHIFT = 24;
  private static final int MAX_REACH = 1 << (TAG_SHIFT - 1);

  private TaggedEntries() {}

  /** The longest distance that such entries can tell, within a window. */
  static int reach(int window) {
    return Math.min(window, MAX_REACH);
  }

  /** The top bits of the hash are left to choose the slot. */
  private static int entry(long hash, int at) {
    return ((int) (hash >>> Integer.SIZE) << TAG_SHIFT) + at;
  }

  /** Enters a position, and returns the distance to the one before it, which may be nonsense. */
  static int exchange(int[] table, int shift, long hash, int at) {
    int slot = (int) (hash >>> shift);
    int entry = entry(hash, at);
    int distance = entry - table[slot];
    table[slot] = entry;
    return distance;
  }

  /** Whether the difference of two entries can be the distance of a copy at a position. */
  static boolean isInReach(int at, int distance, int reach) {
    return ((distance - 1) | (reach - distance) | (at - distance)) >= 0;
  }

  /** Whether it is also that of a match for the word there. */
  static boolean isMatch(byte[] text, int at, long word, int distance, int reach) {
    return isInReach(at, distance, reach) && (int) word == (int) word(text, at - distance);
  }
}
