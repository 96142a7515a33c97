package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.LiteralContexts.CONTEXTS;
import static io.lzfa.format.brotli.spec.LiteralContexts.MODES;

import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.LiteralContexts;
import java.util.Arrays;

/**
 * What a literal is likely to cost, judged by the recent ones in the context mode that suits them.
 * A context with few literals leans on the common statistics, as it will share a prefix code.
 */
final class LiteralPrices {
  /** The common statistics count as so many literals of each context. */
  private static final float COMMON_WEIGHT = 150;

  /** The counts are halved when there are more literals than this. */
  private static final int MEMORY = 30000;

  /** What a context must pay for each of its symbols, when the modes are compared. */
  private static final float SYMBOL_BITS = 4;

  /** A literal that was seen once says little, and may be the very one that is priced. */
  private static final float OWN = 0.5f;

  private final int[] counts = new int[(MODES * CONTEXTS) << Byte.SIZE];
  private final int[] totals = new int[MODES * CONTEXTS];
  private final int[] common = new int[256];
  private final float[] shares = new float[256];
  private final float[] commonBits = new float[256];
  private final float[] totalBits = new float[CONTEXTS];
  private int total;
  private int mode = LiteralContexts.UTF8;

  void reset() {
    for (int row = 0; row < totals.length; row++) {
      if (totals[row] > 0) {
        Arrays.fill(counts, row << Byte.SIZE, (row + 1) << Byte.SIZE, 0);
      }
    }
    Arrays.fill(totals, 0);
    Arrays.fill(common, 0);
    total = 0;
    mode = LiteralContexts.UTF8;
  }

  /** Counts {@code text[from, to)} as literals, or with weight -1 takes that back. */
  void count(byte[] text, int from, int to, int weight) {
    for (int position = from; position < to; position++) {
      int packed = LiteralContexts.at(text, position);
      int literal = packed & 0xFF;
      for (int each = 0; each < MODES; each++) {
        int row = each * CONTEXTS + LiteralContexts.context(packed, each);
        counts[row << Byte.SIZE | literal] += weight;
        totals[row] += weight;
      }
      common[literal] += weight;
      total += weight;
    }
  }

  void age() {
    if (total > MEMORY) {
      for (int row = 0; row < totals.length; row++) {
        totals[row] = totals[row] == 0 ? 0 : Prices.halve(counts, row << Byte.SIZE, 256);
      }
      total = Prices.halve(common, 0, 256);
      chooseMode();
    }
  }

  void chooseMode() {
    update();

    for (int literal = 0; literal < 256; literal++) {
      commonBits[literal] = Log2.of(COMMON_WEIGHT / shares[literal]);
    }
    float least = Float.MAX_VALUE;
    for (int each = 0; each < MODES; each++) {
      float bits = 0;
      for (int row = each * CONTEXTS; row < (each + 1) * CONTEXTS; row++) {
        bits += totals[row] == 0 ? 0 : bits(row);
      }
      if (bits < least) {
        least = bits;
        mode = each;
      }
    }
  }

  /** A context takes a code of its own or the common one, whichever is shorter. */
  private float bits(int row) {
    float apart = Log2.selfWeighted(totals[row]);
    float shared = 0;
    for (int literal = 0; literal < 256; literal++) {
      int count = counts[row << Byte.SIZE | literal];
      apart += SYMBOL_BITS * Integer.signum(count) - Log2.selfWeighted(count);
      shared += count * commonBits[literal];
    }
    return Math.min(apart, shared);
  }

  void update() {
    float scale = COMMON_WEIGHT / (total + 256 * 0.25f);
    for (int literal = 0; literal < 256; literal++) {
      shares[literal] = (common[literal] + 0.25f) * scale;
    }
    for (int context = 0; context < CONTEXTS; context++) {
      totalBits[context] = Log2.of(totals[mode * CONTEXTS + context] + COMMON_WEIGHT);
    }
  }

  int price(byte[] text, int position) {
    int packed = LiteralContexts.at(text, position);
    int context = LiteralContexts.context(packed, mode);
    int count = counts[(mode * CONTEXTS + context) << Byte.SIZE | (packed & 0xFF)];
    float weight = count - OWN * Integer.signum(count) + shares[packed & 0xFF];
    return Prices.ofBits(totalBits[context] - Log2.of(weight));
  }
}
