package io.lzfa.entropy;

/** The assignment of tANS states to symbols, on which encoder and decoder agree. */
public final class AnsStates {
  /** Larger tables would save a tenth of a percent, but a block's would not stay in the cache. */
  public static final int TABLE_LOG = 10;

  public static final int SIZE = 1 << TABLE_LOG;

  /** Odd, and near the golden section of the size, so that it scatters each symbol evenly. */
  private static final int STRIDE = 633;

  final int[] frequencies = new int[Histograms.SYMBOLS];
  final byte[] symbolOf = new byte[SIZE];

  /** Writes the decoding tables of a set, one after another; see {@link AnsRegister}. */
  public void buildDecodingTables(TableSet set, int[] entries, int offset) {
    for (int table = 0; table < set.tables(); table++) {
      spread(set, table);
      fillEntries(entries, offset + table * SIZE);
    }
  }

  private void fillEntries(int[] entries, int offset) {
    int[] nextRank = frequencies;
    byte[] symbols = symbolOf;
    for (int state = 0; state < SIZE; state++) {
      int symbol = symbols[state] & 0xFF;
      int rank = nextRank[symbol]++;
      entries[offset + state] = AnsRegister.entry(symbol, state, rank, bitsToRestore(rank));
    }
  }

  /** How far a rank must be shifted to be as large as a state with its top bit. */
  static int bitsToRestore(int rank) {
    return Integer.numberOfLeadingZeros(rank) - (31 - TABLE_LOG);
  }

  void spread(TableSet set, int table) {
    set.frequencies(table, frequencies);
    byte[] symbols = symbolOf;
    int state = 0;
    for (int symbol = 0; symbol < set.levels(table).length; symbol++) {
      for (int i = frequencies[symbol]; i > 0; i--) {
        symbols[state & (SIZE - 1)] = (byte) symbol;
        state += STRIDE;
      }
    }
  }
}
