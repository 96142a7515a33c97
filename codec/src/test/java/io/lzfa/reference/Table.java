package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import java.util.Arrays;

/** A tANS table: the symbol and the rank of each state. */
final class Table {
  final int[] symbols;
  final int[] ranks;

  Table(int[] levels, int states) {
    symbols = new int[states];
    ranks = new int[states];
    int[] frequencies = frequencies(levels, states);
    int dealt = 0;
    for (int symbol = 0; symbol < levels.length; symbol++) {
      for (int i = 0; i < frequencies[symbol]; i++) {
        symbols[633 * dealt++ % states] = symbol;
      }
    }
    int[] earlier = new int[levels.length];
    for (int state = 0; state < states; state++) {
      ranks[state] = frequencies[symbols[state]] + earlier[symbols[state]]++;
    }
  }

  static int[] frequencies(int[] levels, int states) {
    long total = Arrays.stream(levels).map(level -> level * level).sum();
    require(total > 0, "a table has a symbol");
    long spare = states - Arrays.stream(levels).filter(level -> level > 0).count();
    long[] excessBefore = new long[levels.length + 1];
    for (int s = 0; s < levels.length; s++) {
      excessBefore[s + 1] = excessBefore[s] + Math.max(0, states * levels[s] * levels[s] - total);
    }
    long all = excessBefore[levels.length];
    long[] shared = Arrays.stream(excessBefore).map(sum -> (sum * spare + all / 2) / all).toArray();
    int[] frequencies = new int[levels.length];
    Arrays.setAll(frequencies, s -> Math.min(levels[s], 1) + (int) (shared[s + 1] - shared[s]));
    return frequencies;
  }
}
