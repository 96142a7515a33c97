package io.lzfa.entropy.binary;

/**
 * The learned probability of a bit, packed in an int: the signed difference from one half in the
 * top 22 bits, and the bits seen so far in the low 10. So 0 is a fresh counter.
 */
final class Counter {
  /** Past this many bits a counter keeps its pace, and so forgets. */
  private static final int MAX_SEEN = 255;

  private static final int SEEN_BITS = 10;
  private static final int HALF = 1 << 21;

  /** 65536 / (seen + 1.5): the step that makes a counter the mean of what it has seen. */
  private static final int[] STEP = new int[MAX_SEEN + 1];

  static {
    for (int seen = 0; seen <= MAX_SEEN; seen++) {
      STEP[seen] = (1 << 17) / (2 * seen + 3);
    }
  }

  private Counter() {}

  /** The probability of a 1, as a fraction of 2 to the power {@code bits}, rounded down. */
  static int probability(int counter, int bits) {
    return (counter >> (32 - bits)) + (1 << (bits - 1));
  }

  static int update(int counter, int bit) {
    int seen = counter & MAX_SEEN;
    int error = ((2 * HALF - 1) & -bit) - HALF - (counter >> SEEN_BITS);
    int step = (int) (((long) error * STEP[seen]) >> 16);
    return counter + (step << SEEN_BITS) + ((seen - MAX_SEEN) >>> 31);
  }
}
