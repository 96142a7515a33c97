package io.lzfa.format.zstd.write;

import io.lzfa.entropy.Log2;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import org.jspecify.annotations.Nullable;

/** Chooses, block by block, the cheapest of the four kinds of table for one field. */
final class TableChooser {
  /** Few descriptions take less for each symbol, so a new table need not be tried below that. */
  private static final int LEAST_BITS_PER_SHARE = 3;

  /** A fast level makes one only where it is likely to win, and then does not check. */
  private static final int LIKELY_BITS_PER_SHARE = 8;

  /** For fewer, a fast level repeats a table without weighing others. */
  private static final int FEW_SEQUENCES = 64;

  private final Field field;
  private final boolean thorough;
  private final int firstCount;
  private final int[] counts;
  private final FseTable predefined;
  private final Shares shares = new Shares();

  // A new table is built in the one that a reader would not repeat.
  private FseTable own;
  private FseTable spare;

  /** The table that a reader would repeat. */
  private @Nullable FseTable last;

  private FseTable table;
  private @Nullable FseTable copied;
  private int mode;
  private float cost;

  TableChooser(Field field, boolean thorough) {
    this.field = field;
    this.thorough = thorough;
    firstCount = Alphabet.of(field).start();
    counts = new int[field.codes()];
    predefined = FseTable.predefined(field);
    own = new FseTable(field);
    spare = new FseTable(field);
    table = predefined;
  }

  void start(@Nullable FseTable known) {
    last = known;
  }

  /**
   * Chooses for a block that has sequences, and appends what the block must say of the table.
   *
   * @param plain whether to keep to predefined tables and runs, with which no section is too short
   */
  void choose(Block block, boolean plain, BitWriter out) {
    if (last != null
        && !plain
        && !thorough
        && block.sequenceCount < FEW_SEQUENCES
        && last.codesAll(block.symbolsOf(field))) {
      table = last;
      mode = Field.REPEATED;
      return;
    }
    System.arraycopy(block.counts, firstCount, counts, 0, counts.length);
    int symbols = counts.length;
    while (counts[symbols - 1] == 0) {
      symbols--;
    }
    FseTable repeated = last == null || plain ? predefined : last;
    float predefinedCost = predefined.log();
    float repeatedCost = repeated.log();
    float weighted = 0;
    int used = 0;
    int total = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int count = counts[symbol];
      used += -count >>> 31;
      total += count;
      predefinedCost += count * predefined.bits(symbol);
      repeatedCost += count * repeated.bits(symbol);
      weighted += Log2.selfWeighted(count);
    }
    boolean repeats = repeatedCost < predefinedCost;
    table = repeats ? repeated : predefined;
    mode = repeats ? Field.REPEATED : Field.PREDEFINED;
    cost = repeats ? repeatedCost : predefinedCost;
    float least =
        Log2.selfWeighted(total)
            - weighted
            + used * (thorough ? LEAST_BITS_PER_SHARE : LIKELY_BITS_PER_SHARE);
    if (used == 1) {
      if (cost > Byte.SIZE) {
        spare.setOnly(symbols - 1);
        takeSpare(Field.RLE);
        out.write(symbols - 1, Byte.SIZE);
      }
    } else if (cost >= FseTable.IMPOSSIBLE || (!plain && cost > least)) {
      weighNew(symbols, total, used, out);
    }
  }

  private void weighNew(int symbols, int total, int used, BitWriter out) {
    int least = Math.max(Distribution.MIN_LOG, 1 + Field.floorLog2(used - 1));
    int likely = Math.max(least + 1, Field.floorLog2(total) - (thorough ? -1 : 2));
    int best = Math.min(likely, field.maxLog());
    if (thorough) {
      best = bestLog(symbols, total, least, best, out);
    }
    if (best > 0) {
      shares.fit(counts, symbols, total, best, thorough);
      shares.describe(out);
      spare.set(shares);
      takeSpare(Field.DESCRIBED);
    }
  }

  /** The size with which a new table costs least, or 0 if it never beats the known ones. */
  private int bestLog(int symbols, int total, int least, int most, BitWriter out) {
    long start = out.bitLength();
    int best = 0;
    for (int log = most; log >= least; log--) {
      shares.fit(counts, symbols, total, log, true);
      shares.describe(out);
      float bits = out.bitLength() - start + shares.cost(counts);
      out.rewind(start);
      if (bits < cost) {
        cost = bits;
        best = log;
      }
    }
    return best;
  }

  private void takeSpare(int spareMode) {
    table = spare;
    copied = null;
    mode = spareMode;
  }

  /** Puts the chosen table at its place, unless it is there from the last block. */
  @SuppressWarnings("ReferenceEquality")
  void copyTo(int[] tables) {
    if (table != copied) {
      table.copyTo(tables);
      copied = table;
    }
  }

  FseTable table() {
    return table;
  }

  int mode() {
    return mode;
  }

  /** Notes that the block was written with the table last chosen. */
  void commit() {
    last = table;
    if (mode == Field.RLE || mode == Field.DESCRIBED) {
      spare = own;
      own = table;
    }
  }
}
