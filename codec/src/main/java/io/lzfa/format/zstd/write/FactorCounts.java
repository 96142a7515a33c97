package io.lzfa.format.zstd.write;

import io.lzfa.index.core.Dawg;
import io.lzfa.index.core.States;
import java.util.Arrays;
import java.util.List;

/**
 * Tells, for the factors of a few lengths that end at each position of a text, in how many samples
 * they occur. The samples walk the text's factor automaton. A state has at most one factor of each
 * length, so state and length name a factor, wherever it occurs.
 */
final class FactorCounts {
  /** Short factors stand for what a copy saves at all, long ones for saving a second copy. */
  static final int[] LENGTHS = {6, 12, 24};

  /** The factor of a position that has too few bytes before it. Its count is 0. */
  private static final int NO_FACTOR = 0;

  /** For each position and length, the number of the factor that ends with that byte. */
  final int[] factors;

  /** For each factor, the samples that have it. */
  final int[] counts;

  private final Dawg automaton = new Dawg();
  private final States states = automaton.states();

  /** For each state and length, the number of its factor. */
  private final int[] numbers;

  // The walk: the longest factor that ends here, cut to the greatest length, and its suffixes.
  private int state;
  private int matched;
  private final int[] slots = new int[LENGTHS.length];

  /** Counts the samples' factors that are also in the candidates, which follow one another. */
  FactorCounts(List<byte[]> candidates, List<byte[]> samples) {
    for (byte[] candidate : candidates) {
      for (byte symbol : candidate) {
        automaton.append(symbol & 0xFF);
      }
    }
    numbers = new int[LENGTHS.length * states.stateCount()];
    factors = new int[LENGTHS.length * automaton.length()];
    counts = new int[number(candidates)];
    count(samples);
  }

  /** Numbers the factors as they first appear, and returns one more than the last number. */
  private int number(List<byte[]> candidates) {
    int next = NO_FACTOR + 1;
    int at = 0;
    for (byte[] candidate : candidates) {
      startWalk();
      for (byte symbol : candidate) {
        int found = step(symbol);
        for (int i = 0; i < found; i++) {
          if (numbers[slots[i]] == NO_FACTOR) {
            numbers[slots[i]] = next++;
          }
          factors[at + i] = numbers[slots[i]];
        }
        at += LENGTHS.length;
      }
    }
    return next;
  }

  private void count(List<byte[]> samples) {
    int[] lastSample = new int[counts.length];
    Arrays.fill(lastSample, -1);
    for (int sample = 0; sample < samples.size(); sample++) {
      startWalk();
      for (byte symbol : samples.get(sample)) {
        for (int i = step(symbol) - 1; i >= 0; i--) {
          int factor = numbers[slots[i]];
          counts[factor] += lastSample[factor] == sample ? 0 : 1;
          lastSample[factor] = sample;
        }
      }
    }
    counts[NO_FACTOR] = 0;
  }

  private void startWalk() {
    state = Dawg.ROOT;
    matched = 0;
  }

  /** Reads a byte, and returns how many of the lengths have a factor that ends with it. */
  private int step(byte symbol) {
    int next = states.next(state, symbol & 0xFF);
    while (next == States.NONE && state != Dawg.ROOT) {
      state = states.suffixLink(state);
      matched = automaton.longest(state);
      next = states.next(state, symbol & 0xFF);
    }
    if (next == States.NONE) {
      return 0;
    }
    matched = Math.min(matched + 1, LENGTHS[LENGTHS.length - 1]);
    state = shorten(next, matched);
    int found = 0;
    int suffix = state;
    for (int i = LENGTHS.length - 1; i >= 0; i--) {
      if (LENGTHS[i] <= matched) {
        suffix = shorten(suffix, LENGTHS[i]);
        slots[i] = LENGTHS.length * suffix + i;
        found++;
      }
    }
    return found;
  }

  /** The state of the suffix with a given length. */
  private int shorten(int from, int length) {
    int suffix = from;
    while (automaton.shortest(suffix) > length) {
      suffix = states.suffixLink(suffix);
    }
    return suffix;
  }
}
