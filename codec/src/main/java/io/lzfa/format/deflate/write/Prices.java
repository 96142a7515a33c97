package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.END;
import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;

import io.lzfa.entropy.Log2;
import java.util.Arrays;

/** What each symbol is expected to cost with its extra bits, in fractions of a bit. */
final class Prices {
  static final int BIT = 32;

  /** No word is shorter, however common its symbol. */
  private static final float MIN_BITS = 1;

  /** How often a symbol is taken to occur if it did not. */
  private static final float ABSENT_COUNT = 0.5f;

  /** How much longer than the longest word a missing one is taken to be. */
  private static final float ABSENT_BITS = 2;

  private final int[] prices = new int[Alphabet.SIZE];
  private final int[] byHead = new int[Tokens.HEADS];
  private final int[] bySlot = new int[32];

  /** The price of all the symbols that were counted, which are few enough for an int. */
  int of(int[] counts) {
    int sum = 0;
    for (int symbol = 0; symbol < END; symbol++) {
      sum += counts[symbol] * prices[symbol];
    }
    return sum;
  }

  /** The present prices by a token's head. */
  int[] byHead() {
    System.arraycopy(prices, 0, byHead, 0, Alphabet.END_OF_BLOCK);
    for (int head = Alphabet.END_OF_BLOCK; head < byHead.length; head++) {
      byHead[head] = prices[Tokens.symbol(head)];
    }
    return byHead;
  }

  /** The present prices by a token's slot; a literal's is free. */
  int[] bySlot() {
    System.arraycopy(prices, FIRST_DISTANCE, bySlot, 0, Alphabet.DISTANCES);
    return bySlot;
  }

  int ofToken(int token) {
    return prices[Tokens.symbol(token)] + prices[FIRST_DISTANCE + Tokens.slot(token)];
  }

  /**
   * Prices a text that has no parse yet. Literals go by their share of it, as half of the tokens.
   * The others get rough slopes: short lengths and far slots, which are wide, are the common ones.
   */
  void guess(byte[] text, int from, int to) {
    // Each literal is counted in the place of its price.
    int[] counts = prices;
    Arrays.fill(counts, 0, Alphabet.END_OF_BLOCK, 0);
    for (int at = from; at < to; at++) {
      counts[text[at] & 0xFF]++;
    }
    float whole = Log2.of(to - from + 1);
    for (int value = 0; value < Alphabet.END_OF_BLOCK; value++) {
      set(value, Math.min(13, 1 + whole - Log2.of(counts[value] + ABSENT_COUNT)));
    }
    for (int symbol = Alphabet.FIRST_LENGTH; symbol < FIRST_DISTANCE; symbol++) {
      set(symbol, 3.5f + 0.15f * (symbol - Alphabet.FIRST_LENGTH));
    }
    for (int slot = 0; slot < Alphabet.DISTANCES; slot++) {
      set(FIRST_DISTANCE + slot, 6.5f - 0.1f * slot);
    }
  }

  /** Prices each symbol by its share of the counts. */
  void setFromCounts(int[] counts) {
    setFromCounts(counts, 0, FIRST_DISTANCE);
    setFromCounts(counts, FIRST_DISTANCE, END);
  }

  private void setFromCounts(int[] counts, int from, int to) {
    int total = 0;
    for (int symbol = from; symbol < to; symbol++) {
      total += counts[symbol];
    }
    float whole = Log2.of(Math.max(total, 8));
    for (int symbol = from; symbol < to; symbol++) {
      set(symbol, Math.max(MIN_BITS, whole - Log2.of(Math.max(ABSENT_COUNT, counts[symbol]))));
    }
  }

  /** Prices each symbol by its word, and one without a word a little above the longest. */
  void setFromCode(byte[] lengths) {
    setFromCode(lengths, 0, FIRST_DISTANCE);
    setFromCode(lengths, FIRST_DISTANCE, END);
  }

  private void setFromCode(byte[] lengths, int from, int to) {
    int longest = 5;
    for (int symbol = from; symbol < to; symbol++) {
      longest = Math.max(longest, lengths[symbol]);
    }
    for (int symbol = from; symbol < to; symbol++) {
      set(symbol, lengths[symbol] == 0 ? longest + ABSENT_BITS : lengths[symbol]);
    }
  }

  /** Moves each price by a share of the gap to another's, and past it if that is more than 1. */
  void moveTowards(Prices other, float share) {
    for (int symbol = 0; symbol < END; symbol++) {
      add(symbol, share * (other.prices[symbol] - prices[symbol]) / BIT);
    }
  }

  /** Makes a symbol dearer, or cheaper by a negative amount. */
  void add(int symbol, float bits) {
    prices[symbol] = Math.max(BIT / 2, prices[symbol] + Math.round(bits * BIT));
  }

  private void set(int symbol, float bits) {
    prices[symbol] = (int) (BIT * (bits + Alphabet.extraBits(symbol)) + 0.5f);
  }
}
