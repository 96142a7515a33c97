package io.lzfa.entropy.ans;

import static io.lzfa.entropy.Histograms.SYMBOLS;

import io.lzfa.entropy.bits.BackwardBitWriter;

/**
 * The tANS encoding tables of one {@link TableSet}. Encoder states include their top bit. The step
 * without a branch, from two numbers for each symbol, is that of Collet's FSE.
 */
public final class AnsEncodingTables {
  private final AnsRegister ans;
  private final AnsStates states;
  private final int[] cursors = new int[SYMBOLS];
  private int[] offsets = new int[0];

  // For each table and symbol: what, added to a state, gives the bits to shed in its top half; and
  // what, added to the rest of the state, gives its place in nextStates.
  private int[] rules = new int[0];
  private char[] nextStates = new char[0];

  public AnsEncodingTables(AnsRegister ans) {
    this.ans = ans;
    states = new AnsStates(ans);
  }

  public void build(TableSet set) {
    if (nextStates.length < set.tables() * ans.states()) {
      nextStates = new char[set.tables() * ans.states()];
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
      states.spread(set, table);
      fill(table, set.alphabet());
    }
  }

  private void fill(int table, int alphabet) {
    int cursor = table * ans.states();
    for (int symbol = 0; symbol < alphabet; symbol++) {
      int frequency = states.frequencies[symbol];
      int mostBits = ans.bitsToRestore(frequency);
      rules[2 * (table * SYMBOLS + symbol)] = (mostBits << 16) - (frequency << mostBits);
      rules[2 * (table * SYMBOLS + symbol) + 1] = cursor - frequency;
      cursors[symbol] = cursor;
      cursor += frequency;
    }
    for (int state = 0; state < ans.states(); state++) {
      nextStates[cursors[states.symbolOf(state)]++] = (char) (ans.states() + state);
    }
  }

  int firstRule(int context) {
    return offsets[context];
  }

  /** Sheds the state's low bits, and returns the state that a symbol's rule leads to. */
  int apply(int state, int rule, BackwardBitWriter out) {
    int bits = bitsToShed(state, rule);
    out.prepend(state & ((1 << bits) - 1), bits);
    return next(state >>> bits, rule);
  }

  int bitsToShed(int state, int rule) {
    return (state + rules[rule]) >>> 16;
  }

  int next(int rank, int rule) {
    return nextStates[rank + rules[rule + 1]];
  }
}
