package io.lzfa.parse;

import io.lzfa.bytes.LittleEndian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A parser for the fast levels, which takes its matches straight from a table of hashes. */
public abstract sealed class HashParser permits GreedyParser, DoubleHashParser, LazyParser {
  /** A text this short gets a table of as many entries. */
  private static final int SHORT_TEXT = 1 << 13;

  /** Up to so many buckets are quicker to put back one by one than a table is to copy. */
  private static final int MAX_TOUCHED = 1 << 12;

  final int window;
  final int ways;

  /** A position is entered only if so many bytes start at it. */
  final int bytesRead;

  private final int fullSize;

  /** Positions by hash; 0 is also what an empty entry holds. */
  int[] table = new int[0];

  private int tableSize;
  int hashShift;
  int lastDistance;

  /** The dictionary's table that ours is a copy of, but for the touched buckets; else null. */
  private int @Nullable [] original;

  private int[] touched = new int[0];
  private int touchedCount;

  HashParser(int window, int tableBits, int ways, int bytesRead) {
    this.bytesRead = bytesRead;
    this.ways = ways;
    this.window = window;
    fullSize = 1 << tableBits;
  }

  public final void reset() {
    tableSize = 0;
    original = null;
    forgetText();
  }

  /** Forgets what is known of the last text, beside the table. */
  void forgetText() {
    lastDistance = 1;
  }

  /** Indexes the end of a dictionary, for {@link #startFrom}. This parser is then used up. */
  public final int[] tableOf(byte[] dictionary) {
    resize(fullSize);
    index(dictionary, Math.max(0, dictionary.length - fullSize), dictionary.length);
    return table;
  }

  /** Starts a text that follows a dictionary, whose table is only read. */
  @SuppressWarnings("ReferenceEquality")
  public final void startFrom(int[] dictionaryTable) {
    if (original == dictionaryTable) {
      for (int i = 0; i < touchedCount; i++) {
        if (ways == 1) {
          table[touched[i]] = dictionaryTable[touched[i]];
        } else {
          System.arraycopy(dictionaryTable, touched[i], table, touched[i], ways);
        }
      }
    } else {
      resize(fullSize);
      System.arraycopy(dictionaryTable, 0, table, 0, fullSize);
      original = dictionaryTable;
      touched = touched.length == 0 ? new int[MAX_TOUCHED] : touched;
    }
    touchedCount = 0;
    forgetText();
  }

  /** Makes {@code text[from, to)} available to later copies, without parsing it. */
  public final void index(byte[] text, int from, int to) {
    prepare(text, from, to);
    for (int at = from; at <= to - bytesRead; at++) {
      insert(text, at);
    }
  }

  public final void parse(byte[] text, int from, int to, Sequences out) {
    prepare(text, from, to);
    out.addLiterals(to - parseCopies(text, from, to, out));
    touch(text, from, to);
  }

  /** Notes the buckets that parsing may have changed, unless the parser has done so itself. */
  void touch(byte[] text, int from, int to) {
    for (int at = from; original != null && at <= to - bytesRead; at++) {
      touchBuckets(text, at);
    }
  }

  final void touchBucket(int bucket) {
    if (original != null) {
      touched[touchedCount++] = bucket;
      original = touchedCount == MAX_TOUCHED ? null : original;
    }
  }

  /** {@link TaggedEntries#exchange}, with the slot noted as touched. */
  final int enter(long hash, int at) {
    touchBucket((int) (hash >>> hashShift));
    return TaggedEntries.exchange(table, hashShift, hash, at);
  }

  private void prepare(byte[] text, int from, int to) {
    int wanted = to <= SHORT_TEXT ? SHORT_TEXT : fullSize;
    if (tableSize < wanted) {
      resize(wanted);
      index(text, 0, Math.min(from, SHORT_TEXT));
    }
  }

  private void resize(int size) {
    if (table.length < size) {
      table = new int[size];
    } else {
      Arrays.fill(table, 0, size, 0);
    }
    tableSize = size;
    hashShift = 33 + Integer.numberOfLeadingZeros(size);
  }

  /** The table index for the first {@code bytes} bytes of a word. */
  final int hash(long word, int bytes) {
    return hash(word, bytes, hashShift);
  }

  /** The same for a table of 2 to the power of {@code 64 - shift} entries. */
  static int hash(long word, int bytes, int shift) {
    return (int) (fullHash(word, bytes) >>> shift);
  }

  static long fullHash(long word, int bytes) {
    return (word << (64 - 8 * bytes)) * 0x9E37_79B9_7F4A_7C15L;
  }

  static long word(byte[] text, int at) {
    return LittleEndian.getLong(text, at);
  }

  /** Touches the first of the {@link #ways} entries of each bucket that a position goes into. */
  abstract void touchBuckets(byte[] text, int at);

  /** Enters a position at which {@link #bytesRead} bytes start. */
  abstract void insert(byte[] text, int at);

  /** Adds the copies with their runs, and returns where the last ends. */
  abstract int parseCopies(byte[] text, int from, int to, Sequences out);
}
