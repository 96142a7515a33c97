package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.DistributionReader;
import io.lzfa.format.zstd.spec.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The FSE tables of the three fields, and the predefined ones, in one array. An entry is
 *
 * <pre>
 * bits 31..21   the index of the next state, to which n bits of the stream are added
 * bits 20..16   a short length, or a long one's code less the first such code
 * bits 15..8    85 less the number of all its bits: n, and the extra bits
 * bit   5       whether it is a long length
 * bits  4..0    n
 * </pre>
 *
 * <p>So an entry is its own shift count, and the low half of the sum of a sequence's three entries
 * tells how its bits lie. Byte 1 of that sum is the complement of their number.
 */
final class FieldTables {
  private static final int NEXT = 21;
  private static final int VALUE = 16;
  private static final int TOTAL = 8;
  private static final int LONG = 1 << 5;
  private static final int FIVE_BITS = 31;

  /**
   * By a field's index and {@link #valueIndex}: {@code baseline << 8 | extra bits}. One array of a
   * known length needs no range check.
   */
  private static final int[] LENGTHS = new int[256];

  /**
   * What turns a rank into an entry, at the index {@code (2 << log) + rank}. A code's states have
   * ranks that count up from its share. A state reads as many bits as it takes to shift its rank up
   * to the table's size, and the result less that size is the next state.
   */
  private static final int[] BY_RANK = byRank();

  /**
   * Where each field's table starts: at a multiple of its size, so that adding bits never carries.
   */
  private static final int[] STARTS = {0, 1024, 512};

  private static final int[] PREDEFINED_STARTS = {1280, 1408, 1344};
  private static final int SIZE = 1440;

  /** For each field and code, what its entries have in common. */
  private static final List<int[]> CODES = Field.ALL.stream().map(FieldTables::codes).toList();

  private static final FieldTables PREDEFINED = new FieldTables(new int[SIZE]).predefine();

  private final int[] entries;

  /** While a table is built: each code's common part, under the index of its next rank. */
  private final int[] ranked = new int[DistributionReader.MAX_SYMBOLS];

  // The table that each field now uses.
  private final int[] starts = new int[3];
  private final int[] logs = new int[3];

  /** Whose table each field's own place holds a copy of. */
  private final @Nullable FieldTables[] copied = new FieldTables[3];

  FieldTables() {
    this(PREDEFINED.entries.clone());
  }

  private FieldTables(int[] entries) {
    this.entries = entries;
  }

  private FieldTables predefine() {
    for (Field field : Field.ALL) {
      fill(
          field,
          new DistributionReader().set(field.predefined()),
          PREDEFINED_STARTS[field.index()]);
    }
    return this;
  }

  private static int[] byRank() {
    int[] additions = new int[1 << (Integer.SIZE - NEXT)];
    for (int index = 2; index < additions.length; index++) {
      int log = Field.floorLog2(index) - 1;
      int rank = index - (2 << log);
      int bits = log - Field.floorLog2(rank);
      additions[index] = (((rank << bits) - (1 << log) - index) << NEXT) - (bits << TOTAL) + bits;
    }
    return additions;
  }

  private static int[] codes(Field field) {
    int[] codes = new int[field.codes()];
    int firstLong = -1;
    for (int code = 0; code < codes.length; code++) {
      int extra = field.extraBits(code);
      codes[code] = (85 - extra) << TOTAL;
      if (field != Field.OFFSET) {
        int baseline = field.baseline(code);
        firstLong = firstLong < 0 && (extra > 0 || baseline > FIVE_BITS) ? code : firstLong;
        codes[code] |= firstLong < 0 ? baseline << VALUE : (code - firstLong) << VALUE | LONG;
        LENGTHS[64 * field.index() + valueIndex(codes[code])] = baseline << 8 | extra;
      }
    }
    return codes;
  }

  void usePredefined(Field field) {
    starts[field.index()] = PREDEFINED_STARTS[field.index()];
    logs[field.index()] = field.predefined().log();
  }

  /** Uses a table of one state, for a code that takes no bits. */
  void useOnly(Field field, int code) {
    int start = useOwn(field, 0, null);
    entries[start] = CODES.get(field.index())[code] + (start << NEXT);
  }

  void use(Field field, DistributionReader distribution) {
    fill(field, distribution, useOwn(field, distribution.log(), null));
  }

  /** Uses a dictionary's table. It is copied only if it is not here already. */
  void use(Field field, FieldTables source) {
    int log = source.logs[field.index()];
    boolean isHere = copied[field.index()] == source;
    int start = useOwn(field, log, source);
    if (!isHere) {
      System.arraycopy(source.entries, start, entries, start, 1 << log);
    }
  }

  private int useOwn(Field field, int log, @Nullable FieldTables source) {
    int index = field.index();
    if (copied[index] != source) {
      copied[index] = source;
    }
    logs[index] = log;
    starts[index] = STARTS[index];
    return STARTS[index];
  }

  private void fill(Field field, DistributionReader distribution, int start) {
    int log = distribution.log();
    int[] codes = CODES.get(field.index());
    for (int code = 0; code < distribution.symbols(); code++) {
      ranked[code] = codes[code] + (((2 << log) + distribution.states(code)) << NEXT);
    }
    fill(distribution.spread(), 1 << log, start);
  }

  private void fill(byte[] owners, int size, int start) {
    int[] next = ranked;
    int[] out = entries;
    for (int state = 0; state < size; state++) {
      int code = owners[state] & (next.length - 1);
      int entry = next[code];
      next[code] = entry + (1 << NEXT);
      out[start + state] = entry + BY_RANK[entry >>> NEXT] + (start << NEXT);
    }
  }

  int[] entries() {
    return entries;
  }

  int log(Field field) {
    return logs[field.index()];
  }

  int entry(Field field, int state) {
    return entries[starts[field.index()] + state];
  }

  /** The index of an entry's next state, if the bits that lead there are the word's lowest. */
  static int next(int entry, int word) {
    return entry >>> NEXT | (word & ~(-1 << entry));
  }

  /** The complement of the number of a sequence's bits; as a shift it leaves those and one more. */
  static int notAllBits(int sum) {
    return (short) sum >> TOTAL;
  }

  static int stateBits(int sum) {
    return sum & FIVE_BITS;
  }

  /** If not, the sum is a shift count even for a long: that of its {@link #stateBits}. */
  static boolean hasLongLength(int sum) {
    return (sum & 3 * LONG) != 0;
  }

  static int shortLength(int entry) {
    return entry >>> VALUE & FIVE_BITS;
  }

  /** For a literal length's entry: {@code baseline << 8 | extra bits}. */
  static int runValue(int entry) {
    return LENGTHS[valueIndex(entry)];
  }

  /** The same for a match length's. */
  static int lengthValue(int entry) {
    return LENGTHS[128 + valueIndex(entry)];
  }

  private static int valueIndex(int entry) {
    return (entry & LONG) + shortLength(entry);
  }
}
