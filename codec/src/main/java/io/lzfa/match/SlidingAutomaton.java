package io.lzfa.match;

import static io.lzfa.match.MatchFinder.MIN_LENGTH;
import static io.lzfa.match.StatePool.NONE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A factor automaton of the strings, of 2 bytes up to a cap, that end inside a sliding window.
 *
 * <p>It departs from the canonical automaton where that buys speed:
 *
 * <ul>
 *   <li>The suffix path of the newest position is kept in an array and advanced as a whole. Its
 *       cache misses overlap, and states need no suffix link.
 *   <li>Each pair of bytes has a state of its own, found in a table; paths start there.
 *   <li>The strings that ended only once, at position p, are the implicit leaf -p. The text gives
 *       its one transition.
 *   <li>{@link #deleteLeft} removes many positions at once and does not merge the states that are
 *       left with equal end positions. They go when their stamps expire.
 * </ul>
 */
final class SlidingAutomaton {
  /** A pool this small stays in the cache by itself. */
  private static final int CACHED_UNITS = 1 << 15;

  /** The prefetcher goes out while the last so many batches added a unit for every five bytes. */
  private static final int NOVELTY_BATCHES = 16;

  private static final int MIN_NOVELTY = NOVELTY_BATCHES * Prefetcher.BATCH / 5;

  private final int lengthCap;
  private final StatePool pool;
  private final Prefetcher prefetcher;
  private final int[] pairStates = new int[1 << 16];

  /** The positions after which bytes were passed over. Their leaves have no transition. */
  private final BitSet gaps = new BitSet();

  // The suffix path, shortest strings first, and where each of its states had ended before.
  private final int[] path;
  private final int[] earlierEnds;
  private int depth;

  // Scratch of append: the states that it leaves, and the transitions that it follows.
  private final int[] sources;
  private final int[] followed;

  private int position;
  private int firstPairEnd;
  private int horizon;
  private int prefetched;
  private int unitsAtLastBatch;
  private int novelty;

  SlidingAutomaton(int lengthCap, int maxUnits) {
    this.lengthCap = lengthCap;
    pool = new StatePool(maxUnits);
    prefetcher = new Prefetcher(pool, pairStates);
    path = new int[lengthCap];
    earlierEnds = new int[lengthCap + 1];
    sources = new int[lengthCap];
    followed = new int[lengthCap];
    clear();
  }

  /**
   * The most units that one {@link #append} takes: each state of the path may double twice over.
   */
  static int unitsPerAppend(int lengthCap) {
    return 2 * StatePool.MAX_STATE_UNITS * (lengthCap + 1);
  }

  static int pairBefore(byte[] text, int end) {
    return (text[end - 2] & 0xFF) << 8 | (text[end - 1] & 0xFF);
  }

  void clear() {
    pool.clear();
    Arrays.fill(pairStates, NONE);
    gaps.clear();
    depth = 0;
    position = 0;
    firstPairEnd = MIN_LENGTH;
    horizon = 1;
    prefetched = MIN_LENGTH;
  }

  StatePool pool() {
    return pool;
  }

  /** The end of the text taken in so far. */
  int position() {
    return position;
  }

  /** The first end position that has not been deleted. */
  int horizon() {
    return horizon;
  }

  /** How many states the suffix path has. */
  int depth() {
    return depth;
  }

  /** The length of the longest string of a state on the suffix path. */
  int length(int index) {
    return pool.length(path[index]);
  }

  /**
   * Where a state on the suffix path last ended before the newest position, or 0 if nowhere. It is
   * 0 just past the path, too.
   */
  int earlierEnd(int index) {
    return earlierEnds[index];
  }

  /** Passes over the text up to {@code next}; no string spans the gap. */
  void skipTo(int next) {
    gaps.set(position);
    depth = 0;
    position = next;
    firstPairEnd = next + MIN_LENGTH;
  }

  /** Speeds up the coming appends; call it before each. It may read {@code text[0, available)}. */
  void prefetch(byte[] text, int available) {
    if (position >= prefetched) {
      // Text that adds few states has been seen lately, and its states are in the cache.
      int added = Math.max(0, pool.usedUnits() - unitsAtLastBatch);
      unitsAtLastBatch = pool.usedUnits();
      novelty += added - novelty / NOVELTY_BATCHES;
      prefetched = position + Math.min(available - position, Prefetcher.BATCH);
      if (pool.usedUnits() > CACHED_UNITS && novelty > MIN_NOVELTY) {
        prefetcher.run(text, position, prefetched, path, depth);
      }
    }
  }

  /** Takes in the next byte of the text. */
  void append(byte[] text) {
    int label = text[position] & 0xFF;
    int end = ++position;
    if (end < firstPairEnd) {
      return;
    }
    int sourceCount = depth;
    // A state that holds only a string as long as the cap has nothing to extend.
    if (sourceCount > 1 && length(sourceCount - 2) == lengthCap - 1) {
      sourceCount--;
    }
    int found = advancePath(sourceCount, label, pairState(pairBefore(text, end)));
    for (int i = found; i < sourceCount; i++) {
      pool.addTransition(sources[i], label, -end);
    }
    if (found > 0) {
      splitDeepest(text, found);
    }
    for (int i = 0; i < depth; i++) {
      pool.setStamp(path[i], end);
    }
  }

  private int pairState(int pair) {
    int state = pairStates[pair];
    if (state == NONE) {
      state = pool.newState(MIN_LENGTH);
      pairStates[pair] = state;
    }
    return state;
  }

  /**
   * Replaces the path by {@code pairState} and the distinct targets of its states. Returns how many
   * of them have the transition; those are always the shallow ones.
   */
  private int advancePath(int sourceCount, int label, int pairState) {
    System.arraycopy(path, 0, sources, 0, sourceCount);
    path[0] = pairState;
    earlierEnds[0] = pool.stamp(pairState);
    int deepest = 0;
    int previous = NONE;
    int found = 0;
    for (; found < sourceCount; found++) {
      int transition = pool.transition(sources[found], label);
      if (transition == NONE) {
        break;
      }
      followed[found] = transition;
      int target = pool.target(transition);
      int change = target ^ previous;
      deepest += (change | -change) >>> 31;
      previous = target;
      path[deepest] = target;
      // No branch waits for this load, so the misses of all the targets overlap.
      earlierEnds[deepest] = pool.stamp(target & ~(target >> 31));
    }
    depth = deepest + 1;
    earlierEnds[depth] = 0;
    return found;
  }

  /** Only the deepest target can hold strings that are no suffix of the text. They stay behind. */
  private void splitDeepest(byte[] text, int found) {
    int target = path[depth - 1];
    int length = Math.min(pool.length(sources[found - 1]) + 1, lengthCap);
    int clone;
    if (target < 0) {
      int leafEnd = -target;
      clone = pool.newState(length);
      if (!gaps.get(leafEnd)) {
        pool.addTransition(clone, text[leafEnd] & 0xFF, target - 1);
      }
      earlierEnds[depth - 1] = leafEnd;
    } else if (pool.length(target) == length) {
      return;
    } else {
      clone = pool.cloneState(target, length);
    }
    for (int i = found - 1; i >= 0 && pool.target(followed[i]) == target; i--) {
      pool.setTarget(followed[i], clone);
    }
    path[depth - 1] = clone;
  }

  /**
   * L-DELETE of all the end positions before {@code newHorizon}, at most {@link #position}. The
   * strings that ended nowhere else are exactly those of the states stamped before it.
   */
  void deleteLeft(byte[] text, int newHorizon) {
    horizon = newHorizon;
    pool.deleteBefore(horizon, text, pairStates);
    for (int i = 0; i < depth; i++) {
      path[i] = pool.renamed(path[i]);
    }
  }
}
