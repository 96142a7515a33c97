package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.DISTANCES;
import static io.lzfa.format.deflate.write.Alphabet.END;
import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;
import static io.lzfa.format.deflate.write.Alphabet.LITERALS_AND_LENGTHS;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CodeLengths;

/** Chooses how to code a block's symbols: with the fixed codes, or with a pair of its own. */
final class BlockCode {
  /** The bits that say whether a block is the last, and its type. */
  static final int TYPE_BITS = 3;

  private static final int MAX_WORD = 15;

  /** What a header might pay for a length and for a repeat, the likeliest first. */
  private static final float[][] HEADER_PRICES = {{3, 5}, {2, 4}, {4.5f, 5}, {1.2f, 2}, {7, 6}};

  private final CompleteCodes codes = new CompleteCodes();
  private final CodeHeader header = new CodeHeader(codes);
  private byte[] best = new byte[Alphabet.SIZE];
  private byte[] trial = new byte[Alphabet.SIZE];
  private boolean fixed;
  private boolean thorough;

  /**
   * Chooses a code and returns the size of the whole block in bits.
   *
   * @param counts the symbols of the block's tokens; the end of the block is set here
   * @param smoothings how many codes to try besides the one that is best for the symbols alone
   */
  long fit(int[] counts, int smoothings) {
    counts[Alphabet.END_OF_BLOCK] = 1;
    thorough = smoothings > 0;
    codes.fit(counts, 0, LITERALS_AND_LENGTHS, MAX_WORD, best);
    codes.fit(counts, FIRST_DISTANCE, DISTANCES, MAX_WORD, best);
    long bits = dynamicBits(counts, best);
    for (int i = 0; i < smoothings; i++) {
      bits = trySmoothed(counts, 0, LITERALS_AND_LENGTHS, HEADER_PRICES[i], bits);
      if (smoothings > 1) {
        bits = trySmoothed(counts, FIRST_DISTANCE, DISTANCES, HEADER_PRICES[i], bits);
      }
    }
    long fixedBits = CodeLengths.cost(counts, Alphabet.fixedLengths(), END);
    fixed = fixedBits <= bits;
    return TYPE_BITS + Math.min(bits, fixedBits) + Alphabet.extraBits(counts);
  }

  private long trySmoothed(int[] counts, int first, int size, float[] prices, long toBeat) {
    byte[] lengths = trial;
    System.arraycopy(best, 0, lengths, 0, END);
    codes.fitSmoothed(counts, first, size, MAX_WORD, prices, lengths);
    long bits = dynamicBits(counts, lengths);
    if (bits >= toBeat) {
      return toBeat;
    }
    trial = best;
    best = lengths;
    return bits;
  }

  private long dynamicBits(int[] counts, byte[] lengths) {
    return header.plan(lengths, thorough) + CodeLengths.cost(counts, lengths, END);
  }

  /** The lengths of the chosen code's words, until the next {@link #fit}. */
  byte[] lengths() {
    return fixed ? Alphabet.fixedLengths() : best;
  }

  /** Writes what comes before the block's first token. */
  void writeHeader(boolean last, BitWriter out) {
    out.write((fixed ? 1 : 2) << 1 | (last ? 1 : 0), TYPE_BITS);
    if (!fixed) {
      header.plan(best, thorough);
      header.write(out);
    }
  }
}
