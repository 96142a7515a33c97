package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;
import static io.lzfa.format.deflate.write.Alphabet.MIN_LENGTH;

import java.util.Arrays;

/**
 * A parse: a list of literals and copies, an int each. Both have the same fields, so that counting,
 * pricing and writing them needs no branch.
 *
 * <pre>
 * bits 0..8    head: a literal's byte, or 256 + length - 3
 * bits 9..13   the distance's slot; 30 for a literal
 * bits 14..28  distance - 1; 0 for a literal
 * </pre>
 */
final class Tokens {
  static final int HEADS = 512;

  /** The most heap that the tokens that wait take. */
  static final long MEMORY = (long) Integer.BYTES * TokenMaker.MAX_WAITING;

  private static final int LENGTH_TO_HEAD = 256 - MIN_LENGTH;
  private static final int SLOT_SHIFT = 9;
  private static final int DISTANCE_SHIFT = 14;
  private static final char[] SYMBOLS = new char[HEADS];

  static {
    for (int head = 0; head < HEADS; head++) {
      SYMBOLS[head] = (char) (head < 256 ? head : Alphabet.lengthSymbol(head - LENGTH_TO_HEAD));
    }
  }

  private int[] tokens = new int[0];
  private int size;

  static int literal(byte value) {
    return Alphabet.DISTANCES << SLOT_SHIFT | (value & 0xFF);
  }

  static int copy(int length, int distance) {
    return (distance - 1) << DISTANCE_SHIFT
        | Alphabet.distanceSlot(distance) << SLOT_SHIFT
        | (length + LENGTH_TO_HEAD);
  }

  static int withLength(int copy, int length) {
    return (copy & -HEADS) | (length + LENGTH_TO_HEAD);
  }

  static int headOf(int length) {
    return length + LENGTH_TO_HEAD;
  }

  static int head(int token) {
    return token & (HEADS - 1);
  }

  /** The symbol of the literal or the length. */
  static int symbol(int token) {
    return SYMBOLS[head(token)];
  }

  static int slot(int token) {
    return (token >>> SLOT_SHIFT) & 31;
  }

  static int distanceLessOne(int token) {
    return token >>> DISTANCE_SHIFT;
  }

  static int distance(int copy) {
    return distanceLessOne(copy) + 1;
  }

  static int copyLength(int copy) {
    return head(copy) - LENGTH_TO_HEAD;
  }

  /** The bytes of text that a token stands for. */
  static int length(int token) {
    return 1 + ((copyLength(token) - 1) & -(head(token) >>> 8));
  }

  int size() {
    return size;
  }

  int get(int index) {
    return tokens[index];
  }

  /** The list's array, with room for so many more. Fill it, then call {@link #resize}. */
  int[] reserve(int more) {
    if (size + more > tokens.length) {
      tokens = Arrays.copyOf(tokens, Integer.highestOneBit(2 * (size + more) - 1));
    }
    return tokens;
  }

  void resize(int size) {
    this.size = size;
  }

  void addAll(Tokens source, int from, int to) {
    System.arraycopy(source.tokens, from, reserve(to - from), size, to - from);
    size += to - from;
  }

  /** Counts each token in a range so many times, and returns their bytes of text. */
  int count(int from, int to, int times, int[] counts) {
    int bytes = 0;
    for (int i = from; i < to; i++) {
      count(tokens[i], times, counts);
      bytes += length(tokens[i]);
    }
    return bytes;
  }

  static void count(int token, int times, int[] counts) {
    counts[symbol(token)] += times;
    counts[FIRST_DISTANCE + slot(token)] += times;
  }
}
