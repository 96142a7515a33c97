package io.lzfa.parse;

import static io.lzfa.parse.TaggedEntries.isMatch;

import io.lzfa.bytes.CommonLength;

/**
 * Enters each position under a long and a short hash, and takes a short match only where neither it
 * nor the next byte has a long one. Its table holds {@link TaggedEntries}.
 */
final class DoubleHashParser extends HashParser {
  private static final int SHORT_BYTES = 5;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 7;

  private final int reach;
  private int secondDistance;

  DoubleHashParser(int window, int tableBits) {
    super(window, tableBits, 1, Long.BYTES);
    reach = TaggedEntries.reach(window);
  }

  private static long longHash(long word) {
    return fullHash(word, Long.BYTES);
  }

  private static long shortHash(long word) {
    return word * (0xD6E8_FEB8_6659_FD93L << (Long.SIZE - Byte.SIZE * SHORT_BYTES));
  }

  /** Most positions of a message lie inside copies, so each entry is noted as it is made. */
  @Override
  void touch(byte[] text, int from, int to) {}

  @Override
  void touchBuckets(byte[] text, int at) {}

  @Override
  void insert(byte[] text, int at) {
    long word = word(text, at);
    enter(longHash(word), at);
    enter(shortHash(word), at);
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - Long.BYTES - 1;
    int anchor = from;
    secondDistance = lastDistance;
    for (int at = Math.max(from, lastDistance); at <= last; ) {
      long word = word(text, at);
      int far = enter(longHash(word), at);
      int near = enter(shortHash(word), at);
      int distance = lastDistance;
      if ((int) ((word ^ word(text, at - distance)) >>> Byte.SIZE) == 0) {
        at++;
      } else if (isMatch(text, at, word, far, reach)) {
        distance = far;
      } else if (isMatch(text, at, word, near, reach)) {
        long next = word(text, at + 1);
        distance = enter(longHash(next), at + 1);
        if (isMatch(text, at + 1, next, distance, reach)) {
          at++;
        } else {
          distance = near;
        }
      } else {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      anchor = take(text, anchor, at, distance, to, out);
      at = anchor;
    }
    return anchor;
  }

  /** Adds a copy, and those that follow at once from the distance before; returns their end. */
  private int take(byte[] text, int anchor, int at, int distance, int to, Sequences out) {
    int start = at - CommonLength.backward(text, at, distance, anchor);
    int end = at + CommonLength.forward(text, at, distance, to);
    out.addLiterals(start - anchor);
    out.addCopy(end - start, distance);
    int latest = distance;
    int second = distance == lastDistance ? secondDistance : lastDistance;
    int last = to - Long.BYTES;
    if (end <= last) {
      insert(text, at + 1);
      enter(longHash(word(text, at + 2)), at + 2);
      enter(longHash(word(text, end - 2)), end - 2);
      insert(text, end - 1);
    }
    while (end <= last && (int) word(text, end) == (int) word(text, end - second)) {
      int length = CommonLength.forward(text, end, second, to);
      out.addCopy(length, second);
      insert(text, end);
      end += length;
      int other = latest;
      latest = second;
      second = other;
    }
    lastDistance = latest;
    secondDistance = second;
    return end;
  }
}
