package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.bits.BitWriter;

/**
 * Carries out a {@link MetaBlockPlan} for one kind of symbol: writes its parts of the header, and
 * then its symbols in turn.
 */
final class SymbolWriter {
  private final Symbols symbols;
  private final Effort effort;
  private final CodeWriter codes;
  private final BlockSwitches switches;
  private final MetaBlockPlan plan;

  /** For each code and symbol, what {@link CodeWriter#write} takes. */
  private int[] entries = {};

  private int next;
  private int block;
  private int blockEnd;
  private int mode;
  private int mapRow;

  SymbolWriter(Symbols symbols, Effort effort, CodeWriter codes) {
    this.symbols = symbols;
    this.effort = effort;
    this.codes = codes;
    switches = new BlockSwitches(codes);
    plan = new MetaBlockPlan(symbols, effort.types());
  }

  /** Has the symbols planned, and writes the first of the header's parts. */
  void describeBlocks(Planner planner, BitWriter out) {
    planner.plan(plan);
    switches.describe(plan.blocks, out);
    next = 0;
    block = -1;
    blockEnd = 0;
  }

  void describeModes(BitWriter out) {
    for (int type = 0; type < plan.blocks.typeCount(); type++) {
      out.write(plan.modes[type], 2);
    }
  }

  void describeMap(ContextMapWriter maps, BitWriter out) {
    maps.write(plan, effort.isThorough(), out);
  }

  void describeCodes(BitWriter out) {
    entries = Scratch.atLeast(entries, plan.histograms.size() * symbols.alphabet);
    for (int i = 0; i < plan.histograms.size(); i++) {
      codes.describe(plan.histograms.get(i), symbols.alphabet, effort.tries(), out);
      codes.copyEntries(entries, i * symbols.alphabet);
    }
  }

  /** Writes the next symbol, after a block switch if one is due, and returns it. */
  int writeNext(BitWriter out) {
    if (next == blockEnd) {
      startBlock(out);
    }
    int symbol = symbols.symbol(next);
    int code = plan.map[mapRow + symbols.context(next++, mode)];
    CodeWriter.write(entries[code * symbols.alphabet + symbol], out);
    return symbol;
  }

  private void startBlock(BitWriter out) {
    if (++block > 0) {
      switches.write(plan.blocks, block, out);
    }
    int type = plan.blocks.type(block);
    blockEnd = plan.blocks.end(block);
    mode = plan.modes[type];
    mapRow = type * symbols.contexts;
  }
}
