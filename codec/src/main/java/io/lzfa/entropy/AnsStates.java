package io.lzfa.entropy;

/** The assignment of tANS states to symbols, on which encoder and decoder agree. */
public final class AnsStates {
  /** The smallest table has more states than there are symbols. */
  public static final int MIN_TABLE_LOG = 9;

  public static final int MAX_TABLE_LOG = 11;

  final int[] frequencies = new int[Histograms.SYMBOLS];
  final byte[] symbolOf = new byte[1 << MAX_TABLE_LOG];

  AnsStates() {}

  /**
   * Deals out the states with an odd stride near the golden section, which scatters each symbol.
   */
  void spread(TableSet set, int table, int tableLog) {
    set.frequencies(table, tableLog, frequencies);
    int mask = (1 << tableLog) - 1;
    int stride = (0x9E37_79B9 >>> (32 - tableLog)) | 1;
    int state = 0;
    for (int symbol = 0; symbol < set.levels(table).length; symbol++) {
      for (int i = frequencies[symbol]; i > 0; i--) {
        symbolOf[state] = (byte) symbol;
        state = (state + stride) & mask;
      }
    }
  }
}
