package io.lzfa.format.brotli.write;

import io.lzfa.format.brotli.spec.LiteralContexts;

/** How one kind of symbol is to be coded: its blocks, and a histogram for each type and context. */
final class MetaBlockPlan {
  Symbols symbols;
  final TypedBlocks blocks = new TypedBlocks();

  /** The context mode of each block type. */
  final int[] modes = new int[BlockCutter.MAX_TYPES];

  /** For each block type and context, the index of its histogram. */
  final int[] map;

  final HistogramList histograms = new HistogramList();

  MetaBlockPlan(Symbols symbols, int maxTypes) {
    this.symbols = symbols;
    map = new int[maxTypes * LiteralContexts.CONTEXTS];
  }

  void copyFrom(MetaBlockPlan other) {
    symbols = other.symbols;
    blocks.copyFrom(other.blocks);
    System.arraycopy(other.modes, 0, modes, 0, blocks.typeCount());
    System.arraycopy(other.map, 0, map, 0, mapSize());
    histograms.reset(other.histograms.size(), symbols.alphabet);
    for (int i = 0; i < histograms.size(); i++) {
      System.arraycopy(other.histograms.get(i), 0, histograms.get(i), 0, symbols.alphabet);
    }
  }

  int mapSize() {
    return blocks.typeCount() * symbols.contexts;
  }
}
