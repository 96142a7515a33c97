package io.lzfa.parse;

/**
 * How much a {@link HashParser} looks at.
 *
 * @param tableBits the size of its table
 * @param ways how many earlier positions it weighs at each
 */
public record HashSettings(int tableBits, int ways) {
  public HashParser create(int window) {
    return ways == 1
        ? new GreedyParser(window, tableBits)
        : new LazyParser(window, tableBits, ways);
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
