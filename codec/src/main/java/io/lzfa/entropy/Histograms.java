package io.lzfa.entropy;

/** How often each byte-sized symbol occurs in each of some contexts. Reused between blocks. */
public final class Histograms {
  public static final int SYMBOLS = 256;

  /**
   * What describing a table takes, as measured: a part for each symbol in use, and a fixed part.
   */
  static final float BITS_PER_SYMBOL = 3.5f;

  static final float BITS_PER_TABLE = 40;

  /** What a context in use takes in the map from contexts to tables. */
  private static final float BITS_PER_CONTEXT = 4;

  /** Contexts share tables, so a symbol of one costs less than {@link #BITS_PER_SYMBOL}. */
  private static final float SHARED_BITS_PER_SYMBOL = 2.5f;

  // A cell is context * 256 + symbol. Few are in use, so those are listed.
  private int[] counts = new int[0];
  private int[] cells = new int[0];
  private int usedCells;
  private int contexts;

  /** Empties the histograms, and makes room for {@code symbols} calls of {@link #add}. */
  public void reset(int contexts, int symbols) {
    this.contexts = contexts;
    for (int i = 0; i < usedCells; i++) {
      counts[cells[i]] = 0;
    }
    usedCells = 0;
    if (counts.length < contexts * SYMBOLS) {
      counts = new int[contexts * SYMBOLS];
    }
    int mostCells = Math.min(symbols, contexts * SYMBOLS);
    if (cells.length <= mostCells) {
      cells = new int[Integer.highestOneBit(mostCells) * 2 + 1];
    }
  }

  public void add(int context, int symbol) {
    int cell = context * SYMBOLS + symbol;
    if (counts[cell]++ == 0) {
      cells[usedCells++] = cell;
    }
  }

  int contexts() {
    return contexts;
  }

  int usedCells() {
    return usedCells;
  }

  int context(int index) {
    return cells[index] / SYMBOLS;
  }

  int symbol(int index) {
    return cells[index] % SYMBOLS;
  }

  int count(int index) {
    return counts[cells[index]];
  }

  /**
   * A quick estimate of the coded size with its tables, in bits: each context either pays for a
   * table of its own or uses the overall distribution.
   */
  public float estimateBits() {
    int[] overall = new int[SYMBOLS];
    int[] totals = new int[contexts];
    float[] own = new float[contexts];
    int total = 0;
    for (int i = 0; i < usedCells; i++) {
      int count = count(i);
      overall[symbol(i)] += count;
      totals[context(i)] += count;
      own[context(i)] += SHARED_BITS_PER_SYMBOL - Log2.selfWeighted(count);
      total += count;
    }
    float[] overallBits = new float[SYMBOLS];
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      overallBits[symbol] = overall[symbol] == 0 ? 0 : Log2.of((float) total / overall[symbol]);
    }
    float[] shared = new float[contexts];
    for (int i = 0; i < usedCells; i++) {
      shared[context(i)] += count(i) * overallBits[symbol(i)];
    }
    float bits = 0;
    for (int context = 0; context < contexts; context++) {
      if (totals[context] > 0) {
        float alone = own[context] + Log2.selfWeighted(totals[context]);
        bits += BITS_PER_CONTEXT + Math.min(shared[context], alone);
      }
    }
    return bits;
  }
}
