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

  /** A fast level tries one only where it is likely to win. */
  private static final int LIKELY_BITS_PER_SHARE = 8;

  private final Field field;
  private final boolean thorough;
  private final int[] counts;
  private int symbols;

  /** The table that a reader would repeat. */
  private @Nullable FseTable last;

  private FseTable table;
  private int mode;
  private float cost;

  TableChooser(Field field, boolean thorough) {
    this.field = field;
    this.thorough = thorough;
    counts = new int[field.codes()];
    table = FseTable.predefined(field);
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
    System.arraycopy(block.counts, Alphabet.of(field).start(), counts, 0, counts.length);
    int used = 0;
    int total = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        used++;
        total += counts[symbol];
        symbols = symbol + 1;
      }
    }
    cost = FseTable.IMPOSSIBLE;
    weigh(FseTable.predefined(field), Field.PREDEFINED);
    if (last != null && !plain) {
      weigh(last, Field.REPEATED);
    }
    int perShare = thorough ? LEAST_BITS_PER_SHARE : LIKELY_BITS_PER_SHARE;
    if (used == 1) {
      if (cost > Byte.SIZE) {
        table = new FseTable(Distribution.only(symbols - 1));
        mode = Field.RLE;
        out.write(symbols - 1, Byte.SIZE);
      }
    } else if (cost == FseTable.IMPOSSIBLE
        || (!plain && cost > Log2.entropy(counts, 0, symbols) + perShare * used)) {
      weighNew(total, used, out);
    }
  }

  private void weigh(FseTable known, int knownMode) {
    float bits = known.cost(counts, symbols);
    if (bits < cost) {
      cost = bits;
      table = known;
      mode = knownMode;
    }
  }

  private void weighNew(int total, int used, BitWriter out) {
    int least = Math.max(Distribution.MIN_LOG, 1 + Field.floorLog2(used - 1));
    int likely = Math.max(least + 1, Field.floorLog2(total) - (thorough ? -1 : 1));
    int most = Math.min(likely, field.maxLog());
    long start = out.bitLength();
    Distribution best = null;
    for (int log = most; log >= (thorough ? least : most); log--) {
      Distribution fitted = Distributions.fit(counts, symbols, log);
      Distributions.describe(fitted, out);
      float bits = out.bitLength() - start + Distributions.cost(fitted, counts);
      out.rewind(start);
      if (bits < cost) {
        cost = bits;
        best = fitted;
      }
    }
    if (best != null) {
      table = new FseTable(best);
      mode = Field.DESCRIBED;
      Distributions.describe(best, out);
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
  }
}
