package io.lzfa.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps the search for longest matches linear. An attempt may read far past the end of its match,
 * and the next one would read the same text again. But the states that it had there led to no
 * match, so they are noted at checkpoints, and an attempt that has no others stops. Each attempt
 * that passes a checkpoint adds an NFA state to it, which bounds their number.
 */
final class DeadEnds {
  /** Bytes between checkpoints: more than a word has, so that most attempts meet none. */
  static final int SPACING = 16;

  private Map<Integer, int[]> statesAt = new HashMap<>();
  private int firstKept;

  /** The first checkpoint that is at least {@link #SPACING} bytes after a position. */
  static long firstAfter(int position) {
    return (position / SPACING + 2L) * SPACING;
  }

  /** Notes sorted NFA states at a checkpoint, and returns whether any of them is new there. */
  boolean add(int position, int[] states) {
    int[] known = statesAt.putIfAbsent(position / SPACING, states);
    if (known == null) {
      return true;
    }
    int count = 0;
    int[] union = known;
    for (int state : states) {
      if (Arrays.binarySearch(known, state) < 0) {
        union = count == 0 ? Arrays.copyOf(known, known.length + states.length) : union;
        union[known.length + count++] = state;
      }
    }
    if (count > 0) {
      union = Arrays.copyOf(union, known.length + count);
      Arrays.sort(union);
      statesAt.put(position / SPACING, union);
    }
    return count > 0;
  }

  /** Frees the checkpoints that no attempt from this position on can meet. */
  void forgetBefore(int position) {
    for (; firstKept < position / SPACING; firstKept++) {
      statesAt.remove(firstKept);
    }
  }

  /** Forgets all, for a text that starts at the given position. */
  void reset(int position) {
    if (!statesAt.isEmpty()) {
      statesAt = new HashMap<>(); // Clearing would cost the size that the longest line left.
    }
    firstKept = position / SPACING;
  }
}
