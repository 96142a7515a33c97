package io.lzfa.format.brotli.read;

/**
 * How many symbols of each kind the fast loop may read, in one register. A count that goes below
 * zero sets its field's top bit.
 *
 * <pre>
 * bits  63..32    31..16    15..0
 *       literals  commands  distances
 * </pre>
 */
final class Budget {
  private static final long SIGNS = 0x8000_0000_8000_8000L;

  private Budget() {}

  static long of(int literals, int commands, int distances) {
    return (long) literals << 32 | (commands << 16 | distances);
  }

  /** What is left after one command. */
  static long spend(long budget, int literals, int distances) {
    return budget - of(literals, 1, distances);
  }

  static boolean isOverdrawn(long budget) {
    return (budget & SIGNS) != 0;
  }

  static int literals(long budget) {
    return (int) (budget >>> 32);
  }

  static int commands(long budget) {
    return (int) budget >>> 16;
  }

  static int distances(long budget) {
    return (char) budget;
  }
}
