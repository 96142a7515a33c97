package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;

/** How one kind of symbol is to be coded: its blocks, and a histogram for each type and context. */
final class Plan {
  final Symbols symbols;
  final Blocks blocks;

  /** The context mode of each block type. */
  final int[] modes;

  /** For each block type and context, the index of its histogram. */
  final int[] map;

  final int[][] histograms;

  Plan(Symbols symbols, Blocks blocks, int[] modes, int[] map, int[][] histograms) {
    this.symbols = symbols;
    this.blocks = blocks;
    this.modes = modes;
    this.map = map;
    this.histograms = histograms;
  }

  /** The bits of the symbols, the block switches and all descriptions, with quickly made codes. */
  long bits(CodeBuilder builder) {
    BitWriter scratch = new BitWriter();
    BlockSwitches switches = new BlockSwitches(blocks, builder);
    switches.describe(scratch);
    for (int block = 1; block < blocks.size(); block++) {
      switches.write(block, scratch);
    }
    if (symbols.contexts > 1) {
      ContextMapWriter.write(map, histograms.length, false, builder, scratch);
    }
    long bits = 0;
    for (int[] histogram : histograms) {
      PrefixCode code = builder.build(histogram, 0);
      code.describe(scratch);
      for (int symbol = 0; symbol < histogram.length; symbol++) {
        bits += (long) histogram[symbol] * code.length(symbol);
      }
    }
    return bits + scratch.bitLength();
  }
}
