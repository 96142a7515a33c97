package io.lzfa.entropy.binary;

import java.util.Arrays;

/** Codes bits with one {@link Counter} for each context. */
public final class AdaptiveBits {
  private final int[] counters;

  public AdaptiveBits(int contexts) {
    counters = new int[contexts];
  }

  /** Forgets what was learned. */
  public void reset() {
    Arrays.fill(counters, 0);
  }

  public int code(BinaryCoder coder, int context, int bit) {
    int counter = counters[context];
    int coded = coder.code(bit, Counter.probability(counter, BinaryCoder.PROBABILITY_BITS) | 1);
    counters[context] = Counter.update(counter, coded);
    return coded;
  }

  /** Codes {@code bits} bits, highest first, each in the context of those before it. */
  public int codeTree(BinaryCoder coder, int firstContext, int bits, int value) {
    int node = 1;
    for (int i = bits - 1; i >= 0; i--) {
      node = 2 * node + code(coder, firstContext + node, (value >>> i) & 1);
    }
    return node - (1 << bits);
  }
}
