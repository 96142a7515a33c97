package io.lzfa.parse;

import io.lzfa.bytes.CommonLength;

/**
 * Weighs the last two distances and a bucket of earlier positions, and puts a match off while the
 * next byte starts a better one.
 */
public final class LazyParser extends HashParser {
  private static final int HASHED_BYTES = 6;
  private static final int SKIP_SHIFT = 7;

  /** A match this long is taken at once, and only so much of each of its ends is entered. */
  private static final int LONG_ENOUGH = 24;

  // The worth of a match, roughly in bits saved: so much a byte, less its distance and a fixed
  // part.
  private static final int BYTE_WORTH = 5;
  private static final int NEW_DISTANCE_COST = 11;
  private static final int REPEAT_COST = 14;
  private static final int DELAY_COST = 3;

  private int secondDistance;

  // The best match of the last search.
  private int length;
  private int distance;

  /** Makes a parser whose buckets hold {@code ways} positions, a power of two. */
  public LazyParser(int window, int tableBits, int ways) {
    super(window, tableBits, ways);
  }

  @Override
  int bucket(long word) {
    return hash(word, HASHED_BYTES) & -ways;
  }

  @Override
  void insert(byte[] text, int at) {
    insertInto(bucket(word(text, at)), at);
  }

  private void insertInto(int bucket, int at) {
    int moving = at;
    for (int way = bucket; way < bucket + ways; way++) {
      int displaced = table[way];
      table[way] = moving;
      moving = displaced;
    }
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - Long.BYTES;
    int anchor = from;
    secondDistance = lastDistance;
    int at = Math.max(from, lastDistance);
    while (at <= last) {
      int worth = search(text, at, to, 0);
      if (worth == 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int entered = at + 1;
      while (length < LONG_ENOUGH && entered <= last) {
        int next = search(text, entered++, to, worth + DELAY_COST);
        if (next == worth + DELAY_COST) {
          break;
        }
        worth = next;
        at++;
      }
      int start = at - CommonLength.backward(text, at, distance, anchor);
      int end = at + length;
      out.addLiterals(start - anchor);
      out.addCopy(end - start, distance);
      if (distance != lastDistance) {
        secondDistance = lastDistance;
        lastDistance = distance;
      }
      enter(text, entered, Math.min(end, last + 1));
      anchor = end;
      at = end;
    }
    return anchor;
  }

  private void enter(byte[] text, int from, int to) {
    int headEnd = Math.min(to, from + LONG_ENOUGH / 2);
    for (int at = from; at < headEnd; at++) {
      insert(text, at);
    }
    for (int at = Math.max(headEnd, to - LONG_ENOUGH / 4); at < to; at++) {
      insert(text, at);
    }
  }

  /** Enters a position, and notes its best match if that is worth more than {@code toBeat}. */
  private int search(byte[] text, int at, int to, int toBeat) {
    long word = word(text, at);
    int bucket = bucket(word);
    int best = weigh(text, at, to, word, lastDistance, REPEAT_COST, toBeat);
    best = weigh(text, at, to, word, secondDistance, REPEAT_COST + 2, best);
    for (int way = bucket; way < bucket + ways; way++) {
      int apart = at - table[way];
      if (apart <= window && apart > 0) {
        int cost = NEW_DISTANCE_COST + 32 - Integer.numberOfLeadingZeros(apart);
        best = weigh(text, at, to, word, apart, cost, best);
      }
    }
    insertInto(bucket, at);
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
