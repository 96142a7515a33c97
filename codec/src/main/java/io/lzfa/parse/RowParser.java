package io.lzfa.parse;

import static io.lzfa.bytes.Loops.isBelow;

/** A lazy parser that is offered a whole row of earlier positions; see {@link Rows}. */
final class RowParser extends LazyParser {
  static final int HASHED_BYTES = 5;

  /** The rows of so many positions are loaded at once, so that their cache misses overlap. */
  private static final int BATCH = 64;

  /** The entries of a cache line. A longer row lies in three, since the array has a header. */
  private static final int LINE_INTS = 16;

  private final Rows rows;

  /** Of a long match only so many first positions are entered, and half as many last ones. */
  private final int enteredHead;

  private int prefetched;

  /** Keeps the loads from being optimised away. */
  int fetched;

  /** Makes a parser whose rows have so many entries, a power of two from 4 to 32. */
  RowParser(int window, int tableBits, int rowSize) {
    super(window, tableBits, rowSize, Long.BYTES, 8 + 2 * rowSize);
    rows = new Rows(rowSize);
    enteredHead = 4 + rowSize;
  }

  @Override
  void touchBuckets(byte[] text, int at) {
    touchBucket(bucket(word(text, at)));
  }

  private int bucket(long word) {
    return hash(word, HASHED_BYTES) & -ways;
  }

  @Override
  void insert(byte[] text, int at) {
    long word = word(text, at);
    rows.insert(table, bucket(word), Rows.tag(word, HASHED_BYTES), at);
  }

  @Override
  void begin(int at) {
    prefetched = at;
  }

  @Override
  int search(byte[] text, int at, int to, int toBeat) {
    // Where positions are skipped, most rows would be loaded in vain.
    if (at >= prefetched && skippedAfter(at) == 0) {
      prefetched = Math.min(at + BATCH, to - bytesRead);
      prefetch(text, at, prefetched);
    }
    long word = word(text, at);
    int row = bucket(word);
    int tag = Rows.tag(word, HASHED_BYTES);
    long tagged = rows.slotsWith(table, row, tag);
    int best = weighRepeats(text, at, to, word, toBeat);
    for (; tagged != 0; tagged &= tagged - 1) {
      int apart = at - rows.position(table, row, tagged);
      if (apart > window || apart <= 0) {
        break;
      }
      best = weighNew(text, at, to, word, apart, best);
    }
    rows.insert(table, row, tag, at);
    return best;
  }

  private void prefetch(byte[] text, int from, int to) {
    int sum = 0;
    for (int at = from; at < to; at++) {
      int row = bucket(word(text, at));
      sum += table[row];
      if (ways > LINE_INTS) {
        sum += table[row + LINE_INTS] + table[row + ways - 1];
      }
    }
    fetched += sum;
  }

  @Override
  void pass(byte[] text, int from, int to) {
    int headEnd = Math.min(to, from + enteredHead);
    int tailStart = Math.max(headEnd, to - enteredHead / 2);
    for (int at = from; isBelow(at, to); ) {
      insert(text, at++);
      // Jumps from the head to the tail without a branch.
      at += (tailStart - headEnd) & (((at ^ headEnd) - 1) >> 31);
    }
  }
}
