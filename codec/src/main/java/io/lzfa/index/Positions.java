package io.lzfa.index;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts the indexes' answers in the form that they all return. */
final class Positions {
  private Positions() {}

  static int[] ofEmptyPattern(int textLength) {
    return IntStream.rangeClosed(0, textLength).toArray();
  }

  /** Turns end positions into sorted start positions, in place. */
  static int[] fromEnds(int[] ends, int patternLength) {
    Arrays.setAll(ends, i -> ends[i] - patternLength);
    Arrays.sort(ends);
    return ends;
  }
}
