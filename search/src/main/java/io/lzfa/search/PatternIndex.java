package io.lzfa.search;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Answers the two queries on a fixed pattern that a text cover needs: longest common prefixes in
 * constant time, and substring concatenation in O(log m). It is a suffix array with range minima
 * over its common-prefix lengths.
 */
class PatternIndex {
  static final int ABSENT = -1;

  private final byte[] pattern;
  private final int[] suffixes;
  private final int[] rank;

  /** minima[k][r] is the prefix length shared by the suffixes ranked r to r + 2^k. */
  private final int[][] minima;

  private final int[] byteOffset = new int[256];

  /** The pairs of adjacent bytes, which settle most concatenations that fail. */
  private final BitSet pairs = new BitSet();

  PatternIndex(byte[] pattern) {
    this.pattern = pattern;
    rank = new int[pattern.length];
    suffixes = new int[pattern.length];
    SuffixSorter.sort(pattern, pattern.length, suffixes);
    for (int i = 0; i < suffixes.length; i++) {
      rank[suffixes[i]] = i;
    }
    minima = rangeMinima(neighbourPrefixes());
    Arrays.fill(byteOffset, ABSENT);
    for (int i = 0; i < pattern.length; i++) {
      byteOffset[pattern[i] & 0xFF] = i;
      if (i > 0) {
        pairs.set(pair(i - 1, i));
      }
    }
  }

  /** An offset at which the pattern holds a byte, or {@link #ABSENT}. */
  int offsetOf(byte value) {
    return byteOffset[value & 0xFF];
  }

  /** The length of the longest common prefix of two suffixes, which may be empty. */
  int commonPrefix(int a, int b) {
    if (a == b) {
      return pattern.length - a;
    }
    if (a == pattern.length || b == pattern.length || pattern[a] != pattern[b]) {
      return 0;
    }
    int low = Math.min(rank[a], rank[b]);
    int high = Math.max(rank[a], rank[b]);
    int level = 31 - Integer.numberOfLeadingZeros(high - low);
    return Math.min(minima[level][low], minima[level][high - (1 << level)]);
  }

  /** An offset at which one non-empty substring is followed by another, or {@link #ABSENT}. */
  int concatenate(int left, int leftLength, int right, int rightLength) {
    if (leftLength > pattern.length - rightLength
        || !pairs.get(pair(left + leftLength - 1, right))) {
      return ABSENT;
    }
    if (commonPrefix(left + leftLength, right) >= rightLength) {
      return left;
    }
    int low = 0;
    int high = pattern.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int suffix = suffixes[middle];
      int order = compare(suffix, left, leftLength);
      if (order == 0) {
        order = compare(suffix + leftLength, right, rightLength);
      }
      if (order == 0) {
        return suffix;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ABSENT;
  }

  /** Orders a suffix against a substring; 0 if the suffix starts with it. */
  private int compare(int suffix, int offset, int length) {
    if (commonPrefix(suffix, offset) >= length) {
      return 0;
    }
    return suffix == pattern.length ? -1 : rank[suffix] - rank[offset];
  }

  private int pair(int first, int second) {
    return (pattern[first] & 0xFF) << 8 | (pattern[second] & 0xFF);
  }

  /** In text order, each suffix shares with its successor at most one byte less than the last. */
  private int[] neighbourPrefixes() {
    int length = pattern.length;
    int[] shared = new int[length - 1];
    int common = 0;
    for (int suffix = 0; suffix < length; suffix++) {
      if (rank[suffix] == length - 1) {
        common = 0;
        continue;
      }
      int other = suffixes[rank[suffix] + 1];
      while (Math.max(suffix, other) + common < length
          && pattern[suffix + common] == pattern[other + common]) {
        common++;
      }
      shared[rank[suffix]] = common;
      common = Math.max(0, common - 1);
    }
    return shared;
  }

  private static int[][] rangeMinima(int[] values) {
    int[][] levels = new int[32 - Integer.numberOfLeadingZeros(values.length | 1)][];
    levels[0] = values;
    for (int level = 1; level < levels.length; level++) {
      int[] below = levels[level - 1];
      int half = 1 << (level - 1);
      levels[level] = new int[below.length - half];
      Arrays.setAll(levels[level], i -> Math.min(below[i], below[i + half]));
    }
    return levels;
  }
}
