package io.lzfa.index.core;

import java.util.Arrays;

/** The sorted suffixes of a text, and how many symbols each shares with the one before it. */
public final class SuffixArray {
  /** Up to this depth, comparing neighbours outright beats three scattered passes over the text. */
  private static final int MAX_DIRECT_DEPTH = 255;

  private byte[] text = new byte[0];
  private int[] starts = new int[0];
  private int[] shared = new int[0];
  private int size;
  private int depthLimit;

  /** An upper bound on the heap bytes, without the text, while it sorts. */
  static long memory(long size) {
    return 3 * Integer.BYTES * size + SuffixSorter.memory(size);
  }

  /** Sorts {@code text[0, size)}, which must not change. Lengths are cut to {@code depthLimit}. */
  void build(byte[] text, int size, int depthLimit) {
    this.text = text;
    this.size = size;
    this.depthLimit = depthLimit;
    if (starts.length < size) {
      starts = new int[size];
      shared = new int[size];
    }
    SuffixSorter.sort(text, size, starts);
    if (depthLimit <= MAX_DIRECT_DEPTH) {
      for (int rank = 1; rank < size; rank++) {
        shared[rank] = compare(starts[rank - 1], starts[rank], 0);
      }
    } else {
      shareInTextOrder();
    }
  }

  /** Linear, because a suffix shares at most one symbol less than the suffix one longer did. */
  private void shareInTextOrder() {
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[starts[rank]] = rank;
    }
    int length = 0;
    for (int start = 0; start < size; start++) {
      int rank = ranks[start];
      length = rank == 0 ? 0 : compare(starts[rank - 1], start, Math.max(length - 1, 0));
      shared[rank] = length;
    }
  }

  private int compare(int first, int second, int known) {
    return match(first, text, second, known, Math.min(depthLimit, size - second));
  }

  /**
   * How many symbols, up to {@code length}, the suffix at {@code start} shares with the pattern at
   * {@code from}. The first {@code known} are taken on trust.
   */
  public int match(int start, byte[] pattern, int from, int known, int length) {
    int limit = Math.min(length, size - start);
    int more =
        Arrays.mismatch(text, start + known, start + limit, pattern, from + known, from + limit);
    return more < 0 ? limit : known + more;
  }

  public int size() {
    return size;
  }

  int depthLimit() {
    return depthLimit;
  }

  public int start(int rank) {
    return starts[rank];
  }

  /** The length of the common prefix of the suffixes at {@code rank - 1} and {@code rank}. */
  public int shared(int rank) {
    return shared[rank];
  }

  /** A symbol of the suffix at {@code rank}, or -1 just past its end. */
  int symbol(int rank, int depth) {
    int index = starts[rank] + depth;
    return index < size ? text[index] & 0xFF : -1;
  }
}
