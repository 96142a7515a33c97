package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.format.zstd.write.Shares.MAX_SYMBOLS;

import io.lzfa.entropy.Log2;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import java.util.Arrays;
import java.util.List;

/**
 * Encodes with a distribution, from the last symbol to the first, by the step of Collet's Finite
 * State Entropy. A state is the decoder's plus the table's size; it sheds bits until it is a rank
 * of the symbol, and that rank's state is the next.
 *
 * <pre>
 * int s       bits 0 to 18, added to a state, give from bit 11 on the bits that symbol s sheds;
 *             bits 19 to 31, added to a rank of s, give the index of its state
 * the rest    the states, by symbol and rank
 * </pre>
 *
 * <p>The indices hold for the table's place in an array that it shares with others; see {@link
 * #copyTo}.
 */
final class FseTable {
  /** No cost of symbols that a table can code is this high. */
  static final float IMPOSSIBLE = 1e9f;

  private static final int MAX_STATES = 1 << 9;

  /** The most ints that a table takes. */
  static final int LENGTH = MAX_SYMBOLS + MAX_STATES;

  private static final int SHED_SHIFT = 11;
  private static final int INDEX_SHIFT = 19;
  private static final float[] LOGARITHMS = new float[MAX_STATES + 1];

  static {
    for (int states = 1; states <= MAX_STATES; states++) {
      LOGARITHMS[states] = Log2.of(states);
    }
  }

  private static final List<FseTable> PREDEFINED =
      List.of(
          of(Field.LITERAL_LENGTH, Field.LITERAL_LENGTH.predefined()),
          of(Field.OFFSET, Field.OFFSET.predefined()),
          of(Field.MATCH_LENGTH, Field.MATCH_LENGTH.predefined()));

  private final int place;
  private final int[] entries;
  private final float[] symbolBits = new float[MAX_SYMBOLS];

  /** For each symbol, where its states end. */
  private final int[] ends = new int[MAX_SYMBOLS];

  private final byte[] sortedOwners;
  private final byte[] owners;
  private int log;

  /** A bit for each symbol that has a state. */
  private long coded;

  /** Makes a table that {@link #copyTo} puts at an index. */
  FseTable(int place, int maxLog) {
    this.place = place;
    entries = new int[2 << maxLog];
    owners = new byte[1 << maxLog];
    sortedOwners = new byte[owners.length + Long.BYTES];
  }

  FseTable(Field field) {
    this(LENGTH * field.index(), field.maxLog());
  }

  static FseTable of(Field field, Distribution distribution) {
    FseTable table = new FseTable(field);
    table.set(new Shares().set(distribution));
    return table;
  }

  static FseTable predefined(Field field) {
    return PREDEFINED.get(field.index());
  }

  /** The logarithm of a number of states, and 0 for none. */
  static float log2(int states) {
    return LOGARITHMS[states];
  }

  void set(Shares shares) {
    log = shares.log();
    int size = 1 << log;
    int index = MAX_SYMBOLS;
    int sorted = 0;
    int common = size;
    coded = 0;
    Arrays.fill(symbolBits, IMPOSSIBLE);
    for (int symbol = 0; symbol < shares.symbols(); symbol++) {
      int share = shares.share(symbol);
      int states = Math.abs(share);
      int most = log - Field.floorLog2(states | 1);
      entries[symbol] =
          (place + index - states) << INDEX_SHIFT | ((most << SHED_SHIFT) - (states << most));
      symbolBits[symbol] = log - log2(states) + ((states - 1) >>> 31) * IMPOSSIBLE;
      ends[symbol] = index;
      coded |= (long) (-states >>> 31) << symbol;
      index += states;
      for (int at = 0; at == 0 || isBelow(at, states); at += Long.BYTES) {
        putLong(sortedOwners, sorted + at, symbol * 0x0101_0101_0101_0101L);
      }
      sorted += Math.max(0, share);
      common += share >> 31;
    }
    spread(shares, common);
    for (int state = 0; state < size; state++) {
      entries[ends[owners[state]]++] = size + state;
    }
  }

  private void spread(Shares shares, int common) {
    int size = 1 << log;
    Distribution.scatter(sortedOwners, owners, size, common);
    for (int symbol = 0, state = size - 1; state >= common; symbol++) {
      owners[state] = (byte) symbol;
      state += shares.share(symbol) >> 31;
    }
  }

  /** Becomes the table of one state, for a symbol that takes no bits. */
  void setOnly(int symbol) {
    log = 0;
    Arrays.fill(symbolBits, IMPOSSIBLE);
    symbolBits[symbol] = 0;
    coded = 1L << symbol;
    entries[symbol] = (place + MAX_SYMBOLS - 1) << INDEX_SHIFT;
    entries[MAX_SYMBOLS] = 1;
  }

  int log() {
    return log;
  }

  /**
   * The entries of a table whose place is 0. Like a shared array, it has a power of two of them.
   */
  int[] entries() {
    return entries;
  }

  /** Puts the entries at their place. In one array, three tables cost a loop a single register. */
  void copyTo(int[] tables) {
    System.arraycopy(entries, 0, tables, place, MAX_SYMBOLS + (1 << log));
  }

  /** Whether each symbol that has a bit here has a state. */
  boolean codesAll(long symbols) {
    return (symbols & ~coded) == 0;
  }

  /** About how many bits a symbol takes; {@link #IMPOSSIBLE} or more if it has no state. */
  float bits(int symbol) {
    return symbolBits[symbol];
  }

  /** The state for a stream's last symbol: its lowest, in which a decoder reads the most bits. */
  int lastState(int symbol) {
    return entries[symbol == 0 || log == 0 ? MAX_SYMBOLS : ends[symbol - 1]];
  }

  /** Only the low byte of the result counts, which is all that a shift looks at. */
  static int shedBits(int state, int entry) {
    return (state + entry) >>> SHED_SHIFT;
  }

  static int nextState(int[] entries, int state, int entry, int shedBits) {
    return entries[((state >>> shedBits) + (entry >> INDEX_SHIFT)) & (entries.length - 1)];
  }

  /** Puts the bits that a state sheds below others. Both shifts have one count, as x86 prefers. */
  static long shedInto(long bits, int state, int shedBits) {
    return ((bits - (state >>> shedBits)) << shedBits) + state;
  }

  static int low(int state, int bits) {
    return state & ~(-1 << bits);
  }
}
