package io.lzfa.format.brotli.write;

import java.util.Arrays;

/** A list of histograms, each kept as entries for the symbols that occur. */
final class SparseHistograms {
  private int alphabet;
  private int[] limits = new int[65];
  private int[] totals = new int[64];
  private int[] symbols = new int[1024];
  private int[] counts = new int[1024];
  private int size;

  void clear(int alphabet) {
    this.alphabet = alphabet;
    size = 0;
  }

  void addEmpty() {
    close(limits[size], 0);
  }

  private void close(int limit, int total) {
    if (size == totals.length) {
      totals = Arrays.copyOf(totals, 2 * size);
      limits = Arrays.copyOf(limits, 2 * size + 1);
    }
    totals[size++] = total;
    limits[size] = limit;
  }

  /** Adds the histogram that starts at {@code dense[offset]}, and clears it there. */
  void take(int[] dense, int offset) {
    int entry = limits[size];
    if (entry + alphabet > symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * (entry + alphabet));
      counts = Arrays.copyOf(counts, symbols.length);
    }
    int total = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int count = dense[offset + symbol];
      symbols[entry] = symbol;
      counts[entry] = count;
      entry += -count >>> 31;
      total += count;
    }
    Arrays.fill(dense, offset, offset + alphabet, 0);
    close(entry, total);
  }

  /** Sums the histograms that have the same label, for the labels below {@code count}. */
  void sum(int[] labels, int count, HistogramList sums) {
    sums.reset(count, alphabet);
    for (int histogram = 0; histogram < size; histogram++) {
      addTo(sums.get(labels[histogram]), histogram);
    }
  }

  void addTo(int[] dense, int histogram) {
    for (int entry = first(histogram); entry < limit(histogram); entry++) {
      dense[symbols[entry]] += counts[entry];
    }
  }

  int alphabet() {
    return alphabet;
  }

  int size() {
    return size;
  }

  int total(int histogram) {
    return totals[histogram];
  }

  int first(int histogram) {
    return limits[histogram];
  }

  int limit(int histogram) {
    return limits[histogram + 1];
  }

  int symbol(int entry) {
    return symbols[entry];
  }

  int count(int entry) {
    return counts[entry];
  }
}
