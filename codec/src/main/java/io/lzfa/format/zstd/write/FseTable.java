package io.lzfa.format.zstd.write;

import io.lzfa.entropy.Log2;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import java.util.List;

/**
 * Encodes with a {@link Distribution}, from the last symbol to the first. A state is the decoder's
 * plus the table's size; it sheds bits until it is a rank of the symbol, and that rank's state is
 * the next. Immutable.
 *
 * <pre>
 * int 2s       added to a state, gives the bits that symbol s sheds in the upper half
 * int 2s + 1   added to a rank of s, gives the index of its state
 * the rest     the states, by symbol and rank
 * </pre>
 */
final class FseTable {
  /** The cost of symbols that a table cannot code. */
  static final float IMPOSSIBLE = Float.MAX_VALUE;

  private static final List<FseTable> PREDEFINED =
      List.of(
          new FseTable(Field.LITERAL_LENGTH.predefined()),
          new FseTable(Field.OFFSET.predefined()),
          new FseTable(Field.MATCH_LENGTH.predefined()));

  private final Distribution distribution;
  private final int[] entries;
  private final float[] symbolBits;

  FseTable(Distribution distribution) {
    this.distribution = distribution;
    int symbols = distribution.symbols();
    byte[] owners = distribution.spread();
    entries = new int[2 * symbols + owners.length];
    symbolBits = new float[symbols];
    int[] next = new int[symbols];
    int index = 2 * symbols;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int states = distribution.states(symbol);
      if (states > 0) {
        int most = distribution.bitsOfRank(states);
        entries[2 * symbol] = (most << 16) - (states << most);
        entries[2 * symbol + 1] = index - states;
        symbolBits[symbol] = distribution.log() - Log2.of(states);
        next[symbol] = index;
        index += states;
      }
    }
    for (int state = 0; state < owners.length; state++) {
      entries[next[owners[state]]++] = owners.length + state;
    }
  }

  static FseTable predefined(Field field) {
    return PREDEFINED.get(field.index());
  }

  int log() {
    return distribution.log();
  }

  int[] entries() {
    return entries;
  }

  /** About how many bits the first state and these symbols take, or {@link #IMPOSSIBLE}. */
  float cost(int[] counts, int symbols) {
    if (symbols > symbolBits.length) {
      return IMPOSSIBLE;
    }
    float bits = log();
    for (int symbol = 0; symbol < symbols; symbol++) {
      if (distribution.share(symbol) == 0 && counts[symbol] > 0) {
        return IMPOSSIBLE;
      }
      bits += counts[symbol] * symbolBits[symbol];
    }
    return bits;
  }

  /** The state for a stream's last symbol: its lowest, in which a decoder reads the most bits. */
  int lastState(int symbol) {
    return entries[entries[2 * symbol + 1] + distribution.states(symbol)];
  }

  static int shedBits(int[] entries, int state, int symbol) {
    return (state + entries[2 * symbol]) >>> 16;
  }

  static int nextState(int[] entries, int state, int symbol, int shedBits) {
    return entries[(state >>> shedBits) + entries[2 * symbol + 1]];
  }

  static long low(int state, int bits) {
    return state & ~(-1 << bits);
  }
}
