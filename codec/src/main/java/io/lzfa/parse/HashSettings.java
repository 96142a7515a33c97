package io.lzfa.parse;

/**
 * How much a {@link HashParser} looks at.
 *
 * @param tableBits the size of its table
 * @param ways the entries for each hash: 1, or a power of two up to 32, of which {@link LazyParser}
 *     takes at least 4 and spends a quarter on tags
 * @param doubleHash whether its two ways are a long and a short hash, not two of one
 */
public record HashSettings(int tableBits, int ways, boolean doubleHash) {
  public HashSettings(int tableBits, int ways) {
    this(tableBits, ways, false);
  }

  public static HashSettings doubleHash(int tableBits) {
    return new HashSettings(tableBits, 2, true);
  }

  public HashParser create(int window) {
    if (doubleHash) {
      return new DoubleHashParser(window, tableBits);
    }
    return ways == 1
        ? new GreedyParser(window, tableBits)
        : new LazyParser(window, tableBits, Math.max(4, ways));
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
