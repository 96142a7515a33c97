package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;
import io.lzfa.format.brotli.spec.LiteralContexts;
import java.util.Arrays;

/** Chooses each block type's context mode, and counts its symbols in the contexts of that mode. */
final class ContextCounter {
  /** What a context must pay for each of its symbols to be counted apart. Others will share it. */
  private static final float SYMBOL_BITS = 3;

  /** Empty between calls. */
  private final int[] dense = new int[LiteralContexts.CONTEXTS << Byte.SIZE];

  private final int[] lengths = new int[BlockCutter.MAX_TYPES];
  private final int[] common = new int[1 << Byte.SIZE];
  private final SparseHistograms histograms;

  /** Makes a counter that works in the given histograms. */
  ContextCounter(SparseHistograms histograms) {
    this.histograms = histograms;
  }

  /**
   * Sets a plan's modes, each judged on about {@code sample} symbols of its type, and leaves a
   * histogram for each type and context.
   */
  void count(MetaBlockPlan plan, int sample) {
    chooseModes(plan, sample);
    histograms.clear(plan.symbols.alphabet);
    for (int type = 0; type < plan.blocks.typeCount(); type++) {
      count(plan.symbols, plan.blocks, type, plan.modes[type], 1);
    }
  }

  private void count(Symbols symbols, TypedBlocks blocks, int type, int mode, int step) {
    long used = 0;
    for (int block = 0; block < blocks.size(); block++) {
      int end = blocks.type(block) == type ? blocks.end(block) : 0;
      for (int i = blocks.start(block); i < end; i += step) {
        dense[symbols.place(i, mode)]++;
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

  private void chooseModes(MetaBlockPlan plan, int sample) {
    Symbols symbols = plan.symbols;
    TypedBlocks blocks = plan.blocks;
    Arrays.fill(plan.modes, 0);
    Arrays.fill(lengths, 0);
    for (int block = 0; block < blocks.size(); block++) {
      lengths[blocks.type(block)] += blocks.length(block);
    }
    for (int type = 0; type < blocks.typeCount() && symbols.modes > 1; type++) {
      float least = Float.MAX_VALUE;
      for (int mode = 0; mode < symbols.modes; mode++) {
        histograms.clear(symbols.alphabet);
        count(symbols, blocks, type, mode, lengths[type] / sample | 1);
        float bits = estimate(histograms);
        if (bits < least) {
          least = bits;
          plan.modes[type] = mode;
        }
      }
    }
  }

  /** Each context takes a code of its own or the type's common one, whichever is shorter. */
  private float estimate(SparseHistograms contexts) {
    Arrays.fill(common, 0);
    for (int context = 0; context < contexts.size(); context++) {
      contexts.addTo(common, context);
    }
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
