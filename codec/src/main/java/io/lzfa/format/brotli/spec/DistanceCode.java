package io.lzfa.format.brotli.spec;

/**
 * A meta-block's alphabet of distances (section 4): the short codes, the direct distances, and
 * ranges that are each divided by the distance's lowest bits.
 *
 * @param postfixBits NPOSTFIX, 0 to 3
 * @param direct NDIRECT, 0 to 15 times {@code 1 << postfixBits}
 */
public record DistanceCode(int postfixBits, int direct) {
  public static final DistanceCode PLAIN = new DistanceCode(0, 0);
  public static final int MAX_POSTFIX_BITS = 3;
  public static final int MAX_DIRECT_STEPS = 15;

  /** The number of contexts, which the copy length selects. */
  public static final int CONTEXTS = 4;

  public static int context(int copyLength) {
    return Math.min(copyLength - 2, CONTEXTS - 1);
  }

  public int alphabet() {
    return DistanceRing.SHORT_CODES + direct + (48 << postfixBits);
  }

  /** The alphabet of a stream with a large window, whose ranges go on to 62 extra bits. */
  public int largeAlphabet() {
    return DistanceRing.SHORT_CODES + direct + (124 << postfixBits);
  }

  /** The least distance of a symbol that is no short code, and has at most 32 extra bits. */
  public long base(int symbol) {
    int ranged = symbol - DistanceRing.SHORT_CODES - direct;
    if (ranged < 0) {
      return symbol - DistanceRing.SHORT_CODES + 1L;
    }
    long offset = ((2L + (ranged >> postfixBits & 1)) << extraBits(symbol)) - 4;
    return (offset << postfixBits) + (ranged & ((1 << postfixBits) - 1)) + direct + 1;
  }

  public int symbol(int distance) {
    if (distance <= direct) {
      return DistanceRing.SHORT_CODES - 1 + distance;
    }
    int shifted = shifted(distance);
    int below = 30 - Integer.numberOfLeadingZeros(shifted);
    int range = 2 * (below - postfixBits - 1) + (shifted >> below & 1);
    int postfix = shifted & ((1 << postfixBits) - 1);
    return DistanceRing.SHORT_CODES + direct + (range << postfixBits) + postfix;
  }

  public int extraBits(int symbol) {
    int ranged = symbol - DistanceRing.SHORT_CODES - direct;
    return ranged < 0 ? 0 : 1 + (ranged >> (postfixBits + 1));
  }

  /** The value of a distance's extra bits, of which its symbol has {@code extraBits}. */
  public int extra(int distance, int extraBits) {
    return shifted(distance) >> postfixBits & ((1 << extraBits) - 1);
  }

  /** From the top: a one, the half of the range, the extra bits and the postfix. */
  private int shifted(int distance) {
    return distance - direct - 1 + (4 << postfixBits);
  }
}
