package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import java.util.List;

/**
 * The FSE table of one field of the sequences, with an entry for each state.
 *
 * <pre>
 * bits 0..7     the number of extra bits
 * bits 8..15    the number of bits that lead to the next state
 * bits 16..31   the state that those bits are added to
 * bits 32..63   the baseline
 * </pre>
 *
 * <p>The sum of three entries has the sums of their numbers of bits in the same places.
 */
final class FieldTable {
  private static final List<FieldTable> PREDEFINED =
      Field.ALL.stream().map(field -> new FieldTable().fill(field, field.predefined())).toList();

  private long[] entries = {};
  private int log;

  static FieldTable predefined(Field field) {
    return PREDEFINED.get(field.index());
  }

  FieldTable fill(Field field, Distribution distribution) {
    log = distribution.log();
    byte[] owners = distribution.spread();
    if (entries.length < owners.length) {
      entries = new long[owners.length];
    }
    int[] ranks = distribution.firstRanks();
    for (int state = 0; state < owners.length; state++) {
      int code = owners[state];
      int rank = ranks[code]++;
      int bits = distribution.bitsOfRank(rank);
      int low = ((rank << bits) - owners.length) << 16 | bits << 8 | field.extraBits(code);
      entries[state] = (long) field.baseline(code) << 32 | low;
    }
    return this;
  }

  long[] entries() {
    return entries;
  }

  int log() {
    return log;
  }

  static int extraBits(long entry) {
    return (int) entry & 0xFF;
  }

  static int stateBits(long entry) {
    return ((int) entry >>> 8) & 0xFF;
  }

  /** The field's value, if the word starts with its extra bits. */
  static int value(long entry, long word) {
    return (int) (entry >>> 32) + BackwardBits.top(word, (int) entry);
  }

  /** The next state, if the word starts with the bits that lead there. */
  static int nextState(long entry, long word) {
    return ((int) entry >>> 16) + BackwardBits.top(word, (int) entry >>> 8);
  }
}
