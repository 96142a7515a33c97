package io.lzfa.block;

import io.lzfa.entropy.BinaryCoder;
import io.lzfa.entropy.MalformedDataException;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers that open a table-coded block's description.
 *
 * @param plain whether the block does without contexts and low bits, and has one table for all its
 *     literals. Both directions then run simpler loops.
 * @param lowBits how many low bits of each new distance are a symbol of their own
 */
record TableLayout(int sequences, boolean plain, int lowBits) {
  static final TableLayout EMPTY = new TableLayout(0, false, 0);

  private static final int COUNT_BITS = 21;
  private static final int LOW_BITS_BITS = 3;

  /** Writes this layout and returns it or, with a decoder, returns the layout that it reads. */
  TableLayout code(BinaryCoder coder) {
    int codedSequences = coder.codeRaw(sequences, COUNT_BITS);
    boolean codedPlain = coder.codeRaw(plain ? 1 : 0, 1) == 1;
    return new TableLayout(
        codedSequences, codedPlain, codedPlain ? 0 : coder.codeRaw(lowBits, LOW_BITS_BITS));
  }

  static TableLayout read(BinaryCoder decoder) throws MalformedDataException {
    TableLayout layout = EMPTY.code(decoder);
    if (layout.lowBits > TableFormat.MAX_LOW_BITS) {
      throw new MalformedDataException("a block codes too many low bits of its distances");
    }
    return layout;
  }

  /** The streams that the block describes, in order. */
  List<SymbolStream> streams() {
    List<SymbolStream> streams = new ArrayList<>(List.of(SymbolStream.values()));
    if (lowBits == 0) {
      streams.remove(SymbolStream.LOW_BITS);
    }
    if (plain) {
      streams.remove(SymbolStream.FIRST_LITERAL);
    }
    return streams;
  }
}
