package io.lzfa.searching;

import java.util.Arrays;

/**
 * Remembers the last 32-bit word of each hash. The hash is the top of a product that loses nothing,
 * so an entry needs only the rest of it. Its top bits say in which round it was made, and so the
 * table is emptied without being cleared.
 */
public final class SeenWords {
  private final int shift;
  private int[] entries = {};
  private int round;

  /** Makes a table of 2 to this power entries, which takes no memory before its first round. */
  public SeenWords(int bits) {
    shift = Integer.SIZE - bits;
  }

  /** Forgets all words. This must come first. */
  public void startRound() {
    if (entries.length == 0) {
      entries = new int[1 << (Integer.SIZE - shift)];
    }
    round += 1 << shift;
    if (round == 0) {
      Arrays.fill(entries, 0);
      round = 1 << shift;
    }
  }

  /** Takes note of a word, and returns 1 if it was known, or else 0. */
  public int remember(int word) {
    int product = word * 0x9E37_79B1;
    int entry = round | (product & ((1 << shift) - 1));
    int known = entries[product >>> shift] == entry ? 1 : 0;
    entries[product >>> shift] = entry;
    return known;
  }
}
