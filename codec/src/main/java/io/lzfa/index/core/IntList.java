package io.lzfa.index.core;

import java.util.Arrays;

/** A growing list of ints, which also serves as a stack and as a pool of records. */
public final class IntList {
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  private int[] values = new int[16];
  private int size;

  /** The most bytes held for {@code size} ints: while it grows, the old array and the new. */
  public static long memory(long size) {
    return Integer.BYTES * (size * 5 / 2 + 64);
  }

  /** The array itself if it has {@code size} entries, or else a copy with room to spare. */
  static int[] withRoom(int[] array, int size) {
    if (size <= array.length) {
      return array;
    }
    return Arrays.copyOf(
        array, (int) Math.min(MAX_CAPACITY, Math.max(size, array.length * 3L / 2)));
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    int index = extend(1);
    values[index] = value;
  }

  /** Adds {@code count} entries of no particular value and returns the index of the first. */
  public int extend(int count) {
    if (size + count > values.length) {
      values = withRoom(values, size + count);
    }
    size += count;
    return size - count;
  }

  void fill(int from, int to, int value) {
    Arrays.fill(values, from, to, value);
  }

  int pop() {
    return values[--size];
  }

  /** Keeps the first {@code size} entries, and the memory of the rest. */
  public void truncate(int size) {
    this.size = size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
