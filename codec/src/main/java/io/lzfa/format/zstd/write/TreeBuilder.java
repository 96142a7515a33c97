package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_CODED_BYTES;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_WEIGHTS_LOG;
import static io.lzfa.format.zstd.spec.HuffmanTree.SYMBOLS;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.HuffmanTree;
import java.util.Arrays;

/** Finds the Huffman tree that is smallest with its description. */
final class TreeBuilder {
  /** The most weights that a description can list plainly. */
  private static final int MAX_LISTED = 128;

  private final boolean thorough;
  private final CodeLengths codeLengths = new CodeLengths(SYMBOLS);
  private final byte[] lengths = new byte[SYMBOLS];
  private final int[] weightCounts = new int[MAX_DEPTH + 1];
  private BitWriter description = new BitWriter();
  private BitWriter trial = new BitWriter();
  private BitWriter coded = new BitWriter();
  private HuffmanTree tree = new HuffmanTree(lengths, 0, 0);

  TreeBuilder(boolean thorough) {
    this.thorough = thorough;
  }

  /**
   * Builds a tree for two literals or more. A shallower one has fewer kinds of weights to describe.
   *
   * @return the bits of description and literals, or {@link HuffmanCode#IMPOSSIBLE}
   */
  int build(int[] counts) {
    int best = HuffmanCode.IMPOSSIBLE;
    int limit = MAX_DEPTH;
    int used;
    do {
      used = codeLengths.compute(counts, SYMBOLS, limit, lengths);
      HuffmanTree candidate = treeOfLengths();
      if (describe(candidate)) {
        int bits = (int) (trial.bitLength() + CodeLengths.cost(counts, lengths, SYMBOLS));
        if (bits > best) {
          break;
        }
        best = bits;
        tree = candidate;
        BitWriter spare = description;
        description = trial;
        trial = spare;
      }
      limit = candidate.depth() - 1;
    } while ((thorough || best == HuffmanCode.IMPOSSIBLE) && used <= 1 << limit);
    return best;
  }

  HuffmanTree tree() {
    return tree;
  }

  BitWriter description() {
    return description;
  }

  private HuffmanTree treeOfLengths() {
    int depth = 0;
    int symbols = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      depth = Math.max(depth, lengths[symbol]);
      symbols = lengths[symbol] > 0 ? symbol + 1 : symbols;
    }
    byte[] weights = new byte[symbols];
    for (int symbol = 0; symbol < symbols; symbol++) {
      weights[symbol] = (byte) (lengths[symbol] == 0 ? 0 : depth + 1 - lengths[symbol]);
    }
    return new HuffmanTree(weights, symbols, depth);
  }

  /** Leaves the shortest description in {@link #trial}, if there is any. */
  private boolean describe(HuffmanTree candidate) {
    int listed = candidate.symbols() - 1;
    trial.reset();
    if (listed <= MAX_LISTED) {
      trial.write(MAX_CODED_BYTES + listed, Byte.SIZE);
      for (int i = 0; i < listed; i += 2) {
        trial.write(candidate.weight(i) << 4 | (i + 1 < listed ? candidate.weight(i + 1) : 0), 8);
      }
    }
    int least = thorough ? Distribution.MIN_LOG : MAX_WEIGHTS_LOG;
    for (int log = least; log <= MAX_WEIGHTS_LOG && listed > 2; log++) {
      code(candidate, listed, log);
      if (coded.length() <= MAX_CODED_BYTES + 1
          && (trial.length() == 0 || coded.length() < trial.length())) {
        coded.bytes()[0] = (byte) (coded.length() - 1);
        BitWriter spare = trial;
        trial = coded;
        coded = spare;
      }
    }
    return trial.length() > 0;
  }

  /** Two FSE states take turns, the first with the even symbols. */
  private void code(HuffmanTree candidate, int listed, int log) {
    Arrays.fill(weightCounts, 0);
    int kinds = 0;
    for (int i = 0; i < listed; i++) {
      weightCounts[candidate.weight(i)]++;
      kinds = Math.max(kinds, candidate.weight(i) + 1);
    }
    if (weightCounts[kinds - 1] == listed) {
      weightCounts[0] = 1; // A distribution needs two symbols.
    }
    Distribution distribution = Distributions.fit(weightCounts, kinds, log);
    coded.reset();
    coded.write(0, Byte.SIZE);
    Distributions.describe(distribution, coded);
    FseTable table = new FseTable(distribution);
    int state = table.lastState(candidate.weight(listed - 1));
    int other = table.lastState(candidate.weight(listed - 2));
    for (int i = listed - 3; i >= 0; i--) {
      int shed = FseTable.shedBits(table.entries(), state, candidate.weight(i));
      coded.write(FseTable.low(state, shed), shed);
      int next = FseTable.nextState(table.entries(), state, candidate.weight(i), shed);
      state = other;
      other = next;
    }
    coded.write(FseTable.low(state, log), log);
    coded.write(other, log + 1); // Its top bit is the end mark.
    coded.align();
  }
}
