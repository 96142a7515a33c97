package io.lzfa.parse;

import static io.lzfa.bytes.Loops.isBelow;

import io.lzfa.bytes.CommonLength;

/**
 * Weighs the last distances and a row of earlier positions, and puts a match off while the next
 * byte starts a better one.
 *
 * <pre>
 * first quarter of a row   a tag byte for each slot; the quarter's last byte names the newest slot
 * the rest                 the slots' positions, a ring that is filled downwards
 * </pre>
 *
 * <p>A tag is eight more bits of the hash, so most positions that would not match are never read.
 */
public final class LazyParser extends HashParser {
  private static final int HASHED_BYTES = 5;
  private static final int SKIP_SHIFT = 7;

  // The worth of a match, roughly in bits saved: so much a byte, less its distance and a fixed
  // part.
  private static final int BYTE_WORTH = 5;
  private static final int NEW_DISTANCE_COST = 10;
  private static final int REPEAT_COST = 10;
  private static final int DELAY_COST = 3;

  private final int tagInts;
  private final int slots;

  /** A match this long is taken at once, and of a long one only the ends are entered. */
  private final int longEnough;

  private int secondDistance;

  // The best match of the last search.
  private int length;
  private int distance;

  /** Makes a parser whose rows have so many entries, a power of two from 4 to 32. */
  public LazyParser(int window, int tableBits, int rowSize) {
    super(window, tableBits, rowSize);
    tagInts = rowSize / 4;
    slots = rowSize - tagInts;
    longEnough = 8 + 2 * rowSize;
  }

  @Override
  int bucket(long word) {
    return hash(word, HASHED_BYTES) & -ways;
  }

  private static int tag(long word) {
    return (int) (((word << (64 - 8 * HASHED_BYTES)) * 0xC2B2_AE3D_27D4_EB4FL) >>> 56);
  }

  @Override
  void insert(byte[] text, int at) {
    long word = word(text, at);
    insertInto(bucket(word), tag(word), at);
  }

  private void insertInto(int row, int tag, int at) {
    int[] table = this.table;
    int last = table[row + tagInts - 1];
    int slot = (last >>> 24) - 1;
    slot += slots & (slot >> 31);
    table[row + tagInts - 1] = (last & 0xFF_FFFF) | slot << 24;
    // Shifts count modulo 32.
    int tags = row + (slot >>> 2);
    table[tags] = (table[tags] & ~(0xFF << (8 * slot))) | tag << (8 * slot);
    table[row + tagInts + slot] = at;
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - Long.BYTES;
    int anchor = from;
    int fixed = out.size() + 1;
    secondDistance = lastDistance;
    int at = Math.max(from, lastDistance);
    while (at <= last) {
      int worth = search(text, at, to, 0);
      if (worth == 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int entered = at + 1;
      while (length < longEnough && entered <= last) {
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

  private void enter(byte[] text, int from, int to) {
    int headEnd = Math.min(to, from + longEnough / 2);
    int tailStart = Math.max(headEnd, to - longEnough / 4);
    for (int at = from; at < to; at = at + 1 == headEnd ? tailStart : at + 1) {
      insert(text, at);
    }
  }

  /** Enters a position, and notes its best match if that is worth more than {@code toBeat}. */
  private int search(byte[] text, int at, int to, int toBeat) {
    long word = word(text, at);
    int row = bucket(word);
    int tag = tag(word);
    int newest = table[row + tagInts - 1] >>> 24;
    long tagged = slotsWith(row, tag);
    int best = weigh(text, at, to, word, lastDistance, REPEAT_COST, toBeat);
    best = weigh(text, at, to, word, secondDistance, REPEAT_COST + 2, best);
    long byAge = ((tagged | tagged << slots) >>> newest) & ((1L << slots) - 1);
    for (; byAge != 0; byAge &= byAge - 1) {
      int slot = newest + Long.numberOfTrailingZeros(byAge) - slots;
      int apart = at - table[row + tagInts + slot + (slots & (slot >> 31))];
      if (apart > window || apart <= 0) {
        break;
      }
      int cost = NEW_DISTANCE_COST + 32 - Integer.numberOfLeadingZeros(apart);
      best = weigh(text, at, to, word, apart, cost, best);
    }
    insertInto(row, tag, at);
    return best;
  }

  /** A bit for each slot with a tag, and now and then for another. */
  private long slotsWith(int row, int tag) {
    long found = 0;
    for (int i = 0; isBelow(4 * i, slots); i++) {
      int difference = table[row + i] ^ (tag * 0x0101_0101);
      int equalBytes = (difference - 0x0101_0101) & ~difference & 0x8080_8080;
      found |= (long) ((equalBytes * 0x0020_4081) >>> 28) << (4 * i);
    }
    return found & ((1L << slots) - 1);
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
