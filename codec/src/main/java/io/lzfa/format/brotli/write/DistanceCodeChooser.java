package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
import io.lzfa.format.brotli.spec.DistanceCode;

/** Finds the parameters under which the distances that commands spell out are shortest. */
final class DistanceCodeChooser {
  private static final DistanceCode[] FEW = withDirectSteps(0);
  private static final DistanceCode[] MANY =
      withDirectSteps(0, 1, 2, 3, 4, 6, 8, 12, DistanceCode.MAX_DIRECT_STEPS);

  private final Effort effort;
  private final Cluster cluster = new Cluster();
  private int[] distances = {};
  private int[] histogram = {};

  DistanceCodeChooser(Effort effort) {
    this.effort = effort;
  }

  private static DistanceCode[] withDirectSteps(int... steps) {
    DistanceCode[] codes = new DistanceCode[(DistanceCode.MAX_POSTFIX_BITS + 1) * steps.length];
    for (int i = 0; i < codes.length; i++) {
      int postfixBits = i / steps.length;
      codes[i] = new DistanceCode(postfixBits, steps[i % steps.length] << postfixBits);
    }
    return codes;
  }

  DistanceCode choose(Commands commands) {
    int step = commands.size() / effort.distanceSample() | 1;
    distances = Scratch.atLeast(distances, commands.size() / step + 1);
    int count = 0;
    for (int i = 0; i < commands.size(); i += step) {
      distances[count] = commands.distance(i);
      count += commands.form(i) >= Commands.SPELLED ? 1 : 0;
    }
    DistanceCode best = DistanceCode.PLAIN;
    float least = Float.MAX_VALUE;
    for (DistanceCode code : effort.isThorough() ? MANY : FEW) {
      float bits = bits(code, count);
      if (bits < least) {
        least = bits;
        best = code;
      }
    }
    return best;
  }

  private float bits(DistanceCode code, int count) {
    histogram = Scratch.zeros(histogram, code.alphabet());
    for (int i = 0; i < count; i++) {
      histogram[code.symbol(distances[i])]++;
    }
    float bits = cluster.set(histogram, code.alphabet()).bits();
    for (int symbol = 0; symbol < code.alphabet(); symbol++) {
      bits += histogram[symbol] * code.extraBits(symbol);
    }
    return bits;
  }
}
