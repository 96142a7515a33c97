package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.CommandCode.LENGTH_CODES;
import static io.lzfa.format.brotli.spec.RangeCode.COPY_LENGTH;
import static io.lzfa.format.brotli.spec.RangeCode.INSERT_LENGTH;

import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.CommandCode;
import java.util.Arrays;

/**
 * What a command's two lengths are likely to cost. They share a symbol, which is known only when
 * the copy is. So that paths can be compared before that, a run of literals pays a deposit as it
 * grows, and the copy's price settles the difference.
 */
final class CommandPrices {
  /** A guess that the two lengths are independent counts as so many commands. */
  private static final float INDEPENDENT_WEIGHT = 60;

  /** The counts are halved when there are more commands than this. */
  private static final int MEMORY = 8000;

  private final int[] counts = new int[CommandCode.ALPHABET];
  private int total;

  private final float[] insertShares = new float[LENGTH_CODES];
  private final float[] copyShares = new float[LENGTH_CODES];
  private final int[] deposits = new int[LENGTH_CODES];

  // By row and copy code.
  private final int[] spelling = new int[LENGTH_CODES * LENGTH_CODES];
  private final int[] implying = new int[LENGTH_CODES * LENGTH_CODES];

  void reset() {
    Arrays.fill(counts, 0);
    total = 0;
  }

  void count(int symbol, int weight) {
    counts[symbol] += weight;
    total += weight;
  }

  void age() {
    if (total > MEMORY) {
      total = Prices.halve(counts, 0, counts.length);
    }
  }

  void update() {
    float implied = updateShares();
    float all = Log2.of(total + INDEPENDENT_WEIGHT);
    for (int insert = 0; insert < LENGTH_CODES; insert++) {
      deposits[insert] =
          (int) (Prices.BIT * (INSERT_LENGTH.extraBits(insert) - Log2.of(insertShares[insert])));
      for (int copy = 0; copy < LENGTH_CODES; copy++) {
        int extraBits = INSERT_LENGTH.extraBits(insert) + COPY_LENGTH.extraBits(copy);
        int rest = Prices.BIT * extraBits - deposits[insert] + deposits[0];
        float guess = INDEPENDENT_WEIGHT * insertShares[insert] * copyShares[copy];
        int index = insert * LENGTH_CODES + copy;
        implying[index] = RingArrivals.UNREACHED;
        if (CommandCode.canImply(insert, copy)) {
          float weight = counts[CommandCode.implyingSymbol(insert, copy)] + guess * implied;
          implying[index] = rest + Prices.ofBits(all - Log2.of(weight));
        }
        float weight = counts[CommandCode.symbol(insert, copy)] + guess * (1 - implied);
        spelling[index] = rest + Prices.ofBits(all - Log2.of(weight));
      }
    }
  }

  /** Finds each length code's share, and returns that of the commands that imply a distance. */
  private float updateShares() {
    float insertSum = total;
    float copySum = total;
    for (int code = 0; code < LENGTH_CODES; code++) {
      // Before any are counted, short runs and copies of about five bytes are taken to be usual.
      insertShares[code] = 8f / (1 + code + code * code / 4f);
      copyShares[code] = 8f / (3 + Math.abs(code - 3) + code * code / 16f);
      insertSum += insertShares[code];
      copySum += copyShares[code];
    }
    int implied = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      insertShares[CommandCode.insertCode(symbol)] += counts[symbol];
      copyShares[CommandCode.copyCode(symbol)] += counts[symbol];
      implied += symbol < CommandCode.IMPLYING ? counts[symbol] : 0;
    }
    for (int code = 0; code < LENGTH_CODES; code++) {
      insertShares[code] /= insertSum;
      copyShares[code] /= copySum;
    }
    return (implied + 1f) / (total + 12);
  }

  /** What one more literal adds to a run's deposit. */
  int longerRun(int run) {
    return deposits[INSERT_LENGTH.code(run + 1)] - deposits[INSERT_LENGTH.code(run)];
  }

  /** Stands for a run of literals in the methods below. */
  static int row(int run) {
    return INSERT_LENGTH.code(run) * LENGTH_CODES;
  }

  /** A command after which a distance symbol follows. */
  int spelling(int row, int length) {
    return spelling[row + COPY_LENGTH.code(length)];
  }

  /** A command that implies the last distance; {@link RingArrivals#UNREACHED} if none can. */
  int implying(int row, int length) {
    return implying[row + COPY_LENGTH.code(length)];
  }
}
