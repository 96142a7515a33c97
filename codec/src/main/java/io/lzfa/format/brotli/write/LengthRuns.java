package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;
import io.lzfa.entropy.huffman.CodeLengths;
import java.util.Arrays;

/** The description of a complex prefix code: its lengths, run-length coded (section 3.5). */
final class LengthRuns {
  private static final int REPEAT = 16;
  private static final int ZEROS = 17;
  private static final int TOKENS = 18;
  private static final int MIN_RUN = 3;
  private static final int MAX_TOKEN_LENGTH = 5;

  /** The length that a repeat stands for before any is written. */
  private static final int FIRST_LENGTH = 8;

  private static final int[] TOKEN_ORDER = {
    1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };

  // The fixed code for the tokens' lengths.
  private static final int[] LENGTH_WORDS = {0b00, 0b0111, 0b011, 0b10, 0b01, 0b1111};
  private static final int[] LENGTH_BITS = {2, 4, 3, 2, 2, 4};

  private static final byte[] GUESSED_PRICES = {
    3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 3
  };

  /** The code's lengths, which the caller sets. */
  final byte[] lengths;

  private final CodeLengths builder;
  private final CanonicalCode canonical = new CanonicalCode();

  /** Each is the token in the low byte, and its extra bits above. */
  private final short[] tokens;

  private final int[] counts = new int[TOKENS];
  private final int[] words = new int[TOKENS];
  private final byte[] tokenLengths = new byte[TOKENS];
  private final byte[] foundPrices = new byte[TOKENS];
  private int end;
  private int size;
  private int usedTokens;
  private int bits;

  /** Whether the tokens are those of a try that was no better than the guessed prices. */
  private boolean stale;

  LengthRuns(int capacity, CodeLengths builder) {
    this.builder = builder;
    lengths = new byte[capacity];
    tokens = new short[capacity];
  }

  /**
   * Plans the description of so many lengths, with a run wherever it is cheaper at usual prices.
   *
   * @param thorough whether to choose the runs again, at the prices that this found
   */
  void plan(int alphabet, boolean thorough) {
    end = alphabet;
    while (lengths[end - 1] == 0) {
      end--;
    }
    bits = chooseTokens(GUESSED_PRICES);
    stale = false;
    if (thorough) {
      for (int token = 0; token < TOKENS; token++) {
        foundPrices[token] = counts[token] == 0 ? 2 * MAX_TOKEN_LENGTH : tokenLengths[token];
      }
      int other = chooseTokens(foundPrices);
      stale = other >= bits;
      bits = Math.min(bits, other);
    }
  }

  /** The size of the description that was planned. */
  int bits() {
    return bits;
  }

  private int chooseTokens(byte[] prices) {
    size = 0;
    Arrays.fill(counts, 0);
    int repeated = FIRST_LENGTH;
    int at = 0;
    while (at < end) {
      int length = lengths[at];
      if (length != 0 && length != repeated) {
        add(length, 0);
        repeated = length;
        at++;
      }
      int start = at;
      while (at < end && lengths[at] == length) {
        at++;
      }
      addRun(length, at - start, prices);
    }
    usedTokens = builder.compute(counts, TOKENS, MAX_TOKEN_LENGTH, tokenLengths);
    return measure();
  }

  private void addRun(int length, int run, byte[] prices) {
    int token = length == 0 ? ZEROS : REPEAT;
    int singles = run;
    int best = run * prices[length];
    // One or two single lengths may spare the run a token.
    for (int single = 0; single <= 2 && run - single >= MIN_RUN; single++) {
      int price =
          single * prices[length]
              + tokensFor(run - single, token) * (prices[token] + extraBits(token));
      if (price < best) {
        best = price;
        singles = single;
      }
    }
    for (int i = 0; i < singles; i++) {
      add(length, 0);
    }
    if (singles < run) {
      addRepeats(run - singles, token);
    }
  }

  private static int tokensFor(int run, int token) {
    int higher = (run - MIN_RUN) >> extraBits(token);
    return higher == 0 ? 1 : 1 + tokensFor(higher + 2, token);
  }

  /** Repeat tokens in a row are the digits of one count. */
  private void addRepeats(int run, int token) {
    int higher = (run - MIN_RUN) >> extraBits(token);
    if (higher > 0) {
      addRepeats(higher + 2, token);
    }
    add(token, (run - MIN_RUN) & ((1 << extraBits(token)) - 1));
  }

  private void add(int token, int extra) {
    tokens[size++] = (short) (extra << 8 | token);
    counts[token]++;
  }

  private static int extraBits(int token) {
    return token < REPEAT ? 0 : token == REPEAT ? 2 : 3;
  }

  /** HSKIP, in which 1 would mean a simple code. */
  private int skipped() {
    if (tokenLengths[1] != 0 || tokenLengths[2] != 0) {
      return 0;
    }
    return tokenLengths[3] != 0 ? 2 : 3;
  }

  /** A decoder stops reading the tokens' lengths when their code is complete. */
  private int listed() {
    int count = TOKENS;
    while (usedTokens > 1 && tokenLengths[TOKEN_ORDER[count - 1]] == 0) {
      count--;
    }
    return count;
  }

  private int wordLength(int token) {
    return usedTokens > 1 ? tokenLengths[token] : 0;
  }

  private int measure() {
    int sum = 2;
    int listed = listed();
    for (int i = skipped(); i < listed; i++) {
      int token = TOKEN_ORDER[i];
      sum +=
          LENGTH_BITS[tokenLengths[token]] + counts[token] * (wordLength(token) + extraBits(token));
    }
    return sum;
  }

  void write(BitWriter out) {
    if (stale) {
      chooseTokens(GUESSED_PRICES);
    }
    out.write(skipped(), 2);
    int listed = listed();
    for (int i = skipped(); i < listed; i++) {
      int length = tokenLengths[TOKEN_ORDER[i]];
      out.write(LENGTH_WORDS[length], LENGTH_BITS[length]);
    }
    canonical.assign(tokenLengths, TOKENS, words);
    for (int i = 0; i < size; i++) {
      int token = tokens[i] & 0xFF;
      out.add(words[token], wordLength(token));
      out.write(tokens[i] >> 8, extraBits(token));
    }
  }
}
