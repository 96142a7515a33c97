package io.lzfa.entropy.huffman;

import io.lzfa.entropy.Log2;

/**
 * Evens out the counts of neighbouring symbols, so that their code lengths form runs, which a
 * run-length-coded header describes cheaply. It cuts the alphabet into the groups for which the
 * header's estimated size plus the entropy lost by averaging is least. That is an estimate: build
 * codes from both the plain and the smoothed counts, and keep the one that is smaller in all.
 * Zopfli and Brotli's encoder also even out counts, by a rule of thumb.
 */
public final class CountSmoother {
  /** Both Deflate and Brotli repeat a length, or a zero, three times or more. */
  private static final int MIN_REPEAT = 3;

  private static final int LENGTHS_PER_REPEAT = 6;
  private static final int MAX_GROUP = 1 + 6 * LENGTHS_PER_REPEAT;

  /** Averages keep four bits of fraction where the counts leave room for them. */
  private static final int SCALE = 16;

  private final float[] costs;
  private final int[] groupStarts;

  /** Makes room for alphabets of up to {@code capacity} symbols. */
  public CountSmoother(int capacity) {
    costs = new float[capacity + 1];
    groupStarts = new int[capacity + 1];
  }

  /**
   * Sets {@code smoothed[0, size)} to weights in proportion to the evened counts, whose sum must
   * fit an int. A symbol that occurs keeps a positive weight, and an absent one may gain one,
   * though not after the last that occurs.
   *
   * @param lengthBits what the header pays for one code length, about 3
   * @param repeatBits what it pays for a repeat code with its extra bits, about 5
   */
  public void smooth(int[] counts, int size, float lengthBits, float repeatBits, int[] smoothed) {
    int end = size;
    while (end > 0 && counts[end - 1] == 0) {
      smoothed[--end] = 0;
    }
    long total = 0;
    for (int to = 1; to <= end; to++) {
      chooseGroup(counts, to, lengthBits, repeatBits);
      total += counts[to - 1];
    }

    int scale = total <= Integer.MAX_VALUE / SCALE ? SCALE : 1;
    for (int to = end; to > 0; to = groupStarts[to]) {
      int from = groupStarts[to];
      int sum = 0;
      for (int symbol = from; symbol < to; symbol++) {
        sum += counts[symbol];
      }
      int average = sum == 0 ? 0 : Math.max(1, sum * scale / (to - from));
      for (int symbol = from; symbol < to; symbol++) {
        smoothed[symbol] = average;
      }
    }
  }

  /** Finds the cheapest cutting of the symbols before {@code to}, from those of fewer symbols. */
  private void chooseGroup(int[] counts, int to, float lengthBits, float repeatBits) {
    float best = costs[to - 1] + lengthBits;
    int bestStart = to - 1;
    int sum = counts[to - 1];
    float selfWeighted = Log2.selfWeighted(sum);
    for (int from = to - 2; from >= Math.max(0, to - MAX_GROUP); from--) {
      int width = to - from;
      sum += counts[from];
      selfWeighted += Log2.selfWeighted(counts[from]);
      float cost;
      if (sum == 0) {
        cost = width < MIN_REPEAT ? width * lengthBits : repeatBits;
      } else {
        float loss = selfWeighted - Log2.selfWeighted(sum) + sum * Log2.of(width);
        if (loss > (width + MIN_REPEAT) * lengthBits) {
          break;
        }
        int repeats = (width - 2) / LENGTHS_PER_REPEAT + 1;
        cost =
            loss + (width <= MIN_REPEAT ? width * lengthBits : lengthBits + repeats * repeatBits);
      }
      if (costs[from] + cost < best) {
        best = costs[from] + cost;
        bestStart = from;
      }
    }
    costs[to] = best;
    groupStarts[to] = bestStart;
  }
}
