package io.lzfa.entropy.ans;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.AdaptiveBits;
import io.lzfa.entropy.binary.BinaryCoder;

/** Codes the description of a block's {@link TableSet}s, learning from one to the next. */
public final class TableSetCodec {
  private static final int TABLE_NUMBER_BITS = 6;
  private static final int MAX_WIDTH = 8;
  private static final int NEIGHBOUR_CLASSES = 8;

  private BinaryCoder coder;
  private final AdaptiveBits widths =
      new AdaptiveBits(NEIGHBOUR_CLASSES * (NEIGHBOUR_CLASSES + 1) * MAX_WIDTH);
  private final AdaptiveBits topBits = new AdaptiveBits(3 * (MAX_WIDTH + 1));

  private final AdaptiveBits flags = new AdaptiveBits(5);
  private final AdaptiveBits numbers = new AdaptiveBits(1 << TABLE_NUMBER_BITS);
  private final int[] means = new int[Histograms.SYMBOLS];

  public TableSetCodec(BinaryCoder coder) {
    this.coder = coder;
  }

  /** Forgets what was learned, and starts another block's description. */
  public void start(BinaryCoder other) {
    coder = other;
    widths.reset();
    topBits.reset();
  }

  /** Writes a set; {@code stride} says how far back a symbol's closest relative stands. */
  public void write(TableSet set, int stride) {
    codeTableCount(set.tables());
    codeMap(set);
    int used = 1;
    for (int table = 0; table < set.tables(); table++) {
      int[] level = set.levels(table);
      for (int symbol = used; symbol < set.alphabet(); symbol++) {
        used = level[symbol] > 0 ? symbol + 1 : used;
      }
    }
    codeLevels(set, codeUsedSymbols(used), stride);
  }

  /** Reads a set into {@code set}, and returns that. */
  public TableSet read(int contexts, int alphabet, int stride, int maxTables, TableSet set)
      throws MalformedDataException {
    int tables = codeTableCount(1);
    if (tables > maxTables) {
      throw new MalformedDataException("a block has more tables than its size allows");
    }
    set.reset(contexts, tables, alphabet);
    codeMap(set);
    int used = codeUsedSymbols(1);
    if (used > alphabet) {
      throw new MalformedDataException("a table has a symbol that does not exist");
    }
    codeLevels(set, used, stride);
    for (int context = 0; context < contexts; context++) {
      if (set.tableOf(context) >= tables) {
        throw new MalformedDataException("a context names a table that the block lacks");
      }
    }
    for (int table = 0; table < tables; table++) {
      if (set.weight(table) == 0) {
        throw new MalformedDataException("a table has no symbols");
      }
    }
    return set;
  }

  private int codeTableCount(int tables) {
    return 1 + coder.codeRaw(tables - 1, TABLE_NUMBER_BITS);
  }

  /** The symbols from this number on have level 0 in all tables. */
  private int codeUsedSymbols(int used) {
    return 1 + coder.codeRaw(used - 1, Byte.SIZE);
  }

  /** Each entry repeats the one before, or takes the next unused number, or is spelled out. */
  private void codeMap(TableSet set) {
    byte[] tableOf = set.map();
    int tables = set.tables();
    int bits = width(tables - 1);
    flags.reset();
    numbers.reset();
    int highest = 0;
    int history = 0;
    for (int context = 1; tables > 1 && context < set.contexts(); context++) {
      int table = tableOf[context];
      int repeats = flags.code(coder, history, table == tableOf[context - 1] ? 1 : 0);
      history = (2 * history + repeats) & 3;
      if (repeats == 1) {
        table = tableOf[context - 1];
      } else if (highest + 1 < tables && flags.code(coder, 4, table > highest ? 1 : 0) == 1) {
        table = ++highest;
      } else {
        table = numbers.codeTree(coder, 0, bits, table);
      }
      tableOf[context] = (byte) table;
    }
  }

  /**
   * A level is predicted by its relatives in this table, and by its own running mean, times four,
   * in those before.
   */
  private void codeLevels(TableSet set, int used, int stride) {
    for (int table = 0; table < set.tables(); table++) {
      int[] level = set.levels(table);
      for (int symbol = 0; symbol < used; symbol++) {
        int near = symbol >= stride ? level[symbol - stride] : 0;
        int far = symbol >= 2 * stride ? level[symbol - 2 * stride] : 0;
        int local = 2 * near + far;
        int earlier = table == 0 ? NEIGHBOUR_CLASSES : classOf(means[symbol]);
        int context = earlier * NEIGHBOUR_CLASSES + classOf(local);
        level[symbol] = codeLevel(level[symbol], context, local / 3);
        means[symbol] = table == 0 ? 4 * level[symbol] : 3 * means[symbol] / 4 + level[symbol];
      }
    }
  }

  private int codeLevel(int level, int context, int expected) {
    int width = 0;
    while (width < MAX_WIDTH
        && widths.code(coder, context * MAX_WIDTH + width, width(level) > width ? 1 : 0) == 1) {
      width++;
    }
    if (width < 2) {
      return width;
    }
    int rest = width - 2;
    int side = Math.max(1, Math.min(3, expected >>> rest)) - 1;
    int top = topBits.code(coder, 3 * width + side, (level >>> rest) & 1);
    return (2 + top) << rest | coder.codeRaw(level, rest);
  }

  private static int classOf(int scaledLevel) {
    return Math.min(NEIGHBOUR_CLASSES - 1, width(scaledLevel));
  }

  private static int width(int value) {
    return 32 - Integer.numberOfLeadingZeros(value);
  }
}
