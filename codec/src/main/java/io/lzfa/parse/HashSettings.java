package io.lzfa.parse;

/**
 * How much a {@link HashParser} looks at.
 *
 * @param tableBits the size of its table
 * @param ways the entries for each hash
 */
public record HashSettings(Kind kind, int tableBits, int ways) {
  /** The parsers, from the fastest to the most thorough. */
  public enum Kind {
    GREEDY,
    DOUBLE_HASH,
    PAIRS,
    ROWS
  }

  public static HashSettings greedy(int tableBits) {
    return new HashSettings(Kind.GREEDY, tableBits, 1);
  }

  public static HashSettings doubleHash(int tableBits) {
    return new HashSettings(Kind.DOUBLE_HASH, tableBits, 1);
  }

  public static HashSettings pairs(int tableBits) {
    return new HashSettings(Kind.PAIRS, tableBits, 1);
  }

  /** Rows of a power of two from 4 to 32 entries, of which a quarter is spent on tags. */
  public static HashSettings rows(int tableBits, int ways) {
    return new HashSettings(Kind.ROWS, tableBits, ways);
  }

  public HashParser create(int window) {
    return switch (kind) {
      case GREEDY -> new GreedyParser(window, tableBits);
      case DOUBLE_HASH -> new DoubleHashParser(window, tableBits);
      case PAIRS -> new PairParser(window, tableBits);
      case ROWS -> new RowParser(window, tableBits, ways);
    };
  }

  /** The heap that the table takes. */
  public long memory() {
    return (long) Integer.BYTES << tableBits;
  }

  /** About how far back the table remembers. */
  public int reach() {
    return 1 << tableBits;
  }
}
