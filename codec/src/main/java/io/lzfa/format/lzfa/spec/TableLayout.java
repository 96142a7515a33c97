package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.binary.BinaryCoder;

/**
 * What opens a table-coded block's description.
 *
 * @param plain whether the block does without contexts and low bits, and has one table for all its
 *     literals. Both directions then run simpler loops.
 * @param hasLowBits whether the {@link TableFormat#LOW_BITS} of each new distance are a symbol of
 *     their own
 */
public record TableLayout(int sequences, boolean plain, boolean hasLowBits) {

  private static final int COUNT_BITS = 21;

  public static void write(int sequences, boolean plain, boolean hasLowBits, BinaryCoder encoder) {
    encoder.codeRaw(sequences, COUNT_BITS);
    encoder.codeRaw(plain ? 1 : 0, 1);
    encoder.codeRaw(hasLowBits ? 1 : 0, plain ? 0 : 1);
  }

  public static TableLayout read(BinaryCoder decoder) {
    int sequences = decoder.codeRaw(0, COUNT_BITS);
    boolean plain = decoder.codeRaw(0, 1) == 1;
    return new TableLayout(sequences, plain, !plain && decoder.codeRaw(0, 1) == 1);
  }

  /** Whether the block describes a stream. Those that it does come in their order. */
  public boolean has(SymbolStream stream) {
    return stream == SymbolStream.LOW_BITS
        ? hasLowBits
        : !plain || stream != SymbolStream.FIRST_LITERAL;
  }

  /** How many symbols a stream may use. No distance can pass the largest window, or overflow. */
  public int alphabet(SymbolStream stream) {
    return stream == SymbolStream.DISTANCE && hasLowBits
        ? Slots.DISTANCE.slot(BlockLimits.MAX_WINDOW >>> TableFormat.LOW_BITS)
        : stream.alphabet;
  }
}
