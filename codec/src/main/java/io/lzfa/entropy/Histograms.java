package io.lzfa.entropy;

import io.lzfa.bytes.Scratch;
import java.util.Arrays;

/** How often each byte-sized symbol occurs in each of some contexts. Reused between blocks. */
public final class Histograms {
  public static final int SYMBOLS = 256;

  /** What a context in use takes in the map, in symbols of a table. */
  private static final float SYMBOLS_PER_CONTEXT = 1.5f;

  // A pair is context * 256 + symbol. Few are in use, so those are listed.
  private int[] counts = new int[0];
  private int[] pairs = new int[0];
  private int usedPairs;
  private int contexts;

  // An estimate's scratch, by symbol and by context.
  private final int[] overall = new int[SYMBOLS];
  private final float[] overallBits = new float[SYMBOLS];
  private int[] totals = {};
  private int[] used = {};
  private float[] own = {};
  private float[] shared = {};

  /** Empties the histograms, and makes room for {@code symbols} calls of {@link #add}. */
  public void reset(int contexts, int symbols) {
    this.contexts = contexts;
    for (int i = 0; i < usedPairs; i++) {
      counts[pairs[i]] = 0;
    }
    usedPairs = 0;
    if (counts.length < contexts * SYMBOLS) {
      counts = new int[contexts * SYMBOLS];
    }
    int mostPairs = Math.min(symbols, contexts * SYMBOLS);
    if (pairs.length <= mostPairs) {
      pairs = new int[Math.min(Integer.highestOneBit(mostPairs) * 2, contexts * SYMBOLS) + 1];
    }
  }

  public void add(int context, int symbol) {
    int pair = context * SYMBOLS + symbol;
    // Whether a pair is new cannot be predicted.
    pairs[usedPairs] = pair;
    usedPairs += (counts[pair]++ - 1) >>> 31;
  }

  public int contexts() {
    return contexts;
  }

  public int usedPairs() {
    return usedPairs;
  }

  public int context(int index) {
    return pairs[index] / SYMBOLS;
  }

  public int symbol(int index) {
    return pairs[index] % SYMBOLS;
  }

  public int count(int index) {
    return counts[pairs[index]];
  }

  /**
   * Quick estimates of the coded size with its tables, in bits: each context either pays for a
   * table of its own or uses the overall distribution. {@code bits} gets one estimate for each
   * guess at what a symbol in a table costs.
   */
  public void estimateBits(float[] bitsPerSymbol, float[] bits) {
    Arrays.fill(overall, 0);
    Arrays.fill(bits, 0);
    totals = Scratch.zeros(totals, contexts);
    used = Scratch.zeros(used, contexts);
    own = Scratch.zeros(own, contexts);
    shared = Scratch.zeros(shared, contexts);
    int total = 0;
    for (int i = 0; i < usedPairs; i++) {
      int count = count(i);
      overall[symbol(i)] += count;
      totals[context(i)] += count;
      used[context(i)]++;
      own[context(i)] -= Log2.selfWeighted(count);
      total += count;
    }
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      overallBits[symbol] = overall[symbol] == 0 ? 0 : Log2.of((float) total / overall[symbol]);
    }

    for (int i = 0; i < usedPairs; i++) {
      shared[context(i)] += count(i) * overallBits[symbol(i)];
    }

    for (int context = 0; context < contexts; context++) {
      float entropy = own[context] + Log2.selfWeighted(totals[context]);
      for (int guess = 0; guess < bits.length && totals[context] > 0; guess++) {
        bits[guess] +=
            SYMBOLS_PER_CONTEXT * bitsPerSymbol[guess]
                + Math.min(shared[context], entropy + used[context] * bitsPerSymbol[guess]);
      }
    }
  }
}
