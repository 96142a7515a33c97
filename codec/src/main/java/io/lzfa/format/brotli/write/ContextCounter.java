package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;

/** Chooses each block type's context mode, and counts its symbols in the contexts of that mode. */
final class ContextCounter {
  /** What a context must pay for each of its symbols to be counted apart. Others will share it. */
  private static final float SYMBOL_BITS = 3;

  private final Symbols symbols;
  private final Blocks blocks;
  private final int[] dense;

  ContextCounter(Symbols symbols, Blocks blocks) {
    this.symbols = symbols;
    this.blocks = blocks;
    dense = new int[symbols.contexts << symbols.symbolBits];
  }

  /** A histogram for each type and context. */
  SparseHistograms count(int[] modes) {
    SparseHistograms histograms = new SparseHistograms(symbols.alphabet);
    for (int type = 0; type < modes.length; type++) {
      count(type, modes[type], 1, histograms);
    }
    return histograms;
  }

  private void count(int type, int mode, int step, SparseHistograms histograms) {
    long used = 0;
    for (int block = 0; block < blocks.size(); block++) {
      int end = blocks.type(block) == type ? blocks.end(block) : 0;
      for (int i = blocks.start(block); i < end; i += step) {
        dense[symbols.cell(i, mode)]++;
        used |= 1L << symbols.context(i, mode);
      }
    }
    for (int context = 0; context < symbols.contexts; context++) {
      if ((used >>> context & 1) == 0) {
        histograms.addEmpty();
      } else {
        histograms.take(dense, context << symbols.symbolBits);
      }
    }
  }

  /** Judges each mode on about {@code sample} symbols of a type. */
  int[] chooseModes(int sample) {
    int[] modes = new int[blocks.typeCount()];
    int[] lengths = new int[modes.length];
    for (int block = 0; block < blocks.size(); block++) {
      lengths[blocks.type(block)] += blocks.end(block) - blocks.start(block);
    }
    for (int type = 0; type < modes.length && symbols.modes > 1; type++) {
      float least = Float.MAX_VALUE;
      for (int mode = 0; mode < symbols.modes; mode++) {
        SparseHistograms histograms = new SparseHistograms(symbols.alphabet);
        count(type, mode, lengths[type] / sample | 1, histograms);
        float bits = estimate(histograms);
        if (bits < least) {
          least = bits;
          modes[type] = mode;
        }
      }
    }
    return modes;
  }

  /** Each context takes a code of its own or the type's common one, whichever is shorter. */
  private static float estimate(SparseHistograms contexts) {
    int[] common = contexts.sums(new int[contexts.size()], 1)[0];
    int total = 0;
    for (int count : common) {
      total += count;
    }
    float bits = 0;
    for (int context = 0; context < contexts.size(); context++) {
      float apart = Log2.selfWeighted(contexts.total(context));
      float shared = contexts.total(context) * Log2.of(total);
      for (int entry = contexts.first(context); entry < contexts.limit(context); entry++) {
        apart += SYMBOL_BITS - Log2.selfWeighted(contexts.count(entry));
        shared -= contexts.count(entry) * Log2.of(common[contexts.symbol(entry)]);
      }
      bits += Math.min(apart, shared);
    }
    return bits;
  }
}
