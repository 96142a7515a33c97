package io.lzfa.format.brotli.write;

import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.entropy.huffman.CountSmoother;
import io.lzfa.format.brotli.spec.CommandCode;

/** Finds the prefix code with which a histogram's symbols and the description are shortest. */
final class CodeBuilder {
  /** What a length and a repeat may cost the description, for each try at smoothing. */
  private static final float[][] SMOOTHINGS = {
    {3, 5}, {2, 5}, {4, 4}, {2.5f, 2.5f}, {1.5f, 4.5f}, {6, 3}
  };

  private final CodeLengths codeLengths = new CodeLengths(CommandCode.ALPHABET);
  private final CountSmoother smoother = new CountSmoother(CommandCode.ALPHABET);
  private final int[] smoothed = new int[CommandCode.ALPHABET];

  /** Beside the optimal code, it makes {@code tries} that are easier to describe. */
  PrefixCode build(int[] counts, int tries) {
    int size = counts.length;
    byte[] best = new byte[size];
    int used = codeLengths.compute(counts, size, CodeLengths.MAX_LIMIT, best);
    LengthRuns bestRuns = new LengthRuns(best, codeLengths);
    if (tries == 0 || used <= PrefixCode.MAX_LISTED) {
      return new PrefixCode(best, bestRuns);
    }
    bestRuns = bestRuns.improved();
    long least = CodeLengths.cost(counts, best, size) + bestRuns.bits();
    int[] bestWeights = counts;
    for (int i = 0; i < tries + (tries > 1 ? 3 : 0); i++) {
      int[] weights = bestWeights;
      int limit = CodeLengths.MAX_LIMIT;
      if (i < tries) {
        smoother.smooth(counts, size, SMOOTHINGS[i][0], SMOOTHINGS[i][1], smoothed);
        weights = smoothed;
      } else {
        // A shallower code has fewer different lengths.
        limit = longest(best) - 1 - (i - tries) / 2;
        if (1 << limit < present(best)) {
          break;
        }
      }
      byte[] lengths = new byte[size];
      codeLengths.compute(weights, size, limit, lengths);
      LengthRuns runs = new LengthRuns(lengths, codeLengths).improved();
      long bits = CodeLengths.cost(counts, lengths, size) + runs.bits();
      if (bits < least) {
        least = bits;
        best = lengths;
        bestRuns = runs;
        bestWeights = weights.clone();
      }
    }
    return new PrefixCode(best, bestRuns);
  }

  private static int longest(byte[] lengths) {
    int longest = 0;
    for (byte length : lengths) {
      longest = Math.max(longest, length);
    }
    return longest;
  }

  private static int present(byte[] lengths) {
    int present = 0;
    for (byte length : lengths) {
      present += Integer.signum(length);
    }
    return present;
  }
}
