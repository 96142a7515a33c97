package io.lzfa.entropy.ans;

import io.lzfa.bytes.Scratch;
import java.util.Arrays;

/**
 * Static symbol distributions, and the map that picks one for each context.
 *
 * <p>A distribution is held as a <em>level</em> for each symbol, about the square root of its
 * count. A count is uncertain by its own square root, so equal steps of that scale waste least.
 */
public final class TableSet {
  public static final int MAX_TABLES = 64;

  /** Counts are scaled down to this total, since no table is finer. */
  private static final int MAX_TOTAL = 12_000;

  private static final float LEVELS_PER_ROOT = 0.62f;

  // The arrays are kept from one set to the next, and may be longer than it needs.
  private byte[] tableOf = {};
  private final int[][] levels = new int[MAX_TABLES][0];
  private int contexts;
  private int tables;
  private int alphabet;

  /** Becomes a set in which every context has the first table, and every level is 0. */
  void reset(int contexts, int tables, int alphabet) {
    this.contexts = contexts;
    this.tables = tables;
    this.alphabet = alphabet;
    tableOf = Scratch.atLeast(tableOf, contexts);
    Arrays.fill(tableOf, 0, contexts, (byte) 0);
    for (int table = 0; table < tables; table++) {
      if (levels[table].length < alphabet) {
        levels[table] = new int[alphabet];
      }
      Arrays.fill(levels[table], 0, alphabet, 0);
    }
  }

  /** Becomes one table, for a single context, from the count of each symbol. */
  public TableSet setSingle(int[] counts) {
    reset(1, 1, counts.length);
    quantize(0, counts, 0, 1);
    return this;
  }

  /** Sets a table's levels from the counts that stand {@code step} apart from {@code first} on. */
  void quantize(int table, int[] counts, int first, int step) {
    int total = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      total += counts[first + symbol * step];
    }
    levels[table][0] = total == 0 ? 1 : 0;
    double scale = Math.min(1, MAX_TOTAL / (total + 1.0));
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int count = counts[first + symbol * step];
      if (count > 0) {
        levels[table][symbol] =
            Math.max(1, (int) (LEVELS_PER_ROOT * Math.sqrt(count * scale) + 0.5));
      }
    }
  }

  /** The sum of a table's squared levels. */
  long weight(int table) {
    int[] level = levels[table];
    long total = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      total += (long) level[symbol] * level[symbol];
    }
    return total;
  }

  public int tables() {
    return tables;
  }

  int contexts() {
    return contexts;
  }

  int alphabet() {
    return alphabet;
  }

  /** The table of each context. */
  byte[] map() {
    return tableOf;
  }

  public int tableOf(int context) {
    return tableOf[context];
  }

  int[] levels(int table) {
    return levels[table];
  }

  /**
   * Shares out the states in proportion to the squared levels. Symbols too rare for a whole state
   * get one, and the others divide what is left by running sums.
   */
  void frequencies(int table, int states, int[] frequencies) {
    int[] level = levels[table];
    long total = weight(table);
    int spare = states;
    long spareWeight = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      spare -= Integer.signum(level[symbol]);
      spareWeight += excess(level[symbol], states, total);
    }
    long sum = 0;
    int given = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      long excess = excess(level[symbol], states, total);
      int share = 0;
      if (excess > 0) {
        sum += excess;
        share = (int) ((sum * spare + spareWeight / 2) / spareWeight) - given;
        given += share;
      }
      frequencies[symbol] = Integer.signum(level[symbol]) + share;
    }
  }

  /** How far a symbol's fair share passes one state, times {@code total}. */
  private static long excess(int level, int states, long total) {
    return Math.max(0, (long) level * level * states - total);
  }
}
