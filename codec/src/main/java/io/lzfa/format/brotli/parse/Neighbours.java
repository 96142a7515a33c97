package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.DistanceRing.REACH;

import io.lzfa.bytes.LittleEndian;

/** Tests the seven distances that the short codes name around one of the ring's, all at once. */
final class Neighbours {
  private static final long ONES = 0x0001_0101_0101_0101L;
  private static final long LOW_BITS = 0x7F * ONES;

  private Neighbours() {}

  /**
   * A set of the valid distances around one at which the two bytes from a position on repeat. Its
   * lowest bit stands for {@link #offset}.
   */
  static long matching(byte[] text, int position, int distance, int farthest) {
    if (distance <= REACH || distance + REACH > farthest) {
      return oneByOne(text, position, distance, farthest);
    }
    int source = position - distance - REACH;
    long differences =
        (LittleEndian.getLong(text, source) ^ (text[position] & 0xFF) * ONES)
            | (LittleEndian.getLong(text, source + 1) ^ (text[position + 1] & 0xFF) * ONES);
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences) & 0x80 * ONES;
  }

  private static long oneByOne(byte[] text, int position, int distance, int farthest) {
    long set = 0;
    for (int i = 0; i <= 2 * REACH; i++) {
      set |= repeats(text, position, distance + REACH - i, farthest) ? 0x80L << (8 * i) : 0;
    }
    return set;
  }

  /** Whether a distance is valid, and the two bytes from a position on repeat at it. */
  static boolean repeats(byte[] text, int position, int distance, int farthest) {
    return distance > 0
        && distance <= farthest
        && ((text[position] ^ text[position - distance])
                | (text[position + 1] ^ text[position + 1 - distance]))
            == 0;
  }

  /** What the first distance of a set adds to the ring's. */
  static int offset(long set) {
    return REACH - (Long.numberOfTrailingZeros(set) >>> 3);
  }
}
