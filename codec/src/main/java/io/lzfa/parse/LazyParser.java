package io.lzfa.parse;

import static io.lzfa.bytes.Loops.isBelow;

import io.lzfa.bytes.CommonLength;

/**
 * Weighs the last distances and a row of earlier positions (see {@link Rows}), and puts a match off
 * while the next byte starts a better one.
 */
public final class LazyParser extends HashParser {
  static final int HASHED_BYTES = 5;
  private static final int SKIP_SHIFT = 7;

  /** The rows of so many positions are loaded at once, so that their cache misses overlap. */
  private static final int BATCH = 64;

  /** The entries of a cache line. A longer row lies in three, since the array has a header. */
  private static final int LINE_INTS = 16;

  // A match saves about so many bits a byte, less its distance and a fixed part.
  private static final int BYTE_WORTH = 5;
  private static final int NEW_DISTANCE_COST = 10;
  private static final int REPEAT_COST = 10;
  private static final int DELAY_COST = 3;

  private final Rows rows;

  /** A match this long is taken at once. */
  private final int niceLength;

  /** Of a long match only so many first positions are entered, and half as many last ones. */
  private final int enteredHead;

  private int secondDistance;

  /** Keeps the loads from being optimised away. */
  int fetched;

  // The best match of the last search.
  private int length;
  private int distance;

  /** Makes a parser whose rows have so many entries, a power of two from 4 to 32. */
  public LazyParser(int window, int tableBits, int rowSize) {
    super(window, tableBits, rowSize);
    rows = new Rows(rowSize);
    // Short rows are for speed, and seldom hold a better match one byte on.
    niceLength = rowSize <= 8 ? 8 : 8 + 2 * rowSize;
    enteredHead = 4 + rowSize;
  }

  @Override
  int bucket(long word) {
    return hash(word, HASHED_BYTES) & -ways;
  }

  @Override
  void insert(byte[] text, int at) {
    long word = word(text, at);
    rows.insert(table, bucket(word), Rows.tag(word, HASHED_BYTES), at);
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - Long.BYTES;
    int anchor = from;
    int fixed = out.size() + 1;
    secondDistance = lastDistance;
    int at = Math.max(from, lastDistance);
    int prefetched = 0;
    while (at <= last) {
      // Where positions are skipped, as in noise, most rows would be loaded in vain.
      int skipped = (at - anchor) >>> SKIP_SHIFT;
      if (at >= prefetched && skipped == 0) {
        prefetched = Math.min(at + BATCH, last);
        prefetch(text, at, prefetched);
      }
      int worth = search(text, at, to, 0);
      if (worth == 0) {
        at += 1 + skipped;
        continue;
      }
      int entered = at + 1;
      while (length < niceLength && entered <= last) {
        int next = search(text, entered++, to, worth + DELAY_COST);
        if (next == worth + DELAY_COST) {
          break;
        }
        worth = next;
        at++;
      }
      int end = at + length;
      BackwardExtension.add(text, anchor, at, end, distance, fixed, out);
      secondDistance = distance != lastDistance ? lastDistance : secondDistance;
      lastDistance = distance;
      enter(text, entered, Math.min(end, last + 1));
      anchor = end;
      at = end;
    }
    return anchor;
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

  private void enter(byte[] text, int from, int to) {
    int headEnd = Math.min(to, from + enteredHead);
    int tailStart = Math.max(headEnd, to - enteredHead / 2);
    for (int at = from; isBelow(at, to); ) {
      insert(text, at++);
      // Jumps from the head to the tail without a branch.
      at += (tailStart - headEnd) & (((at ^ headEnd) - 1) >> 31);
    }
  }

  /** Enters a position, and notes its best match if that is worth more than {@code toBeat}. */
  private int search(byte[] text, int at, int to, int toBeat) {
    long word = word(text, at);
    int row = bucket(word);
    int tag = Rows.tag(word, HASHED_BYTES);
    long tagged = rows.slotsWith(table, row, tag);
    int best = weigh(text, at, to, word, lastDistance, REPEAT_COST, toBeat);
    best = weigh(text, at, to, word, secondDistance, REPEAT_COST + 2, best);
    for (; tagged != 0; tagged &= tagged - 1) {
      int apart = at - rows.position(table, row, tagged);
      if (apart > window || apart <= 0) {
        break;
      }
      int cost = NEW_DISTANCE_COST + 32 - Integer.numberOfLeadingZeros(apart);
      best = weigh(text, at, to, word, apart, cost, best);
    }
    rows.insert(table, row, tag, at);
    return best;
  }

  private int weigh(byte[] text, int at, int to, long word, int apart, int cost, int toBeat) {
    int common = Long.numberOfTrailingZeros(word ^ word(text, at - apart)) >>> 3;
    if (common == Long.BYTES) {
      common += CommonLength.forward(text, at + Long.BYTES, apart, to);
    }
    int worth = common * BYTE_WORTH - cost;
    if (worth <= toBeat) {
      return toBeat;
    }
    length = common;
    distance = apart;
    return worth;
  }
}
