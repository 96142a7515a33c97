package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;

import org.jspecify.annotations.Nullable;

/**
 * The distances at which a match may start, for a {@link SparseParser}: the last position with the
 * same four bytes, and a row of those with the same seven. Nothing here looks at their text.
 */
final class Candidates {
  private static final int SHORT_BYTES = 4;
  private static final int SHORT_BITS = 16;
  private static final int LONG_BYTES = 7;

  /** A dictionary has no table of short hashes, so its rows are of fewer bytes. */
  private static final int DICTIONARY_BYTES = 5;

  /** Of a longer gap between two searches, only so many positions at each end are entered. */
  private static final int ENTERED_ENDS = 16;

  /** The rows of so many positions are loaded at once, so that their cache misses overlap. */
  private static final int BATCH = 32;

  private final Rows rows;
  private final HashSettings settings;
  private final HashTable table = new HashTable(Rows.FIRST);
  private final HashTable shorts = new HashTable(0);
  private final int[] distances;

  /** The dictionary's table, which is only read. */
  private @Nullable HashTable dictionary;

  // What the hashes of this text take, worked out once.
  private long shortFactor;
  private long longFactor;
  private int rowMask;

  private int entered;
  private int prefetched;

  /** Keeps the loads from being optimised away. */
  int fetched;

  Candidates(HashSettings settings) {
    rows = new Rows(settings.depth());
    this.settings = settings;
    distances = new int[2 * settings.depth()];
  }

  static HashTable tableOf(byte[] dictionary, HashSettings settings) {
    Rows rows = new Rows(settings.depth());
    HashTable table = new HashTable(Rows.FIRST);
    int length = Math.min(dictionary.length, settings.reach());
    int first = dictionary.length - length;
    table.start(settings.bitsFor(length), first, length, 0);
    for (int at = first; at <= dictionary.length - Long.BYTES; at++) {
      long word = getLong(dictionary, at);
      int row = rows.row(table, word, DICTIONARY_BYTES);
      rows.insert(table.entries, row, Rows.tag(word, DICTIONARY_BYTES), at + table.base);
    }
    return table;
  }

  static long memory(HashSettings settings) {
    return settings.memory() + ((long) Integer.BYTES << SHORT_BITS);
  }

  /** Starts a text whose content has at most so many bytes. */
  void start(int first, int length, @Nullable HashTable dictionaryTable) {
    int bits = settings.bitsFor(length);
    table.start(bits, first, length, 0);
    shorts.start(Math.min(bits, SHORT_BITS), first, length, 0);
    shortFactor = shorts.factorFor(HashParser.FACTOR, SHORT_BYTES);
    longFactor = table.factorFor(HashParser.FACTOR, LONG_BYTES);
    rowMask = (1 << bits) - settings.depth();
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
      long word = getLong(text, next);
      shorts.entries[shortSlot(word)] = next + shorts.base;
      rows.insert(table.entries, row(word), Rows.tag(word, LONG_BYTES), next + table.base);
    }
    entered = Math.max(entered, at);

    long word = getLong(text, at);
    int nearest = shorts.entries[shortSlot(word)] - shorts.base;
    distances[0] = nearest < shorts.first ? 0 : at - nearest;
    int count = list(table, row(word), Rows.tag(word, LONG_BYTES), at, 1);
    if (dictionary == null) {
      return count;
    }
    int row = rows.row(dictionary, word, DICTIONARY_BYTES);
    return list(dictionary, row, Rows.tag(word, DICTIONARY_BYTES), at, count);
  }

  /** It is not positive for a position that an earlier parse of the same text entered. */
  int distance(int index) {
    return distances[index];
  }

  private int list(HashTable source, int row, int tag, int at, int listed) {
    int count = listed;
    for (long tagged = rows.slotsWith(source.entries, row, tag);
        tagged != 0;
        tagged &= tagged - 1) {
      int position = rows.position(source.entries, row, tagged) - source.base;
      if (position < source.first) {
        break;
      }
      distances[count++] = at - position;
    }
    return count;
  }

  private void prefetch(byte[] text, int from, int limit) {
    prefetched = Math.min(from + BATCH, limit - Long.BYTES);
    int sum = 0;
    for (int at = from; at < prefetched; at++) {
      sum += table.entries[row(getLong(text, at))];
    }
    fetched += sum;
  }

  private int row(long word) {
    return Rows.FIRST + (HashTable.slotBits(word * longFactor) & rowMask);
  }

  private int shortSlot(long word) {
    return HashTable.slotIn(shorts.entries, word * shortFactor);
  }
}
