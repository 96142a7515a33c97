package io.lzfa.format.brotli.write;

import io.lzfa.format.brotli.spec.DistanceCode;

/** Finds the parameters under which the distances that commands spell out are shortest. */
final class DistanceCodeChooser {
  private static final int[] FEW_STEPS = {0};
  private static final int[] MANY_STEPS = {0, 1, 2, 3, 4, 6, 8, 12, DistanceCode.MAX_DIRECT_STEPS};

  private DistanceCodeChooser() {}

  static DistanceCode choose(Commands commands, Effort effort) {
    int step = commands.size() / effort.distanceSample() | 1;
    int[] distances = new int[commands.size() / step + 1];
    int count = 0;
    for (int i = 0; i < commands.size(); i += step) {
      distances[count] = commands.distance(i);
      count += commands.form(i) >= Commands.SPELLED ? 1 : 0;
    }
    DistanceCode best = DistanceCode.PLAIN;
    float least = Float.MAX_VALUE;
    for (int postfixBits = 0; postfixBits <= DistanceCode.MAX_POSTFIX_BITS; postfixBits++) {
      for (int steps : effort.isThorough() ? MANY_STEPS : FEW_STEPS) {
        DistanceCode code = new DistanceCode(postfixBits, steps << postfixBits);
        float bits = bits(code, distances, count);
        if (bits < least) {
          least = bits;
          best = code;
        }
      }
    }
    return best;
  }

  private static float bits(DistanceCode code, int[] distances, int count) {
    int[] histogram = new int[code.alphabet()];
    for (int i = 0; i < count; i++) {
      histogram[code.symbol(distances[i])]++;
    }
    float bits = new Cluster(histogram).bits();
    for (int symbol = 0; symbol < histogram.length; symbol++) {
      bits += histogram[symbol] * code.extraBits(symbol);
    }
    return bits;
  }
}
