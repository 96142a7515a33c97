package io.lzfa.parse;

import io.lzfa.bytes.CommonLength;

/**
 * Weighs the last distances and the earlier positions that a subclass offers, and puts a match off
 * while the next byte starts a better one.
 */
abstract sealed class LazyParser extends HashParser permits PairParser, RowParser {
  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 7;

  // A match saves about so many bits a byte, less its distance and a fixed part.
  private static final int BYTE_WORTH = 5;
  private static final int NEW_DISTANCE_COST = 10;
  private static final int REPEAT_COST = 10;
  private static final int DELAY_COST = 3;

  /** A match this long is taken at once. */
  private final int niceLength;

  private int secondDistance;
  private int anchor;

  // The best match of the last search.
  private int length;
  private int distance;

  LazyParser(int window, int tableBits, int ways, int bytesRead, int niceLength) {
    super(window, tableBits, ways, bytesRead);
    this.niceLength = niceLength;
  }

  /** Learns that the searches of a new text start at a position. */
  abstract void begin(int at);

  /** Enters a position, and notes its best match if that is worth more than {@code toBeat}. */
  abstract int search(byte[] text, int at, int to, int toBeat);

  /** Passes over positions that lie inside a copy, and that no search has entered. */
  abstract void pass(byte[] text, int from, int to);

  @Override
  final int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - bytesRead;
    int fixed = out.size() + 1;
    anchor = from;
    secondDistance = lastDistance;
    int at = Math.max(from, lastDistance);
    begin(at);
    while (at <= last) {
      int worth = search(text, at, to, 0);
      if (worth == 0) {
        at += 1 + skippedAfter(at);
        continue;
      }
      int entered = at + 1;
      while (!hasNiceMatch() && entered <= last) {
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
      pass(text, entered, Math.min(end, last + 1));
      anchor = end;
      at = end;
    }
    return anchor;
  }

  /** Whether the match that was noted last has the nice length. */
  final boolean hasNiceMatch() {
    return length >= niceLength;
  }

  /** How many positions after one without a match are not searched, as in noise. */
  final int skippedAfter(int at) {
    return (at - anchor) >>> SKIP_SHIFT;
  }

  /** Weighs the last two distances. */
  final int weighRepeats(byte[] text, int at, int to, long word, int toBeat) {
    int best = weigh(text, at, to, word, lastDistance, REPEAT_COST, toBeat);
    return weigh(text, at, to, word, secondDistance, REPEAT_COST + 2, best);
  }

  /** Weighs a distance that would have to be written out. */
  final int weighNew(byte[] text, int at, int to, long word, int apart, int toBeat) {
    int cost = NEW_DISTANCE_COST + Integer.SIZE - Integer.numberOfLeadingZeros(apart);
    return weigh(text, at, to, word, apart, cost, toBeat);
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
