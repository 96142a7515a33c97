package io.lzfa.entropy;

/** How often each byte-sized symbol occurs in each of some contexts. Reused between blocks. */
public final class Histograms {
  public static final int SYMBOLS = 256;

  /** What a context in use takes in the map, in symbols of a table. */
  private static final float SYMBOLS_PER_CONTEXT = 1.5f;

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
    // Whether a cell is new cannot be predicted.
    cells[usedCells] = cell;
    usedCells += (counts[cell]++ - 1) >>> 31;
  }

  public int contexts() {
    return contexts;
  }

  public int usedCells() {
    return usedCells;
  }

  public int context(int index) {
    return cells[index] / SYMBOLS;
  }

  public int symbol(int index) {
    return cells[index] % SYMBOLS;
  }

  public int count(int index) {
    return counts[cells[index]];
  }

  /**
   * Quick estimates of the coded size with its tables, in bits: each context either pays for a
   * table of its own or uses the overall distribution. There is one estimate for each guess at what
   * a symbol in a table costs.
   */
  public float[] estimateBits(float... bitsPerSymbol) {
    int[] overall = new int[SYMBOLS];
    int[] totals = new int[contexts];
    int[] used = new int[contexts];
    float[] own = new float[contexts];
    int total = 0;
    for (int i = 0; i < usedCells; i++) {
      int count = count(i);
      overall[symbol(i)] += count;
      totals[context(i)] += count;
      used[context(i)]++;
      own[context(i)] -= Log2.selfWeighted(count);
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
    float[] bits = new float[bitsPerSymbol.length];
    for (int context = 0; context < contexts; context++) {
      float entropy = own[context] + Log2.selfWeighted(totals[context]);
      for (int guess = 0; guess < bits.length && totals[context] > 0; guess++) {
        bits[guess] +=
            SYMBOLS_PER_CONTEXT * bitsPerSymbol[guess]
                + Math.min(shared[context], entropy + used[context] * bitsPerSymbol[guess]);
      }
    }
    return bits;
  }
}
