package io.lzfa.format.lzfa.write;

import static io.lzfa.parse.PriceModel.BIT;

import io.lzfa.entropy.Log2;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.Words;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The running price of each symbol of one stream in each context. A context leans on the stream's
 * overall distribution until it has seen enough, and old counts fade.
 */
final class StreamPrices {
  /** How many symbols the overall distribution counts for in each context. */
  private static final float LEANING = 64f;

  /** The counts of a context are halved when they reach this total. */
  private static final int MEMORY = 4096;

  /** No table makes a symbol much dearer than this, however rare it has been. */
  private static final int MAX_BITS = 11;

  private static final float PRIOR_WEIGHT = 32;
  private static final int ROW = 256;

  private final int alphabet;
  private final boolean heads;
  private final float[] prior;
  private final int[] extraPrices;
  private final float[] overall;
  private final float[] leaning;
  private final float[] weights;
  private float overallTotal;

  private ContextRule rule = ContextRule.NONE;
  private char[] counts = new char[0];
  private short[] prices = new short[0];
  private int[] totals = new int[0];

  // A context is repriced once its counts have grown by a fraction; all of them now and then.
  private int[] untilStale = new int[0];
  private int[] stale = new int[0];
  private int staleCount;
  private int seen;
  private int allStaleAt;

  StreamPrices(SymbolStream stream, IntToDoubleFunction guess, IntUnaryOperator extraBits) {
    alphabet = stream.alphabet;
    heads = stream == SymbolStream.HEAD;
    prior = new float[alphabet];
    extraPrices = new int[alphabet];
    overall = new float[alphabet];
    leaning = new float[alphabet];
    weights = new float[alphabet];
    float sum = 0;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      prior[symbol] = (float) guess.applyAsDouble(symbol);
      sum += prior[symbol];
      extraPrices[symbol] = BIT * extraBits.applyAsInt(symbol);
    }
    for (int symbol = 0; symbol < alphabet; symbol++) {
      prior[symbol] *= PRIOR_WEIGHT / sum;
    }
  }

  /** Forgets all counts and starts over under a rule. */
  void reset(ContextRule newRule) {
    rule = newRule;
    int contexts = rule.contexts();
    if (totals.length < contexts) {
      counts = new char[contexts * ROW];
      prices = new short[contexts * ROW];
      totals = new int[contexts];
      untilStale = new int[contexts];
      stale = new int[contexts];
    }
    Arrays.fill(counts, 0, contexts * ROW, (char) 0);
    Arrays.fill(totals, 0);
    Arrays.fill(untilStale, 0);
    Arrays.fill(overall, 0);
    overallTotal = 0;
    staleCount = 0;
    seen = 0;
    allStaleAt = 0;
  }

  ContextRule rule() {
    return rule;
  }

  /** The start of the prices that apply in a word. */
  int row(int word) {
    return rule.context(word) * ROW;
  }

  /**
   * The price of a symbol with its extra bits. A head is priced given that its run has come as far
   * as its slot; past the alphabet stands, for each slot, the price of a run that goes beyond it.
   */
  int price(int row, int symbol) {
    return prices[row + symbol];
  }

  void count(int word, int value) {
    int context = rule.context(word);
    int symbol = rule.symbol(word, value);
    counts[context * ROW + symbol]++;
    if (++totals[context] >= MEMORY) {
      halve(context);
    }
    if (untilStale[context]-- == 0) {
      stale[staleCount++] = context;
    }
    overall[symbol]++;
    if (++overallTotal >= 4 * MEMORY) {
      overallTotal /= 2;
      for (int i = 0; i < alphabet; i++) {
        overall[i] = overall[i] < 0.001f ? 0 : overall[i] / 2;
      }
    }
    seen++;
  }

  private void halve(int context) {
    int total = 0;
    for (int i = context * ROW; i < context * ROW + alphabet; i++) {
      counts[i] = (char) (counts[i] / 2);
      total += counts[i];
    }
    totals[context] = total;
  }

  void update() {
    if (staleCount == 0 && seen < allStaleAt) {
      return;
    }
    float scale = LEANING / (overallTotal + PRIOR_WEIGHT);
    for (int symbol = 0; symbol < alphabet; symbol++) {
      leaning[symbol] = (overall[symbol] + prior[symbol]) * scale;
    }
    if (seen >= allStaleAt) {
      for (int context = 0; context < rule.contexts(); context++) {
        reprice(context);
      }
      allStaleAt = seen + Math.min(seen / 2 + 1, 128 * rule.contexts());
    } else {
      for (int i = 0; i < staleCount; i++) {
        reprice(stale[i]);
      }
    }
    staleCount = 0;
  }

  private void reprice(int context) {
    int row = context * ROW;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      weights[symbol] = counts[row + symbol] + leaning[symbol];
    }
    if (heads) {
      repriceHeads(row);
    } else {
      float total = Log2.of(totals[context] + LEANING);
      for (int symbol = 0; symbol < alphabet; symbol++) {
        prices[row + symbol] = price(total, weights[symbol], extraPrices[symbol]);
      }
    }
    untilStale[context] = 4 + totals[context] / 6;
  }

  private void repriceHeads(int row) {
    float beyond = 1e-9f;
    for (int slot = Slots.RUN.count() - 1; slot >= 0; slot--) {
      int first = slot << Words.KIND_BITS;
      float reached = beyond;
      for (int head = first; head <= first + Words.KIND_MASK; head++) {
        reached += weights[head];
      }
      float total = Log2.of(reached);
      for (int head = first; head <= first + Words.KIND_MASK; head++) {
        prices[row + head] = price(total, weights[head], extraPrices[head]);
      }
      prices[row + alphabet + slot] = price(total, beyond, 0);
      beyond = reached;
    }
  }

  private static short price(float totalBits, float weight, int extraPrice) {
    return (short)
        (Math.min(BIT * MAX_BITS, (int) (BIT * (totalBits - Log2.of(weight)))) + extraPrice);
  }
}
