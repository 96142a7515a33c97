package io.lzfa.entropy.ans;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.bytes.Loops;
import io.lzfa.entropy.Histograms;

/**
 * The assignment of tANS states to symbols, on which encoder and decoder agree. Scattering them by
 * a stride is an idea from Collet's FSE.
 */
public final class AnsStates {
  /**
   * Entry j of the sorted symbols goes to state 633 j, modulo the size, which scatters each symbol
   * evenly. This undoes it: 633 times it is 1 modulo the size.
   */
  private static final int INVERSE_STRIDE = 969;

  final int[] frequencies = new int[Histograms.SYMBOLS];

  /** The symbols in rising order, each as often as its frequency, and room to overshoot. */
  private final byte[] sorted;

  private final AnsRegister ans;

  public AnsStates(AnsRegister ans) {
    this.ans = ans;
    sorted = new byte[ans.states() + Long.BYTES];
  }

  /** Writes the decoding tables of a set, one after another; see {@link AnsRegister}. */
  public void buildDecodingTables(TableSet set, int[] entries, int offset) {
    for (int table = 0; table < set.tables(); table++) {
      spread(set, table);
      fillEntries(entries, offset + table * ans.states());
    }
  }

  private void fillEntries(int[] entries, int offset) {
    int[] nextRank = frequencies;
    for (int state = 0; state < ans.states(); state++) {
      int symbol = symbolOf(state);
      int rank = nextRank[symbol]++;
      entries[offset + state] = ans.entry(symbol, state, rank);
    }
  }

  void spread(TableSet set, int table) {
    set.frequencies(table, ans.states(), frequencies);
    int end = 0;
    for (int symbol = 0; end < ans.states(); symbol++) {
      int at = end;
      end += frequencies[symbol];
      do {
        LittleEndian.putLong(sorted, at, symbol * 0x0101_0101_0101_0101L);
        at += Long.BYTES;
      } while (Loops.isBelow(at, end));
    }
  }

  /** The symbol of a state of the table last spread. */
  int symbolOf(int state) {
    return sorted[(state * INVERSE_STRIDE) & (ans.states() - 1)] & 0xFF;
  }
}
