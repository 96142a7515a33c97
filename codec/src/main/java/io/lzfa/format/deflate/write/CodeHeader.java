package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;
import static io.lzfa.format.deflate.write.Alphabet.FIRST_LENGTH;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;
import java.util.Arrays;

/** Describes a dynamic block's two codes by their run-length-coded lengths (RFC 1951, 3.2.7). */
final class CodeHeader {
  private static final int REPEAT = 16;
  private static final int FEW_ZEROS = 17;
  private static final int MANY_ZEROS = 18;
  private static final int SYMBOLS = 19;
  private static final int MAX_WORD = 7;
  private static final int MIN_LISTED = 4;
  private static final int[] ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  // For the three run symbols.
  private static final int[] EXTRA_BITS = {2, 3, 7};
  private static final int[] MIN_RUN = {3, 3, 11};
  private static final int[] MAX_RUN = {6, 10, 138};

  private final CompleteCodes codes;
  private final CanonicalCode canonical = new CanonicalCode();

  /** The lengths that the header lists, those of the distances right after the others. */
  private final byte[] listed = new byte[Alphabet.SIZE];

  private int literalsAndLengths;
  private int size;

  // The step that starts at each listed length; only those on the way from 0 count.
  private final byte[] stepSymbols = new byte[Alphabet.SIZE];
  private final int[] stepRuns = new int[Alphabet.SIZE];
  private final int[] costsToEnd = new int[Alphabet.SIZE];

  private final int[] counts = new int[SYMBOLS];
  private final byte[] wordLengths = new byte[SYMBOLS];
  private final int[] words = new int[SYMBOLS];

  CodeHeader(CompleteCodes codes) {
    this.codes = codes;
  }

  /**
   * Prepares the header of a code, and returns its size in bits.
   *
   * @param thorough whether to choose the runs again under the code that the longest runs give
   */
  int plan(byte[] lengths, boolean thorough) {
    literalsAndLengths = trimmed(lengths, Alphabet.LITERALS_AND_LENGTHS);
    int distances = trimmed(lengths, Alphabet.END) - FIRST_DISTANCE;
    size = literalsAndLengths + distances;
    System.arraycopy(lengths, 0, listed, 0, literalsAndLengths);
    System.arraycopy(lengths, FIRST_DISTANCE, listed, literalsAndLengths, distances);

    takeLongestRuns();
    int bits = fitCode();
    for (int before = Integer.MAX_VALUE; thorough && bits < before; ) {
      before = bits;
      takeCheapestRuns();
      bits = fitCode();
    }
    return bits;
  }

  private static int trimmed(byte[] lengths, int end) {
    int kept = end;
    while (lengths[kept - 1] == 0) {
      kept--;
    }
    return kept;
  }

  private void takeLongestRuns() {
    for (int at = 0; at < size; at += stepRuns[at]) {
      int length = listed[at];
      int run = 1;
      while (at + run < size && listed[at + run] == length) {
        run++;
      }
      if (run < MIN_RUN[0] || (length != 0 && !repeatsLast(at))) {
        setStep(at, length, 1);
      } else {
        int symbol = length != 0 ? REPEAT : run < MIN_RUN[2] ? FEW_ZEROS : MANY_ZEROS;
        setStep(at, symbol, Math.min(run, MAX_RUN[symbol - REPEAT]));
      }
    }
  }

  /** A shortest path under the present code, in which an absent symbol counts as the dearest. */
  private void takeCheapestRuns() {
    costsToEnd[size] = 0;
    int run = 0;
    for (int at = size - 1; at >= 0; at--) {
      run = at + 1 < size && listed[at + 1] == listed[at] ? run + 1 : 1;
      costsToEnd[at] = costsToEnd[at + 1] + price(listed[at]);
      setStep(at, listed[at], 1);
      if (repeatsLast(at)) {
        weighRuns(at, REPEAT, run);
      }
      if (listed[at] == 0) {
        weighRuns(at, FEW_ZEROS, run);
        weighRuns(at, MANY_ZEROS, run);
      }
    }
  }

  /** A run is cut short only to leave enough for another. */
  private void weighRuns(int at, int symbol, int available) {
    int longest = Math.min(available, MAX_RUN[symbol - REPEAT]);
    for (int run = longest; run >= Math.max(MIN_RUN[symbol - REPEAT], longest - 2); run--) {
      int cost = costsToEnd[at + run] + price(symbol) + EXTRA_BITS[symbol - REPEAT];
      if (cost < costsToEnd[at]) {
        costsToEnd[at] = cost;
        setStep(at, symbol, run);
      }
    }
  }

  private boolean repeatsLast(int at) {
    return at > 0 && listed[at - 1] == listed[at];
  }

  private int price(int symbol) {
    return wordLengths[symbol] == 0 ? MAX_WORD + 1 : wordLengths[symbol];
  }

  private void setStep(int at, int symbol, int run) {
    stepSymbols[at] = (byte) symbol;
    stepRuns[at] = run;
  }

  private int fitCode() {
    Arrays.fill(counts, 0);
    for (int at = 0; at < size; at += stepRuns[at]) {
      counts[stepSymbols[at]]++;
    }
    codes.fit(counts, 0, SYMBOLS, MAX_WORD, wordLengths);
    int bits = 5 + 5 + 4 + 3 * listedWords();
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      int extraBits = symbol < REPEAT ? 0 : EXTRA_BITS[symbol - REPEAT];
      bits += counts[symbol] * (wordLengths[symbol] + extraBits);
    }
    return bits;
  }

  private int listedWords() {
    int count = SYMBOLS;
    while (count > MIN_LISTED && wordLengths[ORDER[count - 1]] == 0) {
      count--;
    }
    return count;
  }

  /** Writes the header that was planned last. */
  void write(BitWriter out) {
    int listedWords = listedWords();
    out.write(literalsAndLengths - FIRST_LENGTH, 5);
    out.write(size - literalsAndLengths - 1, 5);
    out.write(listedWords - MIN_LISTED, 4);
    for (int i = 0; i < listedWords; i++) {
      out.write(wordLengths[ORDER[i]], 3);
    }
    canonical.assign(wordLengths, SYMBOLS, words);
    for (int at = 0; at < size; at += stepRuns[at]) {
      int symbol = stepSymbols[at];
      out.write(words[symbol], wordLengths[symbol]);
      if (symbol >= REPEAT) {
        out.write(stepRuns[at] - MIN_RUN[symbol - REPEAT], EXTRA_BITS[symbol - REPEAT]);
      }
    }
  }
}
