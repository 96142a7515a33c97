package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.bits.BitWriter;
import java.util.Arrays;

/** Writes which prefix code each block type uses in each context (section 7.3). */
final class ContextMapWriter {
  /** Longer runs of zeros than this code reaches are too rare to be worth a try. */
  private static final int MAX_RUN_CODE = 8;

  private static final int MAX_CODES = 256;

  private final CodeWriter writer;
  private final int[] recent = new int[MAX_CODES];

  /** By symbol: first its count, and then its entry. */
  private final int[] entries = new int[MAX_RUN_CODE + MAX_CODES];

  private int length;
  private int[] ranks = {};
  private int[] symbols = {};
  private int[] runs = {};

  ContextMapWriter(CodeWriter writer) {
    this.writer = writer;
  }

  /** Writes a number of block types or of codes, from 1 to 256 (section 9.2). */
  static void writeCount(int count, BitWriter out) {
    if (count == 1) {
      out.write(0, 1);
    } else {
      int bits = 31 - Integer.numberOfLeadingZeros(count - 1);
      out.write(bits << 1 | 1, 4);
      out.write(count - 1 - (1 << bits), bits);
    }
  }

  /** Writes the number of codes and the map; if {@code thorough}, in the shortest of its forms. */
  void write(MetaBlockPlan plan, boolean thorough, BitWriter out) {
    int codes = plan.histograms.size();
    writeCount(codes, out);
    if (codes == 1) {
      return;
    }
    int[] map = plan.map;
    length = plan.mapSize();
    symbols = Scratch.atLeast(symbols, length);
    runs = Scratch.atLeast(runs, length);
    moveToFront(map, codes);
    boolean ranked = true;
    int runCodes = 5;
    long start = out.bitLength();
    long least = Long.MAX_VALUE;
    for (int form = 0; thorough && form < 2 * (MAX_RUN_CODE + 1); form++) {
      writeValues(form % 2 == 0 ? ranks : map, codes, form / 2, out);
      if (out.bitLength() < least) {
        least = out.bitLength();
        ranked = form % 2 == 0;
        runCodes = form / 2;
      }
      out.rewind(start);
    }
    writeValues(ranked ? ranks : map, codes, runCodes, out);
    out.write(ranked ? 1 : 0, 1);
  }

  private void moveToFront(int[] map, int codes) {
    for (int code = 0; code < codes; code++) {
      recent[code] = code;
    }
    ranks = Scratch.zeros(ranks, length);
    for (int i = 0; i < length; i++) {
      while (recent[ranks[i]] != map[i]) {
        ranks[i]++;
      }
      System.arraycopy(recent, 0, recent, 1, ranks[i]);
      recent[0] = map[i];
    }
  }

  private void writeValues(int[] values, int codes, int runCodes, BitWriter out) {
    Arrays.fill(entries, 0);
    int size = 0;
    int at = 0;
    while (at < length) {
      int run = 0;
      while (at + run < length && values[at + run] == 0 && run < (2 << runCodes) - 1) {
        run++;
      }
      symbols[size] = run == 0 ? runCodes + values[at] : 31 - Integer.numberOfLeadingZeros(run);
      runs[size] = run;
      entries[symbols[size++]]++;
      at += Math.max(1, run);
    }
    out.write(runCodes == 0 ? 0 : (runCodes - 1) << 1 | 1, runCodes == 0 ? 1 : 5);
    writer.describe(entries, runCodes + codes, 0, out);
    writer.copyEntries(entries, 0);
    for (int i = 0; i < size; i++) {
      CodeWriter.write(entries[symbols[i]], out);
      if (runs[i] > 1) {
        out.write(runs[i] - (1 << symbols[i]), symbols[i]);
      }
    }
  }
}
