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
  static int entry(long hash, int at) {
    return ((int) (hash >>> Integer.SIZE) << TAG_SHIFT) + at;
  }

  /**
   * Whether the difference of two entries is the distance of a match for the word at a position.
   */
  static boolean isMatch(byte[] text, int at, long word, int distance, int reach) {
    return ((distance - 1) | (reach - distance) | (at - distance)) >= 0
        && (int) word == (int) word(text, at - distance);
  }
}
