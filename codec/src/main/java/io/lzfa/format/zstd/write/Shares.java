package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.spec.Distribution.MIN_LOG;
import static io.lzfa.format.zstd.spec.Distribution.RARE;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;

/** A {@link Distribution} in the making: it is fitted to counts, weighed and described. Reused. */
final class Shares {
  static final int MAX_SYMBOLS = 64;

  /** A symbol that deserves less of a state gets one of the last, which are the least visited. */
  private static final float RARE_SHARE = 0.85f;

  /** The commonest symbol hardly notices a change of one part in so many. */
  private static final int UNNOTICED_PARTS = 6;

  private final int[] shares = new int[MAX_SYMBOLS];
  private int symbols;
  private int log;

  Shares set(Distribution distribution) {
    log = distribution.log();
    symbols = distribution.symbols();
    for (int symbol = 0; symbol < symbols; symbol++) {
      shares[symbol] = distribution.share(symbol);
    }
    return this;
  }

  /**
   * Shares the states out by Sainte-Laguë's rule, which all but minimises the coded size. Two
   * symbols or more occur, the last among them, and no more than there are states.
   *
   * @param exact if not, the commonest symbol evens out small errors of rounding alone
   */
  void fit(int[] counts, int symbols, int total, int log, boolean exact) {
    this.symbols = symbols;
    this.log = log;
    long scale = (1L << (32 + log)) / total + 1;
    int left = 1 << log;
    int commonest = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int share =
          Math.max(-counts[symbol] >>> 31, (int) ((counts[symbol] * scale + (1L << 31)) >>> 32));
      shares[symbol] = share;
      left -= share;
      commonest = Math.max(commonest, share * MAX_SYMBOLS + symbol);
    }
    if (!exact && UNNOTICED_PARTS * Math.abs(left) <= commonest / MAX_SYMBOLS) {
      shares[commonest % MAX_SYMBOLS] += left;
      left = 0;
    }
    for (int step = Integer.signum(left); left != 0; left -= step) {
      shares[keenest(counts, step)] += step;
    }
    int rareBelow = (int) Math.ceil(RARE_SHARE * total / (1 << log));
    for (int symbol = 0; rareBelow > 1 && symbol < symbols; symbol++) {
      int isRare = ((shares[symbol] ^ 1) - 1) & (counts[symbol] - rareBelow);
      shares[symbol] |= RARE & (isRare >> 31);
    }
  }

  /** The symbol that gains most by one more state, or with a step of -1 loses least by one less. */
  private int keenest(int[] counts, int step) {
    int best = 0;
    float bestGain = -Float.MAX_VALUE;
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (Math.min(shares[symbol], shares[symbol] + step) > 0) {
        float gain = step * counts[symbol] / (shares[symbol] + 0.5f * step);
        if (gain > bestGain) {
          bestGain = gain;
          best = symbol;
        }
      }
    }
    return best;
  }

  int log() {
    return log;
  }

  /** One more than the last symbol that has a share. */
  int symbols() {
    return symbols;
  }

  /** A symbol's share, which may be {@link Distribution#RARE}. */
  int share(int symbol) {
    return shares[symbol];
  }

  /** About how many bits the first state and the counted symbols take. */
  float cost(int[] counts) {
    float bits = log;
    for (int symbol = 0; symbol < symbols; symbol++) {
      bits += counts[symbol] * (log - FseTable.log2(Math.abs(shares[symbol])));
    }
    return bits;
  }

  /** Appends the description, in whole bytes. */
  void describe(BitWriter out) {
    out.write(log - MIN_LOG, 4);
    int left = 1 << log;
    for (int symbol = 0; left > 0; ) {
      // A value is from 0 to left + 1. The codes that this leaves over shorten the low values.
      int half = Integer.highestOneBit(left + 1);
      int spare = 2 * half - (left + 2);
      int value = shares[symbol] + 1;
      int width = 1 + Field.floorLog2(half) + ((value - spare) >> 31);
      out.write(value + (spare & ((half - 1 - value) >> 31)), width);
      left -= Math.abs(shares[symbol++]);
      for (int zeros = value == 1 ? 3 : 0; zeros == 3; ) {
        for (zeros = 0; zeros < 3 && shares[symbol] == 0; symbol++) {
          zeros++;
        }
        out.write(zeros, 2);
      }
    }
    out.align();
  }
}
