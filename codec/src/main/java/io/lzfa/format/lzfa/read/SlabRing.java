package io.lzfa.format.lzfa.read;

import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.read.Slice;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Bounded space that one thread claims and another gives back in the same order. It consists of a
 * few large arrays, made on demand and reused, which the collector never has to copy.
 */
final class SlabRing {
  /** With its object header, a slab fills a whole number of the collector's regions. */
  static final int SLAB = 8 * BlockLimits.MAX_CONTENT - 64;

  /** A slab is given back when the next is reached, so less would leave both threads waiting. */
  static final int MIN_BYTES = 2 * SLAB;

  private final int capacity;
  private final Deque<byte[]> inUse = new ArrayDeque<>();
  private final Deque<byte[]> free = new ArrayDeque<>();
  private int claimed = SLAB;

  SlabRing(int slabs) {
    capacity = slabs;
  }

  /** Whether claims of {@code length} bytes in all, which is at most a slab, can be met now. */
  synchronized boolean hasRoom(int length) {
    return length <= SLAB - claimed || inUse.size() < capacity;
  }

  /** Claims bytes for which there {@link #hasRoom is room}. */
  synchronized Slice claim(int length) {
    if (length > SLAB - claimed) {
      inUse.addLast(free.isEmpty() ? new byte[SLAB] : free.pop());
      claimed = 0;
    }
    claimed += length;
    return new Slice(inUse.getLast(), claimed - length, length);
  }

  /** Gives back the slabs that were claimed from before {@code space}. */
  synchronized void releaseBefore(Slice space) {
    while (inUse.getFirst() != space.array()) {
      free.push(inUse.removeFirst());
    }
  }
}
