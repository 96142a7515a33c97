package io.lzfa.entropy.ans;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import io.lzfa.entropy.binary.BinaryEncoder;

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

  private final byte[] tableOf;
  private final int[][] levels;

  TableSet(byte[] tableOf, int[][] levels) {
    this.tableOf = tableOf;
    this.levels = levels;
  }

  /** One table, for a single context, from the count of each symbol. */
  public static TableSet single(int[] counts) {
    return quantize(new byte[1], new int[][] {counts});
  }

  static TableSet quantize(byte[] tableOf, int[][] histograms) {
    int[][] levels = new int[histograms.length][];
    for (int table = 0; table < levels.length; table++) {
      int[] counts = histograms[table];
      int total = 0;
      for (int count : counts) {
        total += count;
      }
      levels[table] = new int[counts.length];
      levels[table][0] = total == 0 ? 1 : 0;
      double scale = Math.min(1, MAX_TOTAL / (total + 1.0));
      for (int symbol = 0; symbol < counts.length; symbol++) {
        if (counts[symbol] > 0) {
          double level = LEVELS_PER_ROOT * Math.sqrt(counts[symbol] * scale);
          levels[table][symbol] = Math.max(1, (int) (level + 0.5));
        }
      }
    }
    return new TableSet(tableOf, levels);
  }

  /** What the counted symbols take under these tables, with the tables' description. */
  public float bits(Histograms histograms, int stride) {
    BinaryEncoder description = new BinaryEncoder();
    new TableSetCodec(description).write(this, stride);
    float[] totalBits = new float[levels.length];
    for (int table = 0; table < levels.length; table++) {
      totalBits[table] = Log2.of((float) weight(levels[table]));
    }
    float bits = 8f * description.finish();
    for (int i = 0; i < histograms.usedCells(); i++) {
      int table = tableOf[histograms.context(i)];
      bits +=
          histograms.count(i)
              * (totalBits[table] - 2 * Log2.of(levels[table][histograms.symbol(i)]));
    }
    return bits;
  }

  private static long weight(int[] level) {
    long total = 0;
    for (int value : level) {
      total += (long) value * value;
    }
    return total;
  }

  public int tables() {
    return levels.length;
  }

  int contexts() {
    return tableOf.length;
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
    long total = weight(level);
    int spare = states;
    long spareWeight = 0;
    for (int value : level) {
      spare -= Integer.signum(value);
      spareWeight += excess(value, states, total);
    }
    long sum = 0;
    int given = 0;
    for (int symbol = 0; symbol < level.length; symbol++) {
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
