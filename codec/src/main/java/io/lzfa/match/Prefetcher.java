package io.lzfa.match;

/**
 * Brings into the cache what the next appends will visit; it changes nothing.
 *
 * <p>One append must wait for the states of the one before, so by itself it suffers two or three
 * cache misses in a row. But the strings that start at different positions are independent. The
 * prefetcher walks a batch of them down the automaton in step, and the misses of a step all
 * overlap.
 */
final class Prefetcher {
  /** What a batch visits must fit the first-level cache. */
  static final int BATCH = 128;

  /** With fewer walks than this left, too few misses overlap to pay for the walking. */
  private static final int MIN_WALKS = 12;

  /** Longer strings are few, and their states were mostly made one after the other. */
  private static final int MAX_STEPS = 5;

  private final StatePool pool;
  private final int[] pairStates;

  // Each walk stands at a state, before the label at a position.
  private final int[] states = new int[BATCH + MatchFinder.MAX_LENGTH_CAP + 1];
  private final int[] positions = new int[states.length];
  private final int[] units = new int[states.length];

  /** Keeps the loads from being optimised away. */
  int fetched;

  Prefetcher(StatePool pool, int[] pairStates) {
    this.pool = pool;
    this.pairStates = pairStates;
  }

  /** Prepares for appending {@code text[from, to)}, at most a batch, to the given suffix path. */
  void run(byte[] text, int from, int to, int[] path, int depth) {
    int walks = 0;
    for (int i = depth - 1; i >= 0; i--) {
      states[walks] = path[i];
      positions[walks++] = from;
    }
    for (int end = from + 1; end < to; end++) {
      states[walks] = pairStates[StampedAutomaton.pairBefore(text, end)];
      positions[walks++] = end;
    }
    for (int steps = MAX_STEPS; walks >= MIN_WALKS && steps > 0; steps--) {
      fetch(text, walks);
      walks = step(text, walks, to);
    }
  }

  private void fetch(byte[] text, int walks) {
    int sum = 0;
    for (int i = 0; i < walks; i++) {
      sum += pool.stamp(states[i]);
    }
    for (int i = 0; i < walks; i++) {
      units[i] = pool.unitFor(states[i], text[positions[i]] & 0xFF);
    }
    for (int i = 0; i < walks; i++) {
      sum += pool.stamp(units[i]);
    }
    fetched += sum;
  }

  /** Advances each walk, without branches; keeps those that are still in explicit states. */
  private int step(byte[] text, int walks, int to) {
    int kept = 0;
    int footprint = 0;
    int sum = 0;
    for (int i = 0; i < walks; i++) {
      int position = positions[i];
      int target = pool.targetIn(units[i], text[position] & 0xFF);
      sum += text[-target & (target >> 31)];
      // A walk that steps into the last one's footprint would only follow it.
      int apart = target ^ footprint;
      footprint = states[i];
      states[kept] = target;
      positions[kept] = position + 1;
      kept += (-target & (position + 1 - to) & (apart | -apart)) >>> 31;
    }
    fetched += sum;
    return kept;
  }
}
