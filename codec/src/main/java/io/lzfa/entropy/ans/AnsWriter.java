package io.lzfa.entropy.ans;

import io.lzfa.entropy.bits.BackwardBitWriter;

/** Writes a tANS stream, from its last symbol to its first. */
public final class AnsWriter {
  /** Where raw bits may be put between the symbols. */
  public final BackwardBitWriter bits = new BackwardBitWriter();

  private final AnsRegister ans;

  /** With its top bit, which a decoder's lacks. */
  private int state;

  public AnsWriter(AnsRegister ans) {
    this.ans = ans;
  }

  public void reset() {
    bits.reset();
    state = ans.states();
  }

  /** Puts a symbol in front. The caller flushes {@link #bits} after every four. */
  public void put(AnsEncodingTables tables, int context, int symbol) {
    state = tables.apply(state, tables.firstRule(context) + 2 * symbol, bits);
  }

  /** The same with the first table. */
  public void put(AnsEncodingTables tables, int symbol) {
    state = tables.apply(state, 2 * symbol, bits);
  }

  /**
   * Puts {@code symbols[0, count)} in front, with the first table, and flushes. Unlike {@link #put}
   * it keeps the state and four symbols' bits in registers.
   */
  public void putAll(AnsEncodingTables tables, byte[] symbols, int count) {
    int current = state;
    for (int end = count; end > 0; end -= 4) {
      long shed = 0;
      int shedCount = 0;
      for (int i = 1; i <= 4 && i <= end; i++) {
        int rule = 2 * (symbols[end - i] & 0xFF);
        int bitCount = tables.bitsToShed(current, rule);
        shed |= (long) (current & ((1 << bitCount) - 1)) << shedCount;
        shedCount += bitCount;
        current = tables.next(current >>> bitCount, rule);
      }
      bits.prepend(shed, shedCount);
      bits.flush();
    }
    state = current;
  }

  /** Puts in front the state in which decoding starts, and returns the bits. */
  public BackwardBitWriter finish() {
    bits.prepend(state - ans.states(), ans.stateBits());
    return bits;
  }
}
