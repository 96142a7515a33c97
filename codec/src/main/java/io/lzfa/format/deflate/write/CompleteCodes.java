package io.lzfa.format.deflate.write;

import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.entropy.huffman.CountSmoother;

/**
 * Fits a code to one alphabet in an array of counts. Each code is complete and has two words or
 * more: RFC 1951 allows fewer for distances, but old zlib and Windows Explorer refuse that.
 */
final class CompleteCodes {
  private final CodeLengths builder = new CodeLengths(Alphabet.LITERALS_AND_LENGTHS);
  private final CountSmoother smoother = new CountSmoother(Alphabet.LITERALS_AND_LENGTHS);
  private final int[] weights = new int[Alphabet.LITERALS_AND_LENGTHS];
  private final int[] smoothed = new int[Alphabet.LITERALS_AND_LENGTHS];
  private final byte[] fitted = new byte[Alphabet.LITERALS_AND_LENGTHS];

  /** Sets {@code lengths[first, first + size)} to the code that is best for the counts. */
  void fit(int[] counts, int first, int size, int limit, byte[] lengths) {
    System.arraycopy(counts, first, weights, 0, size);
    build(weights, size, limit);
    System.arraycopy(fitted, 0, lengths, first, size);
  }

  /** Like {@link #fit}, but gives up some bits for runs, as if a header paid the given prices. */
  void fitSmoothed(
      int[] counts, int first, int size, int limit, float[] headerPrices, byte[] lengths) {
    System.arraycopy(counts, first, weights, 0, size);
    smoother.smooth(weights, size, headerPrices[0], headerPrices[1], smoothed);
    build(smoothed, size, limit);
    System.arraycopy(fitted, 0, lengths, first, size);
  }

  private void build(int[] source, int size, int limit) {
    int words = builder.compute(source, size, limit, fitted);
    for (int symbol = 0; words < 2; symbol++) {
      if (fitted[symbol] == 0) {
        fitted[symbol] = 1;
        words++;
      }
    }
  }
}
