package io.lzfa.format.deflate.write;

import io.lzfa.searching.Stretch;
import java.util.Arrays;

/**
 * The copies that end at each position of the text that awaits its first parse. They are {@link
 * Tokens}. At one position their lengths rise, and each stands for the shorter ones too.
 */
final class Copies {
  /**
   * The most heap for a stretch and a step of the pruner, at the matches that a collector lets
   * through.
   */
  static final long MEMORY = (long) Integer.BYTES * 22 * (Stretch.LENGTH + Pruner.MAX_STEP);

  private int[] copies = new int[256];
  private int[] limits = new int[1];
  private int start;
  private int positions;
  private int size;

  /** Empties the list. The first position added will be the end {@code start + 1}. */
  void clear(int start) {
    this.start = start;
    positions = 0;
    size = 0;
  }

  /** Keeps only the copies that end after {@code newStart}. */
  void dropUpTo(int newStart) {
    int dropped = limit(newStart);
    size -= dropped;
    System.arraycopy(copies, dropped, copies, 0, size);
    positions -= newStart - start;
    for (int i = 0; i <= positions; i++) {
      limits[i] = limits[i + newStart - start] - dropped;
    }
    start = newStart;
  }

  int start() {
    return start;
  }

  int end() {
    return start + positions;
  }

  /** Makes room for so many calls of {@link #endPosition}. */
  void reservePositions(int more) {
    if (positions + more >= limits.length) {
      limits = Arrays.copyOf(limits, positions + more + more / 8 + 1);
    }
  }

  void add(int copy) {
    if (size == copies.length) {
      copies = Arrays.copyOf(copies, size + size / 2);
    }
    copies[size++] = copy;
  }

  void endPosition() {
    limits[++positions] = size;
  }

  /** The index after the last copy that ends at {@code end}, and so the first of the next. */
  int limit(int end) {
    return limits[end - start];
  }

  int get(int index) {
    return copies[index];
  }
}
