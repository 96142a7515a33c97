package io.lzfa.index.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts suffixes in linear time by induced sorting (SA-IS). A suffix sorts before those it starts.
 *
 * <p>A suffix <em>rises</em> if the next one is larger and <em>falls</em> if not. A <em>valley</em>
 * rises and follows a fall. The order of the valleys gives the order of all; it comes from a text
 * of at most half the length that names the stretches between them. One sorter handles one such
 * level, and the shorter texts live in the unused part of the result.
 *
 * <p>The search module compiles this file too, so it may use nothing but the JDK.
 */
final class SuffixSorter {
  private final byte[] bytes;
  private final int[] order;

  /** Where this level's text starts in {@code order}, or 0 if it is {@code bytes}. */
  private final int offset;

  private final int size;
  private final int[] bucketLimits;
  private final int[] cursors;
  private int valleys;

  private SuffixSorter(byte[] bytes, int[] order, int offset, int size, int alphabet) {
    this.bytes = bytes;
    this.order = order;
    this.offset = offset;
    this.size = size;
    bucketLimits = new int[alphabet + 1];
    cursors = new int[alphabet];
    for (int i = 0; i < size; i++) {
      bucketLimits[symbol(i) + 1]++;
    }
    for (int symbol = 1; symbol <= alphabet; symbol++) {
      bucketLimits[symbol] += bucketLimits[symbol - 1];
    }
  }

  /** The levels' alphabets add up to less than the text's length. */
  static long memory(long size) {
    return 2 * Integer.BYTES * (size + 1024);
  }

  /** Fills {@code order[0, size)} with the starts of the suffixes of {@code text[0, size)}. */
  static void sort(byte[] text, int size, int[] order) {
    if (size == 0) {
      return;
    }
    Deque<SuffixSorter> levels = new ArrayDeque<>();
    SuffixSorter level = new SuffixSorter(text, order, 0, size, 256);
    while (true) {
      levels.push(level);
      int names = level.reduce();
      int reduced = level.size - level.valleys;
      if (names == level.valleys) {
        for (int i = 0; i < names; i++) {
          order[order[reduced + i]] = i;
        }
        break;
      }
      level = new SuffixSorter(text, order, reduced, level.valleys, names);
    }
    levels.forEach(SuffixSorter::expand);
  }

  private int symbol(int index) {
    return offset == 0 ? bytes[index] & 0xFF : order[offset + index];
  }

  /** Leaves the next level's text at the end of {@code order[0, size)}; returns its alphabet. */
  private int reduce() {
    int[] starts = findValleys();
    valleys = starts.length;
    Arrays.fill(order, 0, size, 0);
    cursorsToLimits();
    for (int start : starts) {
      order[--cursors[symbol(start)]] = start;
    }
    induce(0);
    int count = 0;
    for (int i = 0; i < size; i++) {
      int start = order[i];
      order[count] = start;
      count += -start >>> 31;
    }
    // Valleys are two apart, so each has a slot of its own: for its length, then for its name.
    for (int i = 0; i < valleys; i++) {
      order[valleys + (starts[i] >> 1)] = i + 1 < valleys ? starts[i + 1] - starts[i] + 1 : 0;
    }
    int names = nameStretches();
    for (int i = valleys - 1; i >= 0; i--) {
      order[size - valleys + i] = order[valleys + (starts[i] >> 1)];
    }
    return names;
  }

  private int nameStretches() {
    int names = 0;
    int previous = 0;
    int previousLength = -1;
    for (int i = 0; i < valleys; i++) {
      int start = order[i];
      int length = order[valleys + (start >> 1)];
      if (length != previousLength || !sameStretch(previous, start, length)) {
        names++;
      }
      order[valleys + (start >> 1)] = names - 1;
      previous = start;
      previousLength = length;
    }
    return names;
  }

  private boolean sameStretch(int first, int second, int length) {
    for (int i = 0; i < length; i++) {
      if (symbol(first + i) != symbol(second + i)) {
        return false;
      }
    }
    return true;
  }

  /** Turns the next level's result into this level's. */
  private void expand() {
    listValleys();
    for (int i = 0; i < valleys; i++) {
      order[i] = order[size - valleys + order[i]];
    }
    Arrays.fill(order, valleys, size, 0);
    cursorsToLimits();
    for (int i = valleys - 1; i >= 0; i--) {
      int start = order[i];
      order[i] = 0;
      order[--cursors[symbol(start)]] = start;
    }
    induce(-1);
  }

  private int[] findValleys() {
    return Arrays.copyOfRange(order, listValleys(), size);
  }

  /**
   * Writes the valleys in text order to the end of {@code order[0, size)} and returns where they
   * start. It has no branch on the text, and so it also scribbles on the slot before them.
   */
  private int listValleys() {
    int top = size - 1;
    int rises = 0;
    int next = symbol(size - 1);
    for (int i = size - 2; i >= 0; i--) {
      int symbol = symbol(i);
      int nextRises = rises;
      rises = (symbol - next - rises) >>> 31;
      order[top] = i + 1;
      top -= nextRises & ~rises;
      next = symbol;
    }
    return top + 1;
  }

  /**
   * Places the falling suffixes from the valleys, then the rising ones from those. An entry is
   * complemented while the suffix before it waits for the second pass.
   *
   * @param keep a mask for the entries that have been used: with 0, only the valleys remain
   */
  private void induce(int keep) {
    System.arraycopy(bucketLimits, 0, cursors, 0, cursors.length);
    placeFalling(size - 1);
    for (int i = 0; i < size; i++) {
      int entry = order[i];
      if (entry > 0) {
        order[i] = entry & keep;
        placeFalling(entry - 1);
      }
    }
    cursorsToLimits();
    for (int i = size - 1; i >= 0; i--) {
      int entry = ~order[i];
      if (entry > 0) {
        order[i] = entry & keep;
        placeRising(entry - 1);
      }
    }
  }

  private void placeFalling(int start) {
    int symbol = symbol(start);
    int waits = start == 0 ? 0 : (symbol(start - 1) - symbol) >> 31;
    order[cursors[symbol]++] = start ^ waits;
  }

  private void placeRising(int start) {
    int symbol = symbol(start);
    int waits = start == 0 ? 0 : (symbol(start - 1) - symbol - 1) >> 31;
    order[--cursors[symbol]] = start ^ waits;
  }

  private void cursorsToLimits() {
    System.arraycopy(bucketLimits, 1, cursors, 0, cursors.length);
  }
}
