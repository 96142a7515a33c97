package io.lzfa.format.zstd.read;

/**
 * Decoded sequences on their way to the window: many, since copying evicts the tables. Each has two
 * slots: {@code match length << 32 | literal length}, and its offset.
 */
final class Batch {
  static final int CAPACITY = 2048;
  static final int SLOTS = 2;

  /** Stands for an offset of 0, and is beyond any other. */
  static final long NO_OFFSET = 1L << 32;

  private long[] slots = {};
  private int limit;
  private long totals;
  private long farthest;

  static long lengths(long run, long length) {
    return length << 32 | run;
  }

  static int run(long lengths) {
    return (int) lengths;
  }

  static int length(long lengths) {
    return (int) (lengths >>> 32);
  }

  long[] resize(int count) {
    limit = SLOTS * count;
    if (slots.length < limit) {
      slots = new long[limit];
    }
    return slots;
  }

  /** Notes the sum of all first slots, and the longest offset. */
  void summarize(long totals, long farthest) {
    this.totals = totals;
    this.farthest = farthest;
  }

  long[] slots() {
    return slots;
  }

  /** The number of slots in use. */
  int limit() {
    return limit;
  }

  int literals() {
    return run(totals);
  }

  /** The bytes that the sequences stand for. */
  int content() {
    return run(totals) + length(totals);
  }

  long farthest() {
    return farthest;
  }

  /** The slots of as many of the first sequences as have room in so many bytes. */
  int slotsWithin(int room) {
    int at = limit;
    for (int size = content(); size > room && at > 0; size -= run(slots[at]) + length(slots[at])) {
      at -= SLOTS;
    }
    return at;
  }
}
