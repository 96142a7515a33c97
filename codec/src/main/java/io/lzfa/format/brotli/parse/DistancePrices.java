package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.DistanceCode.CONTEXTS;
import static io.lzfa.format.brotli.spec.DistanceCode.PLAIN;
import static io.lzfa.format.brotli.spec.DistanceRing.SHORT_CODES;

import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.DistanceCode;
import java.util.Arrays;

/**
 * What a distance is likely to cost. The meta-block's parameters are not chosen yet, so it prices
 * the plain code's symbol and, apart from that, the low bits that a postfix would take in.
 */
final class DistancePrices {
  /** The statistics of all contexts count as so many distances of each. */
  private static final float COMMON_WEIGHT = 20;

  /** Low bits are taken to be even until there is more evidence than so many distances. */
  private static final float EVEN_WEIGHT = 600;

  /** The counts are halved when there are more distances than this. */
  private static final int MEMORY = 8000;

  private static final int SYMBOLS = PLAIN.alphabet();
  private static final int POSTFIXES = 1 << DistanceCode.MAX_POSTFIX_BITS;

  /** Below this, the plain code's symbol tells some of the low bits. */
  private static final int FIRST_WITH_POSTFIX = 13;

  private final int[] counts = new int[CONTEXTS * SYMBOLS];
  private final int[] postfixCounts = new int[POSTFIXES];
  private int total;

  private final int[] totals = new int[CONTEXTS];
  private final float[] shares = new float[SYMBOLS];
  private final int[] prices = new int[CONTEXTS * SYMBOLS];
  private final int[] postfixPrices = new int[POSTFIXES];

  void reset() {
    Arrays.fill(counts, 0);
    Arrays.fill(postfixCounts, 0);
    total = 0;
  }

  void count(int symbol, int distance, int length, int weight) {
    counts[index(symbol, length)] += weight;
    total += weight;
    if (symbol >= SHORT_CODES && distance >= FIRST_WITH_POSTFIX) {
      postfixCounts[distance % POSTFIXES] += weight;
    }
  }

  void age() {
    if (total > MEMORY) {
      total = Prices.halve(counts, 0, counts.length);
      Prices.halve(postfixCounts, 0, POSTFIXES);
    }
  }

  void update() {
    float sum = 0;
    Arrays.fill(totals, 0);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      shares[symbol] = symbol < 4 || symbol >= SHORT_CODES + 6 ? 1 : 0.25f;
      for (int context = 0; context < CONTEXTS; context++) {
        shares[symbol] += counts[symbol * CONTEXTS + context];
        totals[context] += counts[symbol * CONTEXTS + context];
      }
      sum += shares[symbol];
    }
    for (int index = 0; index < counts.length; index++) {
      float weight = counts[index] + COMMON_WEIGHT * shares[index / CONTEXTS] / sum;
      prices[index] =
          Prices.ofBits(Log2.of((totals[index % CONTEXTS] + COMMON_WEIGHT) / weight))
              + Prices.BIT * PLAIN.extraBits(index / CONTEXTS);
    }
    float postfixes = EVEN_WEIGHT;
    for (int count : postfixCounts) {
      postfixes += count;
    }
    for (int postfix = 0; postfix < POSTFIXES; postfix++) {
      float weight = POSTFIXES * postfixCounts[postfix] + EVEN_WEIGHT;
      postfixPrices[postfix] = (int) (Prices.BIT * Log2.of(postfixes / weight));
    }
  }

  /** The symbol of a distance that is spelled out. */
  static int symbol(int distance) {
    return PLAIN.symbol(distance);
  }

  /** A symbol with its extra bits, after a copy length. */
  int price(int symbol, int length) {
    return prices[index(symbol, length)];
  }

  /** What the low bits of a distance that is spelled out add to that, or take off. */
  int postfix(int distance) {
    return distance < FIRST_WITH_POSTFIX ? 0 : postfixPrices[distance & (POSTFIXES - 1)];
  }

  private static int index(int symbol, int length) {
    return symbol * CONTEXTS + DistanceCode.context(length);
  }
}
