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

  /** The table of one state, for a symbol that takes no bits. */
  public static Distribution only(int symbol) {
    short[] shares = new short[symbol + 1];
    shares[symbol] = 1;
    return new Distribution(0, shares, shares.length);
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

  /** The symbol of each state. */
  public byte[] spread() {
    int size = 1 << log;
    byte[] owners = new byte[size];
    int common = size;
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (shares[symbol] == RARE) {
        owners[--common] = (byte) symbol;
      }
    }
    int step = (size >>> 1) + (size >>> 3) + 3;
    int state = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      for (int left = shares[symbol]; left > 0; left--) {
        owners[state] = (byte) symbol;
        do {
          state = (state + step) & (size - 1);
        } while (state >= common);
      }
    }
    return owners;
  }

  /**
   * For each symbol, the rank of its first state; its further states count on from there. From a
   * state of rank r, a decoder shifts r left until it reaches the table's size, fills it with bits
   * from the stream, and subtracts the size.
   */
  public int[] firstRanks() {
    int[] ranks = new int[symbols];
    for (int symbol = 0; symbol < symbols; symbol++) {
      ranks[symbol] = states(symbol);
    }
    return ranks;
  }

  /** The bits that a decoder reads in a state of this rank. */
  public int bitsOfRank(int rank) {
    return log - Field.floorLog2(rank);
  }
}
