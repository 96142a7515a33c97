package io.lzfa.format.brotli.read;

import java.util.Arrays;

/**
 * The decoding tables of some prefix codes over one alphabet, end to end in one array. A table's
 * root is indexed by the next bits of input. Longer words go on in a second table behind it.
 *
 * <pre>
 * bit     15  14..4                            3..0
 * symbol   0  the symbol                       its word's length
 * link     1  the second table, from the root  the bits that index it
 * </pre>
 */
final class PrefixTables {
  static final int MAX_LENGTH = 15;

  private static final int LINK = 1 << 15;

  private final int rootBits;
  private final int[] counts = new int[MAX_LENGTH + 1];
  private final int[] ends = new int[MAX_LENGTH + 1];
  private short[] sorted = {};
  private short[] entries = {};
  private int[] starts = {};
  private int alphabet;
  private int wanted;
  private int size;
  private int end;

  PrefixTables(int rootBits) {
    this.rootBits = rootBits;
  }

  static short entry(int symbol, int length) {
    return (short) (symbol << 4 | length);
  }

  static int symbol(int entry) {
    return entry >> 4;
  }

  static int length(int entry) {
    return entry & MAX_LENGTH;
  }

  /** The entry for the word that these bits start with. */
  static int lookUp(short[] entries, int start, int rootBits, long bits) {
    int entry = entries[start + BitInput.lowBits(bits, rootBits)];
    if (entry < 0) {
      int second = start + symbol(entry & (LINK - 1));
      entry = entries[second + BitInput.lowBits(bits >>> rootBits, length(entry))];
    }
    return entry;
  }

  /**
   * The most bytes that so many tables take. Each second table but the last is no longer than the
   * next one has words.
   */
  long memory(int tables, int symbols) {
    return (long) Short.BYTES
        * tables
        * ((1 << rootBits) + symbols + (1 << (MAX_LENGTH - rootBits)));
  }

  /** Drops all tables, and makes room for so many. */
  void expect(int tables, int symbols) {
    int length = (int) (memory(tables, symbols) / Short.BYTES);
    if (entries.length < length) {
      entries = new short[length];
    }
    if (starts.length < tables) {
      starts = new int[tables];
    }
    if (sorted.length < symbols) {
      sorted = new short[symbols];
    }
    alphabet = symbols;
    wanted = tables;
    size = 0;
    end = 0;
  }

  boolean isComplete() {
    return size == wanted;
  }

  int alphabet() {
    return alphabet;
  }

  short[] entries() {
    return entries;
  }

  int start(int table) {
    return starts[table];
  }

  /** Reads a symbol, as part of a step. */
  int read(int start, BitInput input) {
    int entry = lookUp(entries, start, rootBits, input.peek());
    input.skip(length(entry));
    return symbol(entry);
  }

  /** Adds the table of a code whose one word has no bits. */
  void addSingle(int symbol) {
    starts[size++] = end;
    Arrays.fill(entries, end, end + (1 << rootBits), entry(symbol, 0));
    end += 1 << rootBits;
  }

  /** Adds the table of a complete code, given as the entries of its symbols in their order. */
  void add(short[] words, int count) {
    sortByLength(words, count);
    int start = end;
    starts[size++] = start;
    end += 1 << rootBits;
    int code = 0;
    int next = 0;
    // The root for words up to one length is twice that for the length before, and the new words.
    for (int length = length(sorted[0]); length <= rootBits; length++) {
      for (; next < ends[length]; next++) {
        entries[start + reversed(code++, length)] = sorted[next];
      }
      if (length < rootBits) {
        System.arraycopy(entries, start, entries, start + (1 << length), 1 << length);
      }
      code <<= 1;
    }
    addSecondTables(start, code, next, count);
  }

  private void sortByLength(short[] words, int count) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < count; i++) {
      counts[length(words[i])]++;
    }
    for (int length = 1, sum = 0; length <= MAX_LENGTH; length++) {
      ends[length] = sum;
      sum += counts[length];
    }
    for (int i = 0; i < count; i++) {
      sorted[ends[length(words[i])]++] = words[i];
    }
  }

  private void addSecondTables(int start, int firstCode, int first, int count) {
    int code = firstCode;
    int length = rootBits + 1;
    int prefix = -1;
    int second = 0;
    for (int next = first; next < count; next++) {
      code <<= length(sorted[next]) - length;
      length = length(sorted[next]);
      int word = reversed(code++, length);
      if (BitInput.lowBits(word, rootBits) != prefix) {
        prefix = BitInput.lowBits(word, rootBits);
        int bits = longestWithPrefix(length, ends[length] - next) - rootBits;
        second = end;
        end += 1 << bits;
        entries[start + prefix] = (short) (LINK | entry(second - start, bits));
      }
      for (int at = second + (word >>> rootBits); at < end; at += 1 << (length - rootBits)) {
        entries[at] = sorted[next];
      }
    }
  }

  /** The length at which the words fill a prefix, if so many of the shortest are left for it. */
  private int longestWithPrefix(int shortest, int left) {
    int length = shortest;
    for (int free = (1 << (length - rootBits)) - left; free > 0; ) {
      free = 2 * free - counts[++length];
    }
    return length;
  }

  private static int reversed(int code, int length) {
    return Integer.reverse(code) >>> (Integer.SIZE - length);
  }
}
