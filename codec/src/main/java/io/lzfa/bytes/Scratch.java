package io.lzfa.bytes;

import java.util.Arrays;

/**
 * Keeps working arrays between uses. Each method returns the given array if that is long enough,
 * and else a new one with some room to spare. What the array held is not kept.
 */
public final class Scratch {
  private Scratch() {}

  private static int roomFor(int length) {
    return length + Math.min(length, 1024) + length / 8;
  }

  public static byte[] atLeast(byte[] kept, int length) {
    return kept.length >= length ? kept : new byte[roomFor(length)];
  }

  public static int[] atLeast(int[] kept, int length) {
    return kept.length >= length ? kept : new int[roomFor(length)];
  }

  public static long[] atLeast(long[] kept, int length) {
    return kept.length >= length ? kept : new long[roomFor(length)];
  }

  /** An array that starts with so many zeros. */
  public static int[] zeros(int[] kept, int length) {
    int[] array = atLeast(kept, length);
    Arrays.fill(array, 0, length, 0);
    return array;
  }

  /** An array that starts with so many zeros. */
  public static float[] zeros(float[] kept, int length) {
    float[] array = kept.length >= length ? kept : new float[roomFor(length)];
    Arrays.fill(array, 0, length, 0);
    return array;
  }
}
