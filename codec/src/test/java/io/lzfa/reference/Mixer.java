package io.lzfa.reference;

import io.lzfa.reference.ArithmeticCode.Counter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads values of up to four bits, each under a weight set and four contexts. */
final class Mixer {
  private static final int LIMIT = 2815;
  private static final int[] STRETCH = IntStream.range(0, 4096).map(Mixer::stretch).toArray();

  // By 16 * row + node, and by 16 * set + node.
  private final Map<Integer, Counter> counters = new HashMap<>();
  private final Map<Integer, int[]> weights = new HashMap<>();

  int read(ArithmeticCode code, int bits, int set, int... contexts) {
    int node = 1;
    for (int i = 0; i < bits; i++) {
      node = 2 * node + bit(code, set, node, contexts);
    }
    return node - (1 << bits);
  }

  private int bit(ArithmeticCode code, int set, int node, int[] contexts) {
    int[] weight =
        weights.computeIfAbsent(16 * set + node, unused -> new int[] {20000, 20000, 20000, 20000});
    Counter[] counter = new Counter[4];
    int[] input = new int[4];
    long sum = 0;
    for (int j = 0; j < 4; j++) {
      int row = ((contexts[j] + (4 * set + j) * 0x3D4D_51CB) * 0x9E37_79B1) >>> 20;
      counter[j] = counters.computeIfAbsent(16 * row + node, unused -> new Counter());
      input[j] = STRETCH[counter[j].p / 1024];
      sum += (long) weight[j] * input[j];
    }
    int probability = squash((int) Math.max(-LIMIT, Math.min(Math.floorDiv(sum, 65536), LIMIT)));
    int bit = code.bit(probability);
    for (int j = 0; j < 4; j++) {
      weight[j] += Math.floorDiv((65536 * bit - probability) * input[j] + 16384, 32768);
    }
    new HashSet<>(Arrays.asList(counter)).forEach(distinct -> distinct.learn(bit));
    return bit;
  }

  private static int squash(int x) {
    return x < 0 ? 65536 - squash(-x) : (int) (65536 / (1 + Math.exp(-x / 256.0)));
  }

  /** The least x whose squash is at least 16 i + 8. */
  private static int stretch(int i) {
    int x = 0;
    while (squash(x) >= 16 * i + 8) {
      x -= 64;
    }
    while (squash(x) < 16 * i + 8) {
      x++;
    }
    return x;
  }
}
