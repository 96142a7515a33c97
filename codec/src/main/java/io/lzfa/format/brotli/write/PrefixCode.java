package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;

/** A prefix code with its description (sections 3.4 and 3.5). */
final class PrefixCode {
  /** The most symbols of a simple code, which lists them. */
  static final int MAX_LISTED = 4;

  private final byte[] lengths;
  private final int[] words;
  private final int used;
  private final int loneSymbol;
  private final LengthRuns runs;

  /**
   * Takes complete lengths, in which a lone symbol has 1, and their description if it is complex.
   */
  PrefixCode(byte[] lengths, LengthRuns runs) {
    this.lengths = lengths;
    this.runs = runs;
    int count = 0;
    int last = 0;
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        count++;
        last = symbol;
      }
    }
    used = count;
    loneSymbol = last;
    if (used == 1) {
      lengths[last] = 0;
    }
    words = new int[lengths.length];
    CanonicalCode.assign(lengths, lengths.length, words);
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  int word(int symbol) {
    return words[symbol];
  }

  void write(int symbol, BitWriter out) {
    out.write(words[symbol], lengths[symbol]);
  }

  void describe(BitWriter out) {
    if (used > MAX_LISTED) {
      runs.write(out);
      return;
    }
    int symbolBits = 32 - Integer.numberOfLeadingZeros(lengths.length - 1);
    out.write(1, 2);
    out.write(Math.max(0, used - 1), 2);
    if (used <= 1) {
      out.write(loneSymbol, symbolBits);
      return;
    }
    int longest = 0;
    for (int length = 1; length < MAX_LISTED; length++) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          out.write(symbol, symbolBits);
          longest = length;
        }
      }
    }
    if (used == MAX_LISTED) {
      out.write(longest - 2, 1);
    }
  }
}
