package io.lzfa.index.core;

import java.util.Arrays;

/**
 * Where the strings of each state of a {@link Dawg} end, worked out in linear time and valid until
 * the text changes. A state's end positions are those of the prefix states in its subtree of suffix
 * links, so one array in the order of that tree holds each set as a range.
 */
public final class Occurrences {
  private final int[] counts;
  private final int[] firstEnds;
  private final int[] lastEnds;
  private final int[] rangeLimits;
  private final int[] ends;
  private final long distinctFactors;
  private final int longestRepeated;

  public Occurrences(Dawg dawg) {
    States states = dawg.states();
    int[] order = dawg.statesByLength();
    counts = new int[states.limit()];
    firstEnds = new int[states.limit()];
    lastEnds = new int[states.limit()];
    Arrays.fill(firstEnds, Integer.MAX_VALUE);
    long factors = 0;
    int repeated = Dawg.ROOT;
    for (int i = order.length - 1; i >= 0; i--) {
      int state = order[i];
      int length = dawg.longest(state);
      if (dawg.isPrefix(state)) {
        include(state, 1, length, length);
      }
      if (state != Dawg.ROOT) {
        int parent = states.suffixLink(state);
        include(parent, counts[state], firstEnds[state], lastEnds[state]);
        factors += length - dawg.longest(parent);
      }
      int longest = dawg.longest(repeated);
      if (counts[state] > 1
          && (length > longest || (length == longest && firstEnds[state] < firstEnds[repeated]))) {
        repeated = state;
      }
    }
    distinctFactors = factors;
    longestRepeated = repeated;

    // Each limit starts at its range's beginning, and moves up as the children take their parts.
    rangeLimits = new int[states.limit()];
    ends = new int[dawg.length() + 1];
    for (int state : order) {
      if (state != Dawg.ROOT) {
        rangeLimits[state] = rangeLimits[states.suffixLink(state)];
        rangeLimits[states.suffixLink(state)] += counts[state];
      }
      if (dawg.isPrefix(state)) {
        ends[rangeLimits[state]++] = dawg.longest(state);
      }
    }
  }

  private void include(int state, int count, int firstEnd, int lastEnd) {
    counts[state] += count;
    firstEnds[state] = Math.min(firstEnds[state], firstEnd);
    lastEnds[state] = Math.max(lastEnds[state], lastEnd);
  }

  public int count(int state) {
    return counts[state];
  }

  public int firstEnd(int state) {
    return firstEnds[state];
  }

  public int lastEnd(int state) {
    return lastEnds[state];
  }

  /** A new array of the state's end positions, in no particular order. */
  public int[] ends(int state) {
    return Arrays.copyOfRange(ends, rangeLimits[state] - counts[state], rangeLimits[state]);
  }

  /** The number of different factors, the empty one left out. */
  public long distinctFactors() {
    return distinctFactors;
  }

  /** The state of the leftmost longest factor that occurs twice. */
  public int longestRepeated() {
    return longestRepeated;
  }
}
