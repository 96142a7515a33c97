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
  private final int shortestUnique;

  public Occurrences(Dawg dawg) {
    int limit = dawg.states().limit();
    counts = new int[limit];
    firstEnds = new int[limit];
    lastEnds = new int[limit];
    rangeLimits = new int[limit];
    ends = new int[dawg.length() + 1];
    int[] order = dawg.statesByLength();
    sumSubtrees(dawg, order);
    layOutRanges(dawg, order);

    long factors = 0;
    int repeated = Dawg.ROOT;
    int unique = dawg.last();
    for (int state : order) {
      factors += dawg.longest(state) - dawg.shortest(state) + 1;
      if (counts[state] > 1
          && beats(state, repeated, dawg.longest(state) - dawg.longest(repeated))) {
        repeated = state;
      }
      if (counts[state] == 1
          && beats(state, unique, dawg.shortest(unique) - dawg.shortest(state))) {
        unique = state;
      }
    }
    distinctFactors = factors - 1;
    longestRepeated = repeated;
    shortestUnique = unique;
  }

  private void sumSubtrees(Dawg dawg, int[] order) {
    Arrays.fill(firstEnds, Integer.MAX_VALUE);
    for (int i = order.length - 1; i >= 0; i--) {
      int state = order[i];
      if (dawg.isPrefix(state)) {
        include(state, 1, dawg.longest(state), dawg.longest(state));
      }
      if (state != Dawg.ROOT) {
        include(dawg.states().suffixLink(state), counts[state], firstEnds[state], lastEnds[state]);
      }
    }
  }

  /** Each limit starts at its range's beginning, and moves up as the children take their parts. */
  private void layOutRanges(Dawg dawg, int[] order) {
    for (int state : order) {
      if (state != Dawg.ROOT) {
        int parent = dawg.states().suffixLink(state);
        rangeLimits[state] = rangeLimits[parent];
        rangeLimits[parent] += counts[state];
      }
      if (dawg.isPrefix(state)) {
        ends[rangeLimits[state]++] = dawg.longest(state);
      }
    }
  }

  /** With no lead over its rival, the state that occurs first wins. */
  private boolean beats(int state, int rival, int lead) {
    return lead > 0 || (lead == 0 && firstEnds[state] < firstEnds[rival]);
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

  /** The state whose shortest string is the leftmost shortest factor that occurs once. */
  public int shortestUnique() {
    return shortestUnique;
  }
}
