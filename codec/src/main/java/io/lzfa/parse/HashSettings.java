package io.lzfa.parse;

/**
 * How much a hashed search looks at.
 *
 * @param tableBits the size of its table for a long text, at most 21
 * @param pageBits the most for a text that is no longer than that table, which then stays in the
 *     cache
 * @param entriesPerByte a short text gets a table of so many entries for each of its bytes
 * @param depth how many earlier positions are weighed for a hash
 * @param step how many positions apart the greedy parser's looks at two positions are, at least
 */
public record HashSettings(
    Kind kind,
    int tableBits,
    int pageBits,
    int entriesPerByte,
    int depth,
    int step,
    Worths worths) {
  /** The parsers, from the fastest to the most thorough. */
  public enum Kind {
    GREEDY,
    DOUBLE_HASH,
    PAIRS,
    CHAINS,
    /** Not a {@link HashParser}, but the {@link SparseParser}'s table. */
    ROWS
  }

  public static HashSettings greedy(int tableBits) {
    return greedy(tableBits, 2);
  }

  /** With a step above 2, positions are passed over from the start of each run. */
  public static HashSettings greedy(int tableBits, int step) {
    return new HashSettings(Kind.GREEDY, tableBits, tableBits, 2, 1, step, Worths.FEW_COPIES);
  }

  public static HashSettings doubleHash(int tableBits, int entriesPerByte) {
    return new HashSettings(
        Kind.DOUBLE_HASH, tableBits, tableBits, entriesPerByte, 1, 1, Worths.FEW_COPIES);
  }

  /** A lazy parse with one position for each of two hashes. */
  public static HashSettings pairs(int tableBits) {
    return pairs(tableBits, Worths.FEW_COPIES);
  }

  public static HashSettings pairs(int tableBits, Worths worths) {
    return new HashSettings(Kind.PAIRS, tableBits, tableBits, 8, 1, 1, worths);
  }

  public static HashSettings chains(int tableBits, int depth, Worths worths) {
    return new HashSettings(Kind.CHAINS, tableBits, tableBits, 4, depth, 1, worths);
  }

  /** Rows of a power of two from 4 to 32 entries, of which a quarter is spent on tags. */
  public static HashSettings rows(int tableBits, int depth) {
    return new HashSettings(Kind.ROWS, tableBits, tableBits, 8, depth, 1, Worths.FEW_COPIES);
  }

  public HashSettings withPageBits(int bits) {
    return new HashSettings(kind, tableBits, bits, entriesPerByte, depth, step, worths);
  }

  /** The size of the table for so many positions. */
  int bitsFor(int positions) {
    return HashTable.bitsFor(
        positions, entriesPerByte, positions <= reach() ? pageBits : tableBits);
  }

  /** The settings for content that follows a dictionary, which the greedy parser cannot search. */
  public HashSettings afterDictionary() {
    return kind == Kind.GREEDY ? doubleHash(tableBits + 1, 2) : this;
  }

  public HashParser create(int window) {
    return switch (kind) {
      case GREEDY -> new GreedyParser(window, this);
      case DOUBLE_HASH -> new DoubleHashParser(window, this);
      case PAIRS -> new PairParser(window, this);
      case CHAINS -> new ChainParser(window, this);
      case ROWS -> throw new IllegalStateException("rows serve the sparse parser");
    };
  }

  /** Indexes the end of a dictionary, in a table that follows its size. Searches only read it. */
  public HashTable tableOf(byte[] dictionary) {
    return kind == Kind.ROWS
        ? Candidates.tableOf(dictionary, this)
        : create(dictionary.length).tableOf(dictionary);
  }

  /** The most heap that the table takes, with its links. */
  public long memory() {
    return memory(Integer.MAX_VALUE);
  }

  /** The same for so many positions. */
  public long memory(int positions) {
    long table = (long) Integer.BYTES << bitsFor(positions);
    return kind == Kind.CHAINS ? 2 * table : table;
  }

  /** About how far back the table remembers. */
  public int reach() {
    return 1 << tableBits;
  }
}
