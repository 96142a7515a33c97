package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;
import io.lzfa.entropy.huffman.CodeLengths;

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

  private final byte[] lengths;
  private final CodeLengths scratch;

  /** Each is the token in the low byte, and its extra bits above. */
  private final short[] tokens;

  private final int[] counts = new int[TOKENS];
  private final byte[] tokenLengths = new byte[TOKENS];
  private int size;
  private final int usedTokens;

  /** Describes code lengths, using a run wherever it is cheaper at usual prices. */
  LengthRuns(byte[] lengths, CodeLengths scratch) {
    this(lengths, GUESSED_PRICES, scratch);
  }

  private LengthRuns(byte[] lengths, byte[] prices, CodeLengths scratch) {
    this.lengths = lengths;
    this.scratch = scratch;
    int end = lengths.length;
    while (end > 0 && lengths[end - 1] == 0) {
      end--;
    }
    tokens = new short[end];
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
    usedTokens = scratch.compute(counts, TOKENS, MAX_TOKEN_LENGTH, tokenLengths);
  }

  /** This description, or a shorter one that chooses its runs at the prices that this one found. */
  LengthRuns improved() {
    byte[] prices = new byte[TOKENS];
    for (int token = 0; token < TOKENS; token++) {
      prices[token] = counts[token] == 0 ? 2 * MAX_TOKEN_LENGTH : tokenLengths[token];
    }
    LengthRuns other = new LengthRuns(lengths, prices, scratch);
    return other.bits() < bits() ? other : this;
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
    int end = TOKENS;
    while (usedTokens > 1 && tokenLengths[TOKEN_ORDER[end - 1]] == 0) {
      end--;
    }
    return end;
  }

  private int wordLength(int token) {
    return usedTokens > 1 ? tokenLengths[token] : 0;
  }

  int bits() {
    int bits = 2;
    int listed = listed();
    for (int i = skipped(); i < listed; i++) {
      int token = TOKEN_ORDER[i];
      bits +=
          LENGTH_BITS[tokenLengths[token]] + counts[token] * (wordLength(token) + extraBits(token));
    }
    return bits;
  }

  void write(BitWriter out) {
    out.write(skipped(), 2);
    int listed = listed();
    for (int i = skipped(); i < listed; i++) {
      int length = tokenLengths[TOKEN_ORDER[i]];
      out.write(LENGTH_WORDS[length], LENGTH_BITS[length]);
    }
    int[] words = new int[TOKENS];
    CanonicalCode.assign(tokenLengths, TOKENS, words);
    for (int i = 0; i < size; i++) {
      int token = tokens[i] & 0xFF;
      out.add(words[token], wordLength(token));
      out.write(tokens[i] >> 8, extraBits(token));
    }
  }
}
