package io.lzfa.format.deflate.write;

/**
 * The symbols of RFC 1951, section 3.2.5. Counts, code lengths and prices keep both of a block's
 * alphabets in one array:
 *
 * <pre>
 * 0..255 literals | 256 end of block | 257..285 lengths | 288..317 distances | 318 no distance
 * </pre>
 */
final class Alphabet {
  static final int WINDOW = 1 << 15;
  static final int MIN_LENGTH = 3;
  static final int MAX_LENGTH = 258;

  static final int END_OF_BLOCK = 256;
  static final int FIRST_LENGTH = 257;
  static final int LITERALS_AND_LENGTHS = 286;
  static final int FIRST_DISTANCE = 288;
  static final int DISTANCES = 30;

  /** The end of the symbols that a block can hold. */
  static final int END = FIRST_DISTANCE + DISTANCES;

  /** The length of an array by symbol. */
  static final int SIZE = FIRST_DISTANCE + 32;

  private static final byte[] EXTRA_BITS = new byte[SIZE];
  private static final byte[] FIXED_LENGTHS = new byte[SIZE];

  static {
    for (int symbol = 0; symbol < FIRST_DISTANCE; symbol++) {
      FIXED_LENGTHS[symbol] = (byte) (symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8);
    }
    for (int symbol = 265; symbol < 285; symbol++) {
      EXTRA_BITS[symbol] = (byte) ((symbol - 261) / 4);
    }
    for (int slot = 0; slot < DISTANCES; slot++) {
      FIXED_LENGTHS[FIRST_DISTANCE + slot] = 5;
      EXTRA_BITS[FIRST_DISTANCE + slot] = (byte) Math.max(0, slot / 2 - 1);
    }
  }

  private Alphabet() {}

  static int lengthSymbol(int length) {
    if (length == MAX_LENGTH) {
      return LITERALS_AND_LENGTHS - 1;
    }
    int offset = length - MIN_LENGTH;
    int extraBits = 29 - Integer.numberOfLeadingZeros(offset | 4);
    return FIRST_LENGTH + 4 * extraBits + (offset >>> extraBits);
  }

  /** The distance's symbol, counted from {@link #FIRST_DISTANCE}. */
  static int distanceSlot(int distance) {
    int offset = distance - 1;
    int extraBits = 30 - Integer.numberOfLeadingZeros(offset | 2);
    return 2 * extraBits + (offset >>> extraBits);
  }

  static int extraBits(int symbol) {
    return EXTRA_BITS[symbol];
  }

  /** The extra bits of all the lengths and distances that were counted. */
  static long extraBits(int[] counts) {
    long bits = 0;
    for (int symbol = FIRST_LENGTH; symbol < END; symbol++) {
      bits += (long) counts[symbol] * EXTRA_BITS[symbol];
    }
    return bits;
  }

  /** The lengths of the fixed codes, which nobody may change. */
  static byte[] fixedLengths() {
    return FIXED_LENGTHS;
  }
}
