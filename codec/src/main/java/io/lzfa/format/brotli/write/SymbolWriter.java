package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;

/** Carries out a {@link Plan}: writes its parts of the header, and then its symbols in turn. */
final class SymbolWriter {
  private final Plan plan;
  private final Symbols symbols;
  private final CodeBuilder builder;
  private final Effort effort;
  private final BitWriter out;
  private final BlockSwitches switches;
  private final PrefixCode[] codes;

  /** For each code and symbol, the word above the four bits of its length. */
  private final int[] words;

  private int next;
  private int block = -1;
  private int blockEnd;
  private int mode;
  private int mapRow;

  SymbolWriter(Plan plan, CodeBuilder builder, Effort effort, BitWriter out) {
    this.plan = plan;
    this.builder = builder;
    this.effort = effort;
    this.out = out;
    symbols = plan.symbols;
    switches = new BlockSwitches(plan.blocks, builder);
    codes = new PrefixCode[plan.histograms.length];
    words = new int[codes.length * symbols.alphabet];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = builder.build(plan.histograms[i], effort.tries());
      for (int symbol = 0; symbol < symbols.alphabet; symbol++) {
        words[i * symbols.alphabet + symbol] = codes[i].word(symbol) << 4 | codes[i].length(symbol);
      }
    }
  }

  void describeBlocks() {
    switches.describe(out);
  }

  void describeModes() {
    for (int typeMode : plan.modes) {
      out.write(typeMode, 2);
    }
  }

  void describeMap() {
    ContextMapWriter.write(plan.map, codes.length, effort.isThorough(), builder, out);
  }

  void describeCodes() {
    for (PrefixCode code : codes) {
      code.describe(out);
    }
  }

  /** Writes the next symbol, after a block switch if one is due, and returns it. */
  int writeNext() {
    if (next == blockEnd) {
      startBlock();
    }
    int symbol = symbols.symbol(next);
    int word = words[plan.map[mapRow + symbols.context(next++, mode)] * symbols.alphabet + symbol];
    out.write(word >>> 4, word & 15);
    return symbol;
  }

  private void startBlock() {
    if (++block > 0) {
      switches.write(block, out);
    }
    int type = plan.blocks.type(block);
    blockEnd = plan.blocks.end(block);
    mode = plan.modes[type];
    mapRow = type * symbols.contexts;
  }
}
