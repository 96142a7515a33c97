package io.lzfa.entropy;

/** Writes a tANS stream, from its last symbol to its first. */
public final class AnsWriter {
  /** Where raw bits may be put between the symbols. */
  public final BackwardBitWriter bits = new BackwardBitWriter();

  /** With its top bit, which a decoder's lacks. */
  private int state;

  public void reset() {
    bits.reset();
    state = AnsStates.SIZE;
  }

  /** Puts a symbol in front. The caller flushes {@link #bits} after every four. */
  public void put(AnsEncodingTables tables, int context, int symbol) {
    state = tables.apply(state, tables.firstRule(context) + 2 * symbol, bits);
  }

  /** The same with the first table. */
  public void put(AnsEncodingTables tables, int symbol) {
    state = tables.apply(state, 2 * symbol, bits);
  }

  /** Puts in front the state in which decoding starts, and returns the bits. */
  public BackwardBitWriter finish() {
    bits.prepend(state - AnsStates.SIZE, AnsStates.TABLE_LOG);
    return bits;
  }
}
