package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.Log2;
import io.lzfa.parse.Sequences;
import java.util.Arrays;

/** Notices when a stretch is so unlike its block that new tables would pay for themselves. */
final class ChangeDetector {
  /** The bits that coarse histograms must promise, beyond what chance gives. */
  private static final int WORTH_A_BLOCK = 2400;

  /** Two samples of one distribution differ by 1 / (2 ln 2) bits for each symbol in use. */
  private static final float CHANCE_BITS = 0.72f;

  // Literals, then classes of runs, lengths and distances, end to end.
  private static final int RUNS = 256;
  private static final int LENGTHS = RUNS + 16;
  private static final int DISTANCES = LENGTHS + 32;
  private static final int[] EDGES = {0, RUNS, LENGTHS, DISTANCES, DISTANCES + 66};

  private final int[] block = new int[EDGES[EDGES.length - 1]];
  private final int[] stretch = new int[block.length];
  private final int[] joined = new int[block.length];

  void startBlock() {
    Arrays.fill(block, 0);
  }

  /** Counts the parse of the stretch that starts at {@code from}. */
  void look(byte[] text, int from, Sequences parse) {
    Arrays.fill(stretch, 0);
    int at = from;
    for (int i = 0; i < parse.size(); i++) {
      countLiterals(text, at, parse.run(i));
      at += parse.run(i) + parse.length(i);
      int distance = parse.distance(i);
      stretch[RUNS + Math.min(parse.run(i), 15)]++;
      stretch[LENGTHS + Math.min(parse.length(i), 31)]++;
      stretch[
          DISTANCES + 2 * Math.max(16, Integer.numberOfLeadingZeros(distance)) + (distance & 1)]++;
    }
    countLiterals(text, at, parse.trailingLiterals());
  }

  private void countLiterals(byte[] text, int from, int count) {
    for (int at = from; at < from + count; at++) {
      stretch[text[at] & 0xFF]++;
    }
  }

  /**
   * Whether the stretch last looked at should start a block, which costs {@code toll} more bits.
   */
  boolean isUnlikeBlock(int toll) {
    float gain = 0;
    for (int i = 0; i < joined.length; i++) {
      joined[i] = block[i] + stretch[i];
      gain -= joined[i] > 0 ? CHANCE_BITS : 0;
    }
    for (int part = 1; part < EDGES.length; part++) {
      int from = EDGES[part - 1];
      int to = EDGES[part];
      gain +=
          Log2.entropy(joined, from, to)
              - Log2.entropy(block, from, to)
              - Log2.entropy(stretch, from, to);
    }
    return gain > WORTH_A_BLOCK + toll;
  }

  /** Adds the stretch last looked at to the block. */
  void join() {
    for (int i = 0; i < block.length; i++) {
      block[i] += stretch[i];
    }
  }
}
