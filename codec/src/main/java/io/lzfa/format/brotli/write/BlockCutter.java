package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.LiteralContexts;
import java.util.Arrays;

/**
 * Cuts symbols into blocks anew, given the statistics of each block type: a shortest path through
 * the types, with a price on every switch. Blocks end only between steps of a few symbols. The
 * method is from Alakuijala and others, "Brotli: A General-Purpose Data Compressor".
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

  /** So many steps are priced at a time, one type after the other, to stay in cache. */
  private static final int TILE = 256;

  private final int stepBits;

  /** For each type, the price of each of {@link Symbols#place}. */
  private final byte[][] prices = new byte[MAX_TYPES][0];

  /** The same for each histogram and symbol. */
  private byte[] codePrices = {};

  /** For each type, how far its path is behind the best; never more than a switch. */
  private final int[] behind = new int[MAX_TYPES];

  private final char[][] places;
  private int[] sums = {};

  // For each step, the best type, and the types that do best to switch from it after this one.
  private byte[] leaders = {};
  private long[] switching = {};

  private int types;
  private int switchPrice;

  BlockCutter(int stepBits) {
    this.stepBits = stepBits;
    places = new char[LiteralContexts.MODES][TILE << stepBits];
  }

  /** Replaces a plan's blocks, which the rest of it then no longer fits. */
  void cut(MetaBlockPlan plan, float switchBits) {
    Symbols symbols = plan.symbols;
    types = plan.blocks.typeCount();
    switchPrice = (int) (switchBits * BIT);
    setPrices(plan);
    int steps = ((symbols.count - 1) >> stepBits) + 1;
    leaders = Scratch.atLeast(leaders, steps);
    switching = Scratch.atLeast(switching, steps);
    sums = Scratch.zeros(sums, (TILE + 1) * types);
    Arrays.fill(behind, 0);
    for (int first = 0; first < steps; first += TILE) {
      int from = first << stepBits;
      int count = Math.min(symbols.count - from, TILE << stepBits);
      int filledModes = 0;
      for (int type = 0; type < types; type++) {
        int mode = plan.modes[type];
        if ((filledModes >> mode & 1) == 0) {
          fill(symbols, from, count, mode);
          filledModes |= 1 << mode;
        }
        sum(places[mode], count, type, sums);
      }
      for (int step = first; step < Math.min(steps, first + TILE); step++) {
        advance(step, sums, (step - first) * types);
      }
    }
    traceBack(steps, symbols.count, plan.blocks);
  }

  private void setPrices(MetaBlockPlan plan) {
    Symbols symbols = plan.symbols;
    int alphabet = symbols.alphabet;
    codePrices = Scratch.atLeast(codePrices, plan.histograms.size() * alphabet);
    for (int code = 0; code < plan.histograms.size(); code++) {
      setCodePrices(plan.histograms.get(code), alphabet, code * alphabet);
    }
    for (int type = 0; type < types; type++) {
      prices[type] = Scratch.atLeast(prices[type], symbols.contexts << symbols.symbolBits);
      for (int context = 0; context < symbols.contexts; context++) {
        int code = plan.map[type * symbols.contexts + context];
        System.arraycopy(
            codePrices, code * alphabet, prices[type], context << symbols.symbolBits, alphabet);
      }
    }
  }

  private void setCodePrices(int[] histogram, int alphabet, int offset) {
    int total = 1;
    int most = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      total += histogram[symbol];
      most = Math.max(most, histogram[symbol]);
    }
    float all = Log2.of(total);
    float least = most + 1 == total ? 0 : MIN_BITS;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int count = histogram[symbol];
      float bits =
          count == 0 ? Math.max(all, 6) + ABSENT_BITS : Math.max(least, all - Log2.of(count));
      codePrices[offset + symbol] = (byte) (bits * BIT + 0.5f);
    }
  }

  private void fill(Symbols symbols, int from, int count, int mode) {
    char[] filled = places[mode];
    for (int i = 0; i < count; i++) {
      filled[i] = (char) symbols.place(from + i, mode);
    }
  }

  /** Row g + 1 of the sums gets the type's price for the tile up to the end of its step g. */
  private void sum(char[] tile, int count, int type, int[] sums) {
    byte[] table = prices[type];
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[tile[i]] & 0xFF;
      sums[((i >> stepBits) + 1) * types + type] = sum;
    }
  }

  private void advance(int step, int[] sums, int row) {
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
    leaders[step] = (byte) (best % MAX_TYPES);
    switching[step] = mask;
  }

  private void traceBack(int steps, int count, TypedBlocks blocks) {
    int type = leaders[steps - 1];
    for (int step = steps - 1; step >= 0; step--) {
      if ((switching[step] >> type & 1) != 0) {
        type = leaders[step];
      }
      leaders[step] = (byte) type;
    }
    blocks.clear();
    for (int step = 0; step < steps; step++) {
      blocks.add(leaders[step], Math.min(count, (step + 1) << stepBits));
    }
  }
}
