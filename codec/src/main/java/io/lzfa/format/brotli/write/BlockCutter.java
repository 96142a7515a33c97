package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;

/**
 * Cuts symbols into blocks anew, given the statistics of each block type: a shortest path through
 * the types, with a price on every switch. Blocks end only between granules of a few symbols.
 */
final class BlockCutter {
  /** A long has a bit for each. */
  static final int MAX_TYPES = Long.SIZE;

  /** Prices are in eighths of a bit, and fit a byte. */
  private static final int BIT = 8;

  /** What a symbol costs beyond a single occurrence, where a code would have to take it in. */
  private static final float ABSENT_BITS = 2;

  /** No word of a code with two symbols or more is shorter. */
  private static final float MIN_BITS = 1;

  /** So many granules are priced at a time, one type after the other, to stay in cache. */
  private static final int TILE = 256;

  private final Plan plan;
  private final Symbols symbols;
  private final int types;
  private final int granuleBits;
  private final int switchPrice;

  /** For each type, the price of each of {@link Symbols#cell}. */
  private final byte[][] prices;

  /** For each type, how far its path is behind the best; never more than a switch. */
  private final int[] behind;

  // For each granule, the best type, and the types that do best to switch from it after this one.
  private final byte[] leaders;
  private final long[] switching;

  private BlockCutter(Plan plan, int granuleBits, float switchBits) {
    this.plan = plan;
    this.granuleBits = granuleBits;
    symbols = plan.symbols;
    types = plan.blocks.typeCount();
    switchPrice = (int) (switchBits * BIT);
    behind = new int[types];
    leaders = new byte[((symbols.count - 1) >> granuleBits) + 1];
    switching = new long[leaders.length];
    byte[][] rows = new byte[plan.histograms.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = prices(plan.histograms[i]);
    }
    prices = new byte[types][symbols.contexts << symbols.symbolBits];
    for (int i = 0; i < plan.map.length; i++) {
      int row = (i % symbols.contexts) << symbols.symbolBits;
      System.arraycopy(rows[plan.map[i]], 0, prices[i / symbols.contexts], row, symbols.alphabet);
    }
  }

  static Blocks cut(Plan plan, int granuleBits, float switchBits) {
    return new BlockCutter(plan, granuleBits, switchBits).cut();
  }

  private static byte[] prices(int[] histogram) {
    int total = 1;
    int most = 0;
    for (int count : histogram) {
      total += count;
      most = Math.max(most, count);
    }
    float all = Log2.of(total);
    float least = most + 1 == total ? 0 : MIN_BITS;
    byte[] prices = new byte[histogram.length];
    for (int symbol = 0; symbol < prices.length; symbol++) {
      int count = histogram[symbol];
      float bits =
          count == 0 ? Math.max(all, 6) + ABSENT_BITS : Math.max(least, all - Log2.of(count));
      prices[symbol] = (byte) (bits * BIT + 0.5f);
    }
    return prices;
  }

  private Blocks cut() {
    int[] sums = new int[(TILE + 1) * types];
    char[][] cells = new char[symbols.modes][Math.min(symbols.count, TILE << granuleBits)];
    for (int first = 0; first < leaders.length; first += TILE) {
      int from = first << granuleBits;
      int count = Math.min(symbols.count - from, TILE << granuleBits);
      int filledModes = 0;
      for (int type = 0; type < types; type++) {
        int mode = plan.modes[type];
        if ((filledModes >> mode & 1) == 0) {
          fill(cells[mode], from, count, mode);
          filledModes |= 1 << mode;
        }
        sum(cells[mode], count, type, sums);
      }
      for (int granule = first; granule < Math.min(leaders.length, first + TILE); granule++) {
        advance(granule, sums, (granule - first) * types);
      }
    }
    return traceBack();
  }

  private void fill(char[] cells, int from, int count, int mode) {
    for (int i = 0; i < count; i++) {
      cells[i] = (char) symbols.cell(from + i, mode);
    }
  }

  /** Row g + 1 of the sums gets the type's price for the tile up to the end of its granule g. */
  private void sum(char[] cells, int count, int type, int[] sums) {
    byte[] table = prices[type];
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[cells[i]] & 0xFF;
      sums[((i >> granuleBits) + 1) * types + type] = sum;
    }
  }

  private void advance(int granule, int[] sums, int row) {
    int best = Integer.MAX_VALUE;
    for (int type = 0; type < types; type++) {
      behind[type] += sums[row + types + type] - sums[row + type];
      best = Math.min(best, behind[type] * MAX_TYPES + type);
    }
    int least = best / MAX_TYPES;
    long mask = 0;
    for (int type = 0; type < types; type++) {
      int excess = behind[type] - least - switchPrice;
      behind[type] = switchPrice + (excess & (excess >> 31));
      mask |= (long) (~excess >>> 31) << type;
    }
    leaders[granule] = (byte) (best % MAX_TYPES);
    switching[granule] = mask;
  }

  private Blocks traceBack() {
    int type = leaders[leaders.length - 1];
    for (int granule = leaders.length - 1; granule >= 0; granule--) {
      if ((switching[granule] >> type & 1) != 0) {
        type = leaders[granule];
      }
      leaders[granule] = (byte) type;
    }
    Blocks blocks = new Blocks();
    for (int granule = 0; granule < leaders.length; granule++) {
      blocks.add(leaders[granule], Math.min(symbols.count, (granule + 1) << granuleBits));
    }
    return blocks;
  }
}
