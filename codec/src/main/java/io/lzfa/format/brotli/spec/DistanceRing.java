package io.lzfa.format.brotli.spec;

/**
 * The last four distances, the latest first, and the short codes that name them and their
 * neighbours (section 4).
 */
public final class DistanceRing {
  public static final int SIZE = 4;
  public static final int SHORT_CODES = 16;

  /** The short codes reach this far to each side of the last two distances. */
  public static final int REACH = 3;

  /** Stands for a distance that another chunk left. No neighbour of it lies in any window. */
  public static final int UNKNOWN = 1 << 30;

  private DistanceRing() {}

  public static int[] atStreamStart() {
    return new int[] {4, 11, 15, 16};
  }

  public static int[] unknown() {
    return new int[] {UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN};
  }

  /** The first short code that names a distance, or -1. */
  public static int shortCodeOf(int[] ring, int distance) {
    for (int slot = 0; slot < SIZE; slot++) {
      if (ring[slot] == distance) {
        return slot;
      }
    }
    for (int slot = 0; slot < 2; slot++) {
      if (Math.abs(distance - ring[slot]) <= REACH) {
        return shortCode(slot, distance - ring[slot]);
      }
    }
    return -1;
  }

  /** The short code for the distance in slot 0 or 1, plus an offset within the reach. */
  public static int shortCode(int slot, int offset) {
    return offset == 0 ? slot : 2 + 2 * REACH * slot + 2 * Math.abs(offset) + (-offset >>> 31);
  }

  /** The slot whose distance a short code starts from. */
  public static int slot(int shortCode) {
    return shortCode < SIZE ? shortCode : (shortCode - SIZE) / (2 * REACH);
  }

  /** What a short code adds to the distance in its slot. */
  public static int offset(int shortCode) {
    int size = shortCode < SIZE ? 0 : (shortCode - SIZE) % (2 * REACH) / 2 + 1;
    return shortCode % 2 == 0 ? -size : size;
  }

  public static void push(int[] ring, int distance) {
    ring[3] = ring[2];
    ring[2] = ring[1];
    ring[1] = ring[0];
    ring[0] = distance;
  }
}
