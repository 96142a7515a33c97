package io.lzfa.parse;

import io.lzfa.bytes.LittleEndian;
import java.util.Arrays;

/** A parser for the fast levels, which takes its matches straight from a table of hashes. */
public abstract sealed class HashParser permits GreedyParser, LazyParser {
  /** A text this short gets a table of as many entries. */
  private static final int SHORT_TEXT = 1 << 13;

  final int window;
  private final int fullSize;

  /** Positions by hash; 0 is also what an empty entry holds. */
  int[] table = new int[0];

  private int tableSize;
  int hashShift;
  int lastDistance;

  HashParser(int window, int tableBits) {
    this.window = window;
    fullSize = 1 << tableBits;
  }

  public final void reset() {
    tableSize = 0;
    lastDistance = 1;
  }

  /** Makes {@code text[from, to)} available to later copies, without parsing it. */
  public final void index(byte[] text, int from, int to) {
    prepare(text, from, to);
    for (int at = from; at <= to - Long.BYTES; at++) {
      insert(text, at);
    }
  }

  public final void parse(byte[] text, int from, int to, Sequences out) {
    prepare(text, from, to);
    out.addLiterals(to - parseCopies(text, from, to, out));
  }

  private void prepare(byte[] text, int from, int to) {
    int wanted = to <= SHORT_TEXT ? SHORT_TEXT : fullSize;
    if (tableSize < wanted) {
      if (table.length < wanted) {
        table = new int[wanted];
      } else {
        Arrays.fill(table, 0, wanted, 0);
      }
      tableSize = wanted;
      hashShift = 33 + Integer.numberOfLeadingZeros(wanted);
      index(text, 0, Math.min(from, SHORT_TEXT));
    }
  }

  /** The table index for the first {@code bytes} bytes of a word. */
  final int hash(long word, int bytes) {
    return (int) (((word << (64 - 8 * bytes)) * 0x9E37_79B9_7F4A_7C15L) >>> hashShift);
  }

  static long word(byte[] text, int at) {
    return LittleEndian.getLong(text, at);
  }

  /** Enters a position that has eight bytes after it. */
  abstract void insert(byte[] text, int at);

  /** Adds the copies with their runs, and returns where the last ends. */
  abstract int parseCopies(byte[] text, int from, int to, Sequences out);
}
