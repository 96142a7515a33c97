package io.lzfa.parse;

import static io.lzfa.parse.HashParser.hash;
import static io.lzfa.parse.HashParser.word;

import java.util.Arrays;

/**
 * The distances at which a match may start, for a {@link SparseParser}: the last position with the
 * same four bytes, and a row of those with the same seven. Nothing here looks at their text.
 */
final class Candidates {
  private static final int SHORT_BYTES = 4;
  private static final int SHORT_BITS = 16;
  private static final int LONG_BYTES = 7;

  /** With a 16-byte array header, this keeps a row of 16 inside one cache line. */
  private static final int FIRST_ROW = 12;

  /** Of a longer gap between two searches, only so many positions at each end are entered. */
  private static final int ENTERED_ENDS = 16;

  /** The rows of so many positions are loaded at once, so that their cache misses overlap. */
  private static final int BATCH = 32;

  private final Rows rows;
  private final int rowMask;
  private final int rowShift;
  private final int[] table;
  private final int[] shorts = new int[1 << SHORT_BITS];
  private final int[] distances;

  /** A {@link RowParser}'s table of the dictionary, which is only read; empty if there is none. */
  private int[] dictionary = new int[0];

  private int entered;
  private int prefetched;

  /** Keeps the loads from being optimised away. */
  int fetched;

  Candidates(HashSettings settings) {
    rows = new Rows(settings.ways());
    rowMask = -settings.ways();
    rowShift = Long.SIZE - settings.tableBits();
    table = new int[FIRST_ROW + (1 << settings.tableBits())];
    distances = new int[2 * settings.ways()];
  }

  static long memory(HashSettings settings) {
    return settings.memory() + ((long) Integer.BYTES << SHORT_BITS);
  }

  void start(int[] dictionaryTable) {
    if (entered > 0) {
      Arrays.fill(table, 0);
      Arrays.fill(shorts, 0);
    }
    dictionary = dictionaryTable;
    entered = 0;
  }

  /** Goes on at a position; if it was passed before, the newest entries are made again. */
  void moveTo(int position) {
    entered = entered == 0 ? position : Math.min(entered, position);
    prefetched = position;
  }

  /**
   * Enters the positions before {@code at}, lists its candidates, nearest first, and returns their
   * number. Eight bytes must lie between it and {@code limit}.
   */
  int find(byte[] text, int at, int limit) {
    if (at >= prefetched) {
      prefetch(text, at, limit);
    }
    int headEnd = Math.min(at, entered + ENTERED_ENDS);
    int tailStart = Math.max(headEnd, at - ENTERED_ENDS);
    for (int next = entered; next < at; next = next + 1 == headEnd ? tailStart : next + 1) {
      long word = word(text, next);
      shorts[shortSlot(word)] = next;
      rows.insert(table, row(word), Rows.tag(word, LONG_BYTES), next);
    }
    entered = Math.max(entered, at);

    long word = word(text, at);
    distances[0] = at - shorts[shortSlot(word)];
    int count = list(table, row(word), Rows.tag(word, LONG_BYTES), at, 1);
    if (dictionary.length == 0) {
      return count;
    }
    int row = hash(word, RowParser.HASHED_BYTES, rowShift) & rowMask;
    return list(dictionary, row, Rows.tag(word, RowParser.HASHED_BYTES), at, count);
  }

  /** It is not positive for a position that an earlier parse of the same text entered. */
  int distance(int index) {
    return distances[index];
  }

  private int list(int[] positions, int row, int tag, int at, int listed) {
    int count = listed;
    for (long tagged = rows.slotsWith(positions, row, tag); tagged != 0; tagged &= tagged - 1) {
      distances[count++] = at - rows.position(positions, row, tagged);
    }
    return count;
  }

  private void prefetch(byte[] text, int from, int limit) {
    prefetched = Math.min(from + BATCH, limit - Long.BYTES);
    int sum = 0;
    for (int at = from; at < prefetched; at++) {
      sum += table[row(word(text, at))];
    }
    fetched += sum;
  }

  private int row(long word) {
    return FIRST_ROW + (hash(word, LONG_BYTES, rowShift) & rowMask);
  }

  private static int shortSlot(long word) {
    return hash(word, SHORT_BYTES, Long.SIZE - SHORT_BITS);
  }
}
