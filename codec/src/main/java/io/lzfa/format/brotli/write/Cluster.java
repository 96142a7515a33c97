package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.CommandCode;
import java.util.Arrays;

/** A histogram that estimates what its symbols take under a prefix code, with the description. */
final class Cluster {
  // What describing a code takes: a fixed part, and so much for a symbol and for a gap before one.
  static final float CODE_BITS = 36;
  static final float SYMBOL_BITS = 2.8f;
  private static final float GAP_BITS = 4f;

  private final long[] present = new long[CommandCode.ALPHABET / Long.SIZE];
  private int[] counts = {};
  private int alphabet;
  private int words;

  /** Stands for {@code histogram[0, size)}, which {@link #absorb} changes. */
  Cluster set(int[] histogram, int size) {
    counts = histogram;
    alphabet = size;
    words = (size + 63) / 64;
    Arrays.fill(present, 0);
    for (int symbol = 0; symbol < size; symbol++) {
      present[symbol >> 6] |= (long) (-histogram[symbol] >>> 31) << symbol;
    }
    return this;
  }

  void absorb(Cluster other) {
    for (int symbol = 0; symbol < alphabet; symbol++) {
      counts[symbol] += other.counts[symbol];
    }
    for (int word = 0; word < words; word++) {
      present[word] |= other.present[word];
    }
  }

  float bits() {
    return bitsWith(this, 0);
  }

  float bitsWith(Cluster other) {
    return bitsWith(other, 1);
  }

  private float bitsWith(Cluster other, int weight) {
    int total = 0;
    int most = 0;
    int used = 0;
    int gaps = 0;
    double sum = 0;
    for (int word = 0; word < words; word++) {
      long mask = present[word] | other.present[word];
      used += Long.bitCount(mask);
      gaps += Long.bitCount(mask & ~(mask << 1));
      for (; mask != 0; mask &= mask - 1) {
        int symbol = word << 6 | Long.numberOfTrailingZeros(mask);
        int count = counts[symbol] + weight * other.counts[symbol];
        total += count;
        most = Math.max(most, count);
        sum += Log2.selfWeighted(count);
      }
    }
    float description =
        used <= CodeWriter.MAX_LISTED
            ? 4 + 9 * used
            : CODE_BITS + SYMBOL_BITS * used + GAP_BITS * gaps;
    if (used <= 1) {
      return description;
    }
    // However frequent a symbol is, it takes a bit, and the others share the other half.
    double data =
        2 * most > total
            ? total + Log2.selfWeighted(total - most) - (sum - Log2.selfWeighted(most))
            : Log2.selfWeighted(total) - sum;
    return description + (float) data;
  }
}
