package io.lzfa.format.deflate;

import io.lzfa.pipeline.Stretch;
import java.util.Arrays;

/**
 * The copies that end at each position of a segment, kept for all the passes over it. They are
 * {@link Tokens}. At one position their lengths rise, and each stands for the shorter ones too.
 */
final class MatchCache {
  /** A segment ends once it has so many. Text needs about three a byte. */
  private static final int FULL = 4 * SegmentParser.MAX_SEGMENT;

  /** Room for the stretch that fills the cache. */
  private static final int CAPACITY = FULL + 16 * Stretch.LENGTH;

  /** The most heap that a cache holds. */
  static final long MEMORY = (long) Integer.BYTES * (CAPACITY + SegmentParser.MAX_SEGMENT);

  private int[] copies = new int[256];
  private int[] limits = new int[129];
  private int start;
  private int positions;
  private int size;

  /** Empties the cache. The first position added will be the end {@code start + 1}. */
  void clear(int start) {
    this.start = start;
    positions = 0;
    size = 0;
  }

  int start() {
    return start;
  }

  int end() {
    return start + positions;
  }

  boolean isFull() {
    return size >= FULL;
  }

  /** Makes room for so many calls of {@link #add}. */
  void reserve(int more) {
    if (size + more > copies.length) {
      copies = Arrays.copyOf(copies, Math.max(size + more, Math.min(CAPACITY, 4 * copies.length)));
    }
  }

  /** Adds a copy to the open position. It replaces a shorter one whose distance costs the same. */
  void add(int length, int distance) {
    int copy = Tokens.copy(length, distance);
    if (size > limits[positions] && Tokens.slot(copies[size - 1]) == Tokens.slot(copy)) {
      size--;
    }
    copies[size++] = copy;
  }

  int lastDistance() {
    return Tokens.distanceLessOne(copies[size - 1]) + 1;
  }

  void endPosition() {
    if (++positions == limits.length) {
      limits = Arrays.copyOf(limits, 4 * (positions - 1) + 1);
    }
    limits[positions] = size;
  }

  /** The index after the last copy that ends at {@code end}, and so the first of the next. */
  int limit(int end) {
    return limits[end - start];
  }

  int copy(int index) {
    return copies[index];
  }
}
