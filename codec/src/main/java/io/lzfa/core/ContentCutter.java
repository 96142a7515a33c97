package io.lzfa.core;

import java.util.Random;

/**
 * Ends chunks where the last 64 bytes have a rare hash, so that the ends move with the content when
 * some is inserted before them. The idea is from Muthitacharoen, Chen and Mazières, "A
 * Low-bandwidth Network File System", and the hash is the Gear of Xia and others, "Ddelta".
 */
final class ContentCutter {
  /** The generator's algorithm is specified, so every JDK has the same numbers. */
  private static final long[] GEAR = gear(new Random(1));

  private final int minLength;

  /** One hash in twice the least length lies below this. */
  private final long rare;

  private long hash;

  ContentCutter(int minLength) {
    this.minLength = minLength;
    rare = Long.MAX_VALUE / (2L * minLength);
  }

  private static long[] gear(Random random) {
    long[] gear = new long[256];
    for (int i = 0; i < gear.length; i++) {
      gear[i] = random.nextLong();
    }
    return gear;
  }

  /**
   * Looks at {@code text[from, to)}, the next part of a chunk whose content starts at {@code
   * start}, and returns where that ends, or -1 if it goes on.
   */
  int findEnd(byte[] text, int start, int from, int to) {
    long rolled = hash;
    for (int at = from + Math.max(0, minLength - Long.SIZE - (from - start)); at < to; at++) {
      rolled = (rolled << 1) + GEAR[text[at] & 0xFF];
      if (rolled >>> 1 < rare && at + 1 - start >= minLength) {
        return at + 1;
      }
    }
    hash = rolled;
    return -1;
  }
}
