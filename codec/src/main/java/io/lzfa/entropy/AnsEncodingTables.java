package io.lzfa.entropy;

import static io.lzfa.entropy.Histograms.SYMBOLS;

/** The tANS encoding tables of one {@link TableSet}. Encoder states include their top bit. */
public final class AnsEncodingTables {
  private final AnsStates states = new AnsStates();
  private final int[] cursors = new int[SYMBOLS];
  private int[] offsets = new int[0];

  // For each table and symbol: what, added to a state, gives the bits to shed in its top half; and
  // what, added to the rest of the state, gives its place in nextStates.
  private int[] rules = new int[0];
  private char[] nextStates = new char[0];

  public void build(TableSet set, int tableLog) {
    if (nextStates.length < set.tables() << tableLog) {
      nextStates = new char[set.tables() << tableLog];
    }
    if (rules.length < 2 * SYMBOLS * set.tables()) {
      rules = new int[2 * SYMBOLS * set.tables()];
    }
    if (offsets.length < set.contexts()) {
      offsets = new int[set.contexts()];
    }
    for (int context = 0; context < set.contexts(); context++) {
      offsets[context] = 2 * SYMBOLS * set.tableOf(context);
    }
    for (int table = 0; table < set.tables(); table++) {
      states.spread(set, table, tableLog);
      fill(table, set.levels(table).length, tableLog);
    }
  }

  private void fill(int table, int alphabet, int tableLog) {
    int cursor = table << tableLog;
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int frequency = states.frequencies[symbol];
      int mostBits = Integer.numberOfLeadingZeros(frequency) - (31 - tableLog);
      rules[2 * (table * SYMBOLS + symbol)] = (mostBits << 16) - (frequency << mostBits);
      rules[2 * (table * SYMBOLS + symbol) + 1] = cursor - frequency;
      cursors[symbol] = cursor;
      cursor += frequency;
    }
    for (int state = 0; state < 1 << tableLog; state++) {
      nextStates[cursors[states.symbolOf[state] & 0xFF]++] = (char) ((1 << tableLog) + state);
    }
  }

  /** Puts a symbol in front of what was written so far, and returns the new state. */
  public int encode(int state, int context, int symbol, BackwardBitWriter out) {
    int rule = offsets[context] + 2 * symbol;
    int bits = (state + rules[rule]) >>> 16;
    out.prepend(state & ((1 << bits) - 1), bits);
    return nextStates[(state >>> bits) + rules[rule + 1]];
  }
}
