package io.lzfa.format.brotli.write;

import java.util.Arrays;

/** Histograms of one alphabet, in arrays that are kept and may be longer. */
final class HistogramList {
  private static final int MAX_SIZE = 256;

  private final int[][] rows = new int[MAX_SIZE][];
  private int size;
  private int alphabet;

  HistogramList() {
    Arrays.fill(rows, new int[0]);
  }

  /** Becomes so many empty histograms. */
  void reset(int size, int alphabet) {
    this.size = size;
    this.alphabet = alphabet;
    for (int i = 0; i < size; i++) {
      if (rows[i].length < alphabet) {
        rows[i] = new int[alphabet];
      }
      Arrays.fill(rows[i], 0, alphabet, 0);
    }
  }

  int size() {
    return size;
  }

  int alphabet() {
    return alphabet;
  }

  int[] get(int index) {
    return rows[index];
  }
}
