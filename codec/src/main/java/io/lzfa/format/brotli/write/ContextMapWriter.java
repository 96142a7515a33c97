package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;
import java.util.Arrays;

/** Writes which prefix code each block type uses in each context (section 7.3). */
final class ContextMapWriter {
  /** Longer runs of zeros than this code reaches are too rare to be worth a try. */
  private static final int MAX_RUN_CODE = 8;

  private ContextMapWriter() {}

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
  static void write(int[] map, int codes, boolean thorough, CodeBuilder builder, BitWriter out) {
    writeCount(codes, out);
    if (codes == 1) {
      return;
    }
    int[] ranks = moveToFront(map, codes);
    boolean ranked = true;
    int runCodes = 5;
    long start = out.bitLength();
    long least = Long.MAX_VALUE;
    for (int form = 0; thorough && form < 2 * (MAX_RUN_CODE + 1); form++) {
      writeValues(form % 2 == 0 ? ranks : map, codes, form / 2, builder, out);
      if (out.bitLength() < least) {
        least = out.bitLength();
        ranked = form % 2 == 0;
        runCodes = form / 2;
      }
      out.rewind(start);
    }
    writeValues(ranked ? ranks : map, codes, runCodes, builder, out);
    out.write(ranked ? 1 : 0, 1);
  }

  private static int[] moveToFront(int[] map, int codes) {
    int[] recent = new int[codes];
    Arrays.setAll(recent, code -> code);
    int[] ranks = new int[map.length];
    for (int i = 0; i < map.length; i++) {
      while (recent[ranks[i]] != map[i]) {
        ranks[i]++;
      }
      System.arraycopy(recent, 0, recent, 1, ranks[i]);
      recent[0] = map[i];
    }
    return ranks;
  }

  private static void writeValues(
      int[] values, int codes, int runCodes, CodeBuilder builder, BitWriter out) {
    int[] symbols = new int[values.length];
    int[] runs = new int[values.length];
    int[] counts = new int[runCodes + codes];
    int size = 0;
    int at = 0;
    while (at < values.length) {
      int run = 0;
      while (at + run < values.length && values[at + run] == 0 && run < (2 << runCodes) - 1) {
        run++;
      }
      symbols[size] = run == 0 ? runCodes + values[at] : 31 - Integer.numberOfLeadingZeros(run);
      runs[size] = run;
      counts[symbols[size++]]++;
      at += Math.max(1, run);
    }
    out.write(runCodes == 0 ? 0 : (runCodes - 1) << 1 | 1, runCodes == 0 ? 1 : 5);
    PrefixCode code = builder.build(counts, 0);
    code.describe(out);
    for (int i = 0; i < size; i++) {
      code.write(symbols[i], out);
      if (runs[i] > 1) {
        out.write(runs[i] - (1 << symbols[i]), symbols[i]);
      }
    }
  }
}
