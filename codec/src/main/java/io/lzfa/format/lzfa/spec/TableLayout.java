package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.binary.BinaryCoder;
import java.util.ArrayList;
import java.util.List;

/**
 * What opens a table-coded block's description.
 *
 * @param plain whether the block does without contexts and low bits, and has one table for all its
 *     literals. Both directions then run simpler loops.
 * @param hasLowBits whether the {@link TableFormat#LOW_BITS} of each new distance are a symbol of
 *     their own
 */
public record TableLayout(int sequences, boolean plain, boolean hasLowBits) {
  public static final TableLayout EMPTY = new TableLayout(0, false, false);

  private static final int COUNT_BITS = 21;

  /** Writes this layout and returns it or, with a decoder, returns the layout that it reads. */
  public TableLayout code(BinaryCoder coder) {
    int codedSequences = coder.codeRaw(sequences, COUNT_BITS);
    boolean codedPlain = coder.codeRaw(plain ? 1 : 0, 1) == 1;
    boolean codedLowBits = !codedPlain && coder.codeRaw(hasLowBits ? 1 : 0, 1) == 1;
    return new TableLayout(codedSequences, codedPlain, codedLowBits);
  }

  /** The streams that the block describes, in order. */
  public List<SymbolStream> streams() {
    List<SymbolStream> streams = new ArrayList<>(List.of(SymbolStream.values()));
    if (!hasLowBits) {
      streams.remove(SymbolStream.LOW_BITS);
    }
    if (plain) {
      streams.remove(SymbolStream.FIRST_LITERAL);
    }
    return streams;
  }

  /** How many symbols a stream may use. No distance can pass the largest window, or overflow. */
  public int alphabet(SymbolStream stream) {
    return stream == SymbolStream.DISTANCE && hasLowBits
        ? Slots.DISTANCE.slot(BlockLimits.MAX_WINDOW >>> TableFormat.LOW_BITS)
        : stream.alphabet;
  }
}
