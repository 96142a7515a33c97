package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;

/**
 * The FSE tables of the three fields in one array, which spares a decoding loop four registers. A
 * state is an index into it.
 *
 * <pre>
 * byte 0      the number of bits that lead to the next state
 * byte 1      the code, if of a literal length
 * byte 2, 3   the state that those bits are added to
 * byte 4      the number of extra bits, if of a literal length
 * byte 5      the code plus 3, if of a match length
 * byte 6      the number of extra bits, if of a match length
 * byte 7      the number of all its bits, negated; one less for an offset
 * </pre>
 *
 * <p>So the sum of a sequence's three entries says all there is to know of it but its bits.
 */
final class FieldTables {
  /** Where the table of each field starts, and where the last one ends. */
  private static final int[] STARTS = {0, 512, 768, 1280};

  /** For each field and code, what its entries have in common. */
  private static final long[][] CODES = {
    codes(Field.LITERAL_LENGTH), codes(Field.OFFSET), codes(Field.MATCH_LENGTH)
  };

  static final FieldTables PREDEFINED = new FieldTables();

  static {
    Field.ALL.forEach(field -> PREDEFINED.fill(field, field.predefined()));
  }

  private final long[] entries = new long[STARTS[3]];
  private final int[] logs = new int[3];

  private static long[] codes(Field field) {
    long[] codes = new long[field.codes()];
    for (int code = 0; code < codes.length; code++) {
      long extra = field.extraBits(code);
      long own =
          field == Field.OFFSET
              ? -1L << 56
              : field == Field.MATCH_LENGTH
                  ? extra << 48 | (long) (code + Field.MIN_MATCH) << 40
                  : extra << 32 | code << 8;
      codes[code] = own - (extra << 56);
    }
    return codes;
  }

  void fill(Field field, Distribution distribution) {
    logs[field.index()] = distribution.log();
    byte[] owners = distribution.spread();
    int[] ranks = distribution.firstRanks();
    long[] codes = CODES[field.index()];
    int start = start(field);
    for (int state = 0; state < owners.length; state++) {
      int code = owners[state];
      int rank = ranks[code]++;
      int bits = distribution.bitsOfRank(rank);
      long next = (long) start + (rank << bits) - owners.length;
      entries[start + state] = codes[code] + (next << 16 | bits) - ((long) bits << 56);
    }
  }

  void copy(Field field, FieldTables source) {
    logs[field.index()] = source.log(field);
    System.arraycopy(source.entries, start(field), entries, start(field), 1 << log(field));
  }

  long[] entries() {
    return entries;
  }

  int log(Field field) {
    return logs[field.index()];
  }

  static int start(Field field) {
    return STARTS[field.index()];
  }

  static int stateBits(long entry) {
    return (int) entry & 0xFF;
  }

  static int allBits(long sum) {
    return ~notAllBits(sum);
  }

  /** The complement of {@link #allBits}, which as a shift leaves so many bits and one more. */
  static int notAllBits(long sum) {
    return (int) (sum >> 56);
  }

  static boolean hasLongLength(long sum) {
    return (sum & 0xFF_00FF_0000_0000L) != 0;
  }

  static int runBits(long sum) {
    return (int) (sum >>> 32) & 0xFF;
  }

  static int lengthBits(long sum) {
    return (int) (sum >>> 48) & 0xFF;
  }

  /** Both lengths as a {@link Batch} has them, if neither has extra bits. */
  static long shortLengths(long sum) {
    return (sum >>> 8) & 0xFF_0000_00FFL;
  }

  /** The next state, if the bits that lead there are the word's lowest. */
  static int nextState(int entry, long word) {
    return (entry >>> 16) + ((int) word & ~(-1 << entry));
  }

  /** A word's lowest bits. Only the low six bits of the count matter. */
  static long low(long word, int count) {
    return word & ~(-1L << count);
  }
}
