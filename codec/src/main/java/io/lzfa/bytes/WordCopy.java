package io.lzfa.bytes;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.bytes.Loops.isBelow;

/** The copies of a reader's fast loop. They move whole words, and so go past their end. */
public final class WordCopy {
  /** How far a copy may read and write past the bytes that it is asked for. */
  public static final int OVERSHOOT = 16;

  /** For each distance below 8, the factor that repeats so many low bytes all through a word. */
  private static final long[] PERIOD_SPREADERS = new long[Long.BYTES];

  private static final int[] PERIOD_STEPS = new int[Long.BYTES];

  static {
    for (int distance = 1; distance < Long.BYTES; distance++) {
      PERIOD_STEPS[distance] = Long.BYTES / distance * distance;
      for (int at = 0; at < Long.BYTES; at += distance) {
        PERIOD_SPREADERS[distance] |= 1L << (8 * at);
      }
    }
  }

  private WordCopy() {}

  /** Copies from the front. Within one array, the source starts a word back or more, or ahead. */
  public static void copy(byte[] source, int from, byte[] out, int to, int length) {
    putLong(out, to, getLong(source, from));
    putLong(out, to + 8, getLong(source, from + 8));
    for (int done = 16; isBelow(done, length); done += 16) {
      putLong(out, to + done, getLong(source, from + done));
      putLong(out, to + done + 8, getLong(source, from + done + 8));
    }
  }

  /**
   * Copies from 1 to 7 bytes back. It fills a word with the period, and stores it at steps of a
   * whole number of periods.
   */
  public static void copyNear(byte[] out, int to, int distance, int length) {
    long period = getLong(out, to - distance) & ((1L << (8 * distance)) - 1);
    long word = period * PERIOD_SPREADERS[distance];
    int step = PERIOD_STEPS[distance];
    int at = to;
    do {
      putLong(out, at, word);
      at += step;
    } while (at < to + length);
  }

  /** Copies from any distance back, and touches not one byte more. */
  public static void copyExactly(byte[] out, int to, int distance, int length) {
    int from = to - distance;
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, distance + done);
      System.arraycopy(out, from, out, to + done, count);
      done += count;
    }
  }
}
