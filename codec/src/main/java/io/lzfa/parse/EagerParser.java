package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.Sequences.FIELDS;

/**
 * Takes a match as soon as it meets one. The JIT spills a loop's values if it calls anything or has
 * more of them than there are registers. So a subclass's loop only notes each match's position, end
 * and distance, and a second loop here extends them backwards and turns them into sequences.
 */
abstract sealed class EagerParser extends HashParser permits GreedyParser, DoubleHashParser {
  /** A shorter match is a clash of hashes. */
  static final int SHORTEST_MATCH = 4;

  EagerParser(int window, HashSettings settings) {
    super(window, settings, Long.BYTES);
  }

  /**
   * Notes the matches from {@code from} on.
   *
   * @param last the last position at which a word starts
   * @param index where the first goes in {@code found}
   * @return the index after the last
   */
  abstract int findMatches(byte[] text, int from, int last, int[] found, int index);

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    if (to - from <= Long.BYTES) {
      return from;
    }
    int[] found = out.fields();
    int first = out.size();
    int limit = findMatches(text, from, to - Long.BYTES, found, FIELDS * first);
    int anchor = from;
    for (int next = FIELDS * first; next < limit; next += FIELDS) {
      int size = out.size();
      anchor = extendByAWord(text, anchor, next, limit, out);
      next += FIELDS * (out.size() - size);
      if (next < limit) {
        int end = found[next + 1];
        BackwardExtension.add(
            text, floor, anchor, found[next], end, found[next + 2], first + 1, out);
        anchor = end;
      }
    }
    return anchor;
  }

  /**
   * Adds matches until one reaches a word back or covers the one before it, and returns where the
   * last ends.
   */
  private int extendByAWord(byte[] text, int from, int first, int limit, Sequences out) {
    int[] fields = out.fields();
    int lowest = floor + Long.BYTES;
    int anchor = from;
    int lastStart = from - Long.BYTES;
    int index = FIELDS * out.size();
    for (int next = first; next < limit; next += FIELDS) {
      int at = fields[next];
      int end = fields[next + 1];
      int distance = fields[next + 2];
      if (at - distance < lowest) {
        break;
      }
      long difference = getLong(text, at - Long.BYTES) ^ getLong(text, at - distance - Long.BYTES);
      int start = at - (Long.numberOfLeadingZeros(difference) >>> 3);
      if (start <= Math.max(at - Long.BYTES, lastStart + BackwardExtension.LEFTOVER)) {
        break;
      }
      start = Math.max(start, anchor);
      lastStart = start;
      fields[index] = start - anchor;
      fields[index + 1] = end - start;
      fields[index + 2] = distance;
      index += FIELDS;
      anchor = end;
    }
    out.extendTo(index / FIELDS);
    return anchor;
  }

  static int note(int[] found, int index, int at, int end, int distance) {
    found[index] = at;
    found[index + 1] = end;
    found[index + 2] = distance;
    return index + FIELDS;
  }

  /** Whether four bytes of a word are also at a position. */
  static boolean startsAlike(long word, byte[] text, int at) {
    return (int) word == (int) getLong(text, at);
  }
}
