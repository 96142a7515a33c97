package io.lzfa.format.zstd.write;

import io.lzfa.entropy.Log2;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;

/** Fits FSE distributions to counts, and writes their descriptions. */
final class Distributions {
  /** A symbol that deserves less of a state gets one of the last, which are the least visited. */
  private static final float RARE_SHARE = 0.85f;

  private Distributions() {}

  /**
   * Shares the states out by Sainte-Laguë's rule, which all but minimises the coded size. Two
   * symbols or more occur, the last among them, and no more than there are states.
   */
  static Distribution fit(int[] counts, int symbols, int log) {
    int total = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      total += counts[symbol];
    }
    float scale = (float) (1 << log) / total;
    short[] shares = new short[symbols];
    int left = 1 << log;
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (counts[symbol] > 0) {
        shares[symbol] = (short) Math.max(1, (int) (counts[symbol] * scale + 0.5f));
        left -= shares[symbol];
      }
    }
    for (int step = Integer.signum(left); left != 0; left -= step) {
      int symbol = keenest(counts, shares, step);
      shares[symbol] = (short) (shares[symbol] + step);
    }
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (shares[symbol] == 1 && counts[symbol] * scale < RARE_SHARE) {
        shares[symbol] = Distribution.RARE;
      }
    }
    return new Distribution(log, shares, symbols);
  }

  /** The symbol that gains most by one more state, or with a step of -1 loses least by one less. */
  private static int keenest(int[] counts, short[] shares, int step) {
    int best = 0;
    float bestGain = -Float.MAX_VALUE;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      if (shares[symbol] > 0 && shares[symbol] + step > 0) {
        float gain = step * counts[symbol] / (shares[symbol] + 0.5f * step);
        if (gain > bestGain) {
          bestGain = gain;
          best = symbol;
        }
      }
    }
    return best;
  }

  /** About how many bits the first state and the counted symbols take. */
  static float cost(Distribution distribution, int[] counts) {
    float bits = distribution.log();
    for (int symbol = 0; symbol < distribution.symbols(); symbol++) {
      if (counts[symbol] > 0) {
        bits += counts[symbol] * (distribution.log() - Log2.of(distribution.states(symbol)));
      }
    }
    return bits;
  }

  /** Appends the description, in whole bytes. */
  static void describe(Distribution distribution, BitWriter out) {
    out.write(distribution.log() - Distribution.MIN_LOG, 4);
    int left = 1 << distribution.log();
    for (int symbol = 0; left > 0; ) {
      int width = 1 + Field.floorLog2(left + 1);
      int spare = (1 << width) - (left + 2);
      int value = distribution.share(symbol) + 1;
      if (value < spare) {
        out.write(value, width - 1);
      } else {
        out.write(value < 1 << (width - 1) ? value : value + spare, width);
      }
      left -= distribution.states(symbol++);
      for (int zeros = value == 1 ? 3 : 0; zeros == 3; ) {
        for (zeros = 0; zeros < 3 && distribution.share(symbol) == 0; symbol++) {
          zeros++;
        }
        out.write(zeros, 2);
      }
    }
    out.align();
  }
}
