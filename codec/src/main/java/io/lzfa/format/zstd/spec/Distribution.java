package io.lzfa.format.zstd.spec;

import io.lzfa.entropy.MalformedDataException;

/** How the {@code 2^log} states of an FSE table are shared among symbols. Immutable. */
public final class Distribution {
  public static final int MIN_LOG = 5;

  /** The share of a symbol that is less likely than one state says. It has one of the last. */
  public static final short RARE = -1;

  private final int log;
  private final short[] shares;
  private final int symbols;

  /** Takes over the shares of the first {@code symbols} symbols, the last of which has one. */
  public Distribution(int log, short[] shares, int symbols) {
    this.log = log;
    this.shares = shares;
    this.symbols = symbols;
  }

  /** Reads a table description for an alphabet of so many symbols. */
  public static Distribution read(Section in, int alphabet, int maxLog)
      throws MalformedDataException {
    return new DistributionReader().read(in, alphabet, maxLog).toDistribution();
  }

  public int log() {
    return log;
  }

  /** One more than the last symbol that has a share. */
  public int symbols() {
    return symbols;
  }

  /** A symbol's share, which may be {@link #RARE}. */
  public int share(int symbol) {
    return shares[symbol];
  }

  /** How many states a symbol has. */
  public int states(int symbol) {
    return Math.abs(shares[symbol]);
  }

  /**
   * Deals symbols that are laid out in order to the states of a table, by the format's walk. That
   * passes over the states from {@code common} on, so the caller must then give them their symbols.
   */
  public static void scatter(byte[] inOrder, byte[] owners, int size, int common) {
    int step = (size >>> 1) + (size >>> 3) + 3;
    int state = 0;
    int next = 0;
    for (int i = 0; i < size; i++) {
      owners[state] = inOrder[next];
      next += (state - common) >>> 31;
      state = (state + step) & (size - 1);
    }
  }
}
