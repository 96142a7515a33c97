package io.lzfa.match;

import static io.lzfa.bytes.Loops.isBelow;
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
final class StampedAutomaton {
  /** A pool this small stays in the cache by itself. */
  private static final int CACHED_UNITS = 1 << 15;

  /** The prefetcher goes out while the last so many batches added a unit for every five bytes. */
  private static final int NOVELTY_BATCHES = 16;

  private static final int MIN_NOVELTY = NOVELTY_BATCHES * Prefetcher.BATCH / 5;

  private final int lengthCap;
  private final StatePool pool;
  private final Prefetcher prefetcher;
  private final int[] pairStates = new int[1 << 16];

  /** The first pairs that got a state, so that a short text is forgotten quickly. */
  private final char[] pairs = new char[1 << 10];

  private int pairCount;

  /** The positions after which bytes were passed over. Their leaves have no transition. */
  private final BitSet gaps = new BitSet();

  /** The suffix path, longest strings first. Its states get their stamps when it moves on. */
  private final int[] path;

  private int depth;

  private int position;
  private int firstPairEnd;
  private int horizon;
  private int prefetched;
  private int unitsAtLastBatch;
  private int novelty;

  StampedAutomaton(int lengthCap, int maxUnits) {
    this.lengthCap = lengthCap;
    pool = new StatePool(maxUnits);
    prefetcher = new Prefetcher(pool, pairStates);
    path = new int[lengthCap + 1];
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
    if (pairCount > pairs.length) {
      Arrays.fill(pairStates, NONE);
    } else {
      for (int i = 0; i < pairCount; i++) {
        pairStates[pairs[i]] = NONE;
      }
    }
    pairCount = 0;
    gaps.clear();
    depth = 0;
    position = 0;
    firstPairEnd = MIN_LENGTH;
    horizon = 1;
    prefetched = MIN_LENGTH;
    novelty = 0;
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

  /** Passes over the text up to {@code next}; no string spans the gap. */
  void skipTo(int next) {
    stampPath();
    if (position > 0) {
      gaps.set(position);
    }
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

  /**
   * Takes in the next byte of the text, and adds the matches that end with it as one position.
   *
   * <p>It goes down the path once. The states that lack the byte's transition come first, and get
   * one to the new leaf. The others' targets are the new path, and their stamps are the matches.
   *
   * @param window the longest distance that is listed
   */
  void append(byte[] text, int window, Matches matches) {
    int label = text[position] & 0xFF;
    int end = ++position;
    if (end < firstPairEnd) {
      matches.endPosition();
      return;
    }
    int index = 0;
    // A state that holds only a string as long as the cap has nothing to extend.
    if (depth > 1 && pool.length(path[1]) == lengthCap - 1) {
      pool.setStamp(path[index++], end - 1);
    }
    int transition = NONE;
    for (; isBelow(index, depth); index++) {
      pool.setStamp(path[index], end - 1);
      transition = pool.transitionOrAdd(path[index], label, -end);
      if (transition != NONE) {
        break;
      }
    }

    int entry = matches.open(depth + 1);
    int listed = Math.max(0, end - window - 1);
    int kept = 0;
    if (transition != NONE) {
      int length = Math.min(pool.length(path[index]) + 1, lengthCap);
      int original = pool.target(transition);
      int split = split(text, original, length);
      int target = split;
      int previous = NONE;
      // No branch in here but the loop's own, since none could be predicted.
      while (true) {
        pool.setTarget(transition, target);
        path[kept] = target;
        kept += isNonZero(target ^ previous);
        previous = target;
        int earlier = pool.stamp(target);
        matches.set(entry, length, end - earlier);
        int nearer = (listed - earlier) >> 31;
        entry -= nearer;
        listed += (earlier - listed) & nearer;
        if (!isBelow(++index, depth)) {
          break;
        }
        int source = path[index];
        pool.setStamp(source, end - 1);
        length = pool.length(source) + 1;
        transition = pool.knownTransition(source, label);
        target = pool.target(transition);
        target ^= (original ^ split) & (isNonZero(target ^ original) - 1);
      }
    }
    int pair = pairState(pairBefore(text, end));
    path[kept] = pair;
    depth = kept + 1;
    matches.set(entry, MIN_LENGTH, end - pool.stamp(pair));
    matches.endPosition(entry + ((listed - pool.stamp(pair)) >>> 31));
  }

  private static int isNonZero(int value) {
    return (value | -value) >>> 31;
  }

  /**
   * The state for the strings of the deepest target up to {@code length}, with its stamp. Only that
   * target can hold longer ones, which are no suffix of the text and stay behind.
   */
  private int split(byte[] text, int target, int length) {
    if (target > 0) {
      return pool.length(target) == length ? target : pool.cloneState(target, length);
    }
    int leafEnd = -target;
    return gaps.get(leafEnd)
        ? pool.newState(length, leafEnd)
        : pool.newState(length, leafEnd, text[leafEnd] & 0xFF, target - 1);
  }

  /** Brings the path's stamps up to date, as the next append would. */
  void stampPath() {
    for (int i = 0; i < depth; i++) {
      pool.setStamp(path[i], position);
    }
  }

  int knownPairState(int pair) {
    return pairStates[pair];
  }

  private int pairState(int pair) {
    int state = pairStates[pair];
    if (state == NONE) {
      state = pool.newState(MIN_LENGTH, 0);
      pairStates[pair] = state;
      pairs[pairCount % pairs.length] = (char) pair;
      pairCount = Math.min(pairCount, pairs.length) + 1;
    }
    return state;
  }

  /**
   * L-DELETE of all the end positions before {@code newHorizon}, at most {@link #position}. The
   * strings that ended nowhere else are exactly those of the states stamped before it.
   */
  void deleteLeft(byte[] text, int newHorizon) {
    stampPath();
    horizon = newHorizon;
    pool.deleteBefore(horizon, text, pairStates);
    for (int i = 0; i < depth; i++) {
      path[i] = pool.renamed(path[i]);
    }
  }

  /** Lowers every position by {@code shift}, which leaves a pair of bytes before the horizon. */
  void rebase(int shift) {
    pool.rebase(shift);
    position -= shift;
    horizon -= shift;
    prefetched -= shift;
  }
}
