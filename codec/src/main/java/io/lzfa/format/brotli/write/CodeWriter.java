package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;
import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.entropy.huffman.CountSmoother;
import io.lzfa.format.brotli.spec.CommandCode;

/**
 * Finds the prefix code with which a histogram's symbols and the description are shortest, and
 * writes that description (sections 3.4 and 3.5).
 */
final class CodeWriter {
  /** An entry from {@link #copyEntries} has so many bits: a word's, and four for its length. */
  static final int ENTRY_BITS = 19;

  /** The most symbols of a simple code, which lists them. */
  static final int MAX_LISTED = 4;

  private static final int MAX_ALPHABET = CommandCode.ALPHABET;

  /** What a length and a repeat may cost the description, for each try at smoothing. */
  private static final float[][] SMOOTHINGS = {
    {3, 5}, {2, 5}, {4, 4}, {2.5f, 2.5f}, {1.5f, 4.5f}, {6, 3}
  };

  private final CodeLengths builder = new CodeLengths(MAX_ALPHABET);
  private final CountSmoother smoother = new CountSmoother(MAX_ALPHABET);
  private final CanonicalCode canonical = new CanonicalCode();
  private final int[] smoothed = new int[MAX_ALPHABET];
  private final int[] bestWeights = new int[MAX_ALPHABET];
  private final int[] words = new int[MAX_ALPHABET];
  private LengthRuns best = new LengthRuns(MAX_ALPHABET, builder);
  private LengthRuns trial = new LengthRuns(MAX_ALPHABET, builder);
  private int size;

  /** Writes a symbol by its entry from {@link #copyEntries}. */
  static void write(int entry, BitWriter out) {
    add(entry, out);
    out.flush();
  }

  /** The same without the flush. */
  static void add(int entry, BitWriter out) {
    out.add(entry >>> 4, entry & 15);
  }

  /**
   * Describes a code for {@code counts[0, alphabet)}.
   *
   * @param tries how many codes that are easier to describe are weighed against the optimal one
   */
  void describe(int[] counts, int alphabet, int tries, BitWriter out) {
    size = alphabet;
    int used = builder.compute(counts, size, CodeLengths.MAX_LIMIT, best.lengths);
    if (used <= MAX_LISTED) {
      list(used, out);
      return;
    }
    best.plan(size, tries > 0);
    if (tries > 0) {
      trySimpler(counts, tries);
    }
    best.write(out);
  }

  private void trySimpler(int[] counts, int tries) {
    long least = symbolBits(counts) + best.bits();
    System.arraycopy(counts, 0, bestWeights, 0, size);
    for (int i = 0; i < tries + (tries > 1 ? 3 : 0); i++) {
      int[] weights = bestWeights;
      int limit = CodeLengths.MAX_LIMIT;
      if (i < tries) {
        smoother.smooth(counts, size, SMOOTHINGS[i][0], SMOOTHINGS[i][1], smoothed);
        weights = smoothed;
      } else {
        // A shallower code has fewer different lengths.
        limit = longest() - 1 - (i - tries) / 2;
        if (1 << limit < present()) {
          break;
        }
      }
      builder.compute(weights, size, limit, trial.lengths);
      trial.plan(size, true);
      long bits = CodeLengths.cost(counts, trial.lengths, size) + trial.bits();
      if (bits < least) {
        least = bits;
        LengthRuns beaten = best;
        best = trial;
        trial = beaten;
        System.arraycopy(weights, 0, bestWeights, 0, size);
      }
    }
  }

  private int longest() {
    int longest = 0;
    for (int symbol = 0; symbol < size; symbol++) {
      longest = Math.max(longest, best.lengths[symbol]);
    }
    return longest;
  }

  private int present() {
    int present = 0;
    for (int symbol = 0; symbol < size; symbol++) {
      present += Integer.signum(best.lengths[symbol]);
    }
    return present;
  }

  /** A lone symbol takes no bits, and a code without any lists symbol 0. */
  private void list(int used, BitWriter out) {
    int symbolBits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    out.write(1, 2);
    out.write(Math.max(0, used - 1), 2);
    out.write(0, used == 0 ? symbolBits : 0);
    byte[] lengths = best.lengths;
    int longest = 0;
    for (int length = 1, left = used; left > 0; length++) {
      for (int symbol = 0; symbol < size; symbol++) {
        if (lengths[symbol] == length) {
          out.write(symbol, symbolBits);
          lengths[symbol] = (byte) (used == 1 ? 0 : length);
          longest = length;
          left--;
        }
      }
    }
    if (used == MAX_LISTED) {
      out.write(longest - 2, 1);
    }
  }

  /** What the counted symbols take under the last code. */
  long symbolBits(int[] counts) {
    return CodeLengths.cost(counts, best.lengths, size);
  }

  /** Gives each symbol of the last code an entry: its word, above the four bits of its length. */
  void copyEntries(int[] entries, int offset) {
    byte[] lengths = best.lengths;
    canonical.assign(lengths, size, words);
    for (int symbol = 0; symbol < size; symbol++) {
      entries[offset + symbol] = words[symbol] << 4 | lengths[symbol];
    }
  }
}
