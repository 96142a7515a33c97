package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_CODED_BYTES;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_WEIGHTS_LOG;
import static io.lzfa.format.zstd.spec.HuffmanTree.SYMBOLS;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.format.zstd.spec.Distribution;
import java.util.Arrays;

/** Finds the Huffman tree that is smallest with its description. */
final class TreeBuilder {
  /** The most weights that a description can list plainly. */
  private static final int MAX_LISTED = 128;

  private final boolean thorough;
  private final CodeLengths codeLengths = new CodeLengths(SYMBOLS);
  private final int[] weightCounts = new int[MAX_DEPTH + 1];
  private final Shares shares = new Shares();
  private final FseTable table = new FseTable(0, MAX_WEIGHTS_LOG);

  /** The table's entry for the weight of each length. */
  private final int[] entryOfLength = new int[MAX_DEPTH + 1];

  private final byte[] bestLengths = new byte[SYMBOLS];
  private BitWriter description = new BitWriter();
  private BitWriter trial = new BitWriter();
  private BitWriter coded = new BitWriter();

  TreeBuilder(boolean thorough) {
    this.thorough = thorough;
  }

  /**
   * Builds a code for two literals or more, all but its words. A shallower tree has fewer kinds of
   * weights to describe.
   *
   * @param symbols one more than the last that occurs
   * @return the bits of description and literals, or {@link HuffmanCode#IMPOSSIBLE}
   */
  int build(int[] counts, int symbols, HuffmanCode code) {
    int best = HuffmanCode.IMPOSSIBLE;
    int limit = MAX_DEPTH;

    int used;
    do {
      used = codeLengths.compute(counts, symbols, limit, thorough, code.lengths);
      code.measure(symbols);
      if (describe(code)) {
        int bits = (int) trial.bitLength() + code.cost(counts, symbols);
        if (bits > best) {
          break;
        }
        best = bits;
        BitWriter spare = description;
        description = trial;
        trial = spare;
        if (!thorough) {
          return best;
        }
        System.arraycopy(code.lengths, 0, bestLengths, 0, symbols);
      }
      limit = code.depth() - 1;
    } while (used <= 1 << limit);
    if (best != HuffmanCode.IMPOSSIBLE) {
      System.arraycopy(bestLengths, 0, code.lengths, 0, symbols);
      code.measure(symbols);
    }
    return best;
  }

  BitWriter description() {
    return description;
  }

  /** Leaves the shortest description in {@link #trial}, if there is any. */
  private boolean describe(HuffmanCode code) {
    int listed = code.symbols() - 1;
    trial.reset();
    int least = thorough ? Distribution.MIN_LOG : MAX_WEIGHTS_LOG;
    for (int log = least; log <= MAX_WEIGHTS_LOG && listed > 2; log++) {
      codeWeights(code, listed, log);
      if (coded.length() <= MAX_CODED_BYTES + 1
          && (trial.length() == 0 || coded.length() < trial.length())) {
        coded.bytes()[0] = (byte) (coded.length() - 1);
        BitWriter spare = trial;
        trial = coded;
        coded = spare;
      }
    }
    if (listed <= MAX_LISTED && (trial.length() == 0 || 1 + (listed + 1) / 2 <= trial.length())) {
      trial.reset();
      trial.write(MAX_CODED_BYTES + listed, Byte.SIZE);
      for (int i = 0; i < listed; i += 2) {
        int second = i + 1 < listed ? code.weightOf(code.lengths[i + 1]) : 0;
        trial.write(code.weightOf(code.lengths[i]) << 4 | second, Byte.SIZE);
      }
    }
    return trial.length() > 0;
  }

  /** Two FSE states take turns, the first with the even symbols. */
  private void codeWeights(HuffmanCode code, int listed, int log) {
    byte[] lengths = code.lengths;
    fitWeights(code, listed, log);
    coded.reset();
    coded.write(0, Byte.SIZE);
    shares.describe(coded);
    table.set(shares);
    int[] entries = table.entries();
    for (int length = 0; length <= code.depth(); length++) {
      entryOfLength[length] = entries[code.weightOf(length)];
    }
    int state = table.lastState(code.weightOf(lengths[listed - 1]));
    int other = table.lastState(code.weightOf(lengths[listed - 2]));
    long word = 0;
    int bits = 0;
    for (int i = listed - 3; i >= 0; i--) {
      int entry = entryOfLength[lengths[i]];
      int shed = FseTable.shedBits(state, entry);
      word |= (long) FseTable.low(state, shed) << bits;
      bits += shed & 0xFF;
      int next = FseTable.nextState(entries, state, entry, shed);
      state = other;
      other = next;
      if ((i & 7) == 0) {
        coded.write(word, bits);
        word = 0;
        bits = 0;
      }
    }
    coded.write(FseTable.low(state, log), log);
    coded.write(other, log + 1); // Its top bit is the end mark.
    coded.align();
  }

  private void fitWeights(HuffmanCode code, int listed, int log) {
    Arrays.fill(weightCounts, 0);
    for (int length = 0; length <= code.depth(); length++) {
      weightCounts[code.weightOf(length)] = code.symbolsOf(length);
    }
    weightCounts[code.weightOf(code.lengths[listed])]--;
    int kinds = weightCounts.length;
    while (weightCounts[kinds - 1] == 0) {
      kinds--;
    }
    int total = listed;
    if (weightCounts[kinds - 1] == listed) {
      weightCounts[0] = 1; // A distribution needs two symbols.
      total++;
    }
    shares.fit(weightCounts, kinds, total, log, thorough);
  }
}
