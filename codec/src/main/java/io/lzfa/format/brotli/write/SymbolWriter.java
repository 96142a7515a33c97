package io.lzfa.format.brotli.write;

import static io.lzfa.format.brotli.write.CodeWriter.ENTRY_BITS;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.bits.BitWriter;

/**
 * Carries out a {@link MetaBlockPlan} for one kind of symbol: writes its parts of the header, and
 * then its symbols in turn.
 */
final class SymbolWriter {
  private static final int ENTRY_MASK = (1 << ENTRY_BITS) - 1;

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

  /**
   * Adds the next symbol, after a block switch if one is due, and returns it. The caller flushes.
   */
  int addNext(BitWriter out) {
    if (next == blockEnd) {
      startBlock(out);
    }
    int coded = symbols.entries[next++];
    CodeWriter.add(coded & ENTRY_MASK, out);
    return coded >>> ENTRY_BITS;
  }

  /** Writes the next symbols three at a time, so that a short run has no branch to mispredict. */
  void writeRun(int count, BitWriter out) {
    int at = next;
    int end = at + count;
    if (end > blockEnd) {
      while (next < end) {
        addNext(out);
        out.flush();
      }
      return;
    }
    int[] coded = symbols.entries;
    do {
      CodeWriter.add(entryBefore(end, coded, at), out);
      CodeWriter.add(entryBefore(end, coded, at + 1), out);
      CodeWriter.add(entryBefore(end, coded, at + 2), out);
      out.flush();
      at += Symbols.STEP;
    } while (at < end);
    next = end;
  }

  /** A symbol's entry, or from {@code end} on one that adds nothing. */
  private static int entryBefore(int end, int[] coded, int index) {
    return coded[index] & ENTRY_MASK & ((index - end) >> 31);
  }

  /** Also replaces each of the block's symbols by itself above its entry in its code. */
  private void startBlock(BitWriter out) {
    if (++block > 0) {
      switches.write(plan.blocks, block, out);
    }
    int type = plan.blocks.type(block);
    blockEnd = plan.blocks.end(block);
    int mode = plan.modes[type];
    int mapRow = type * symbols.contexts;
    for (int i = next; i < blockEnd; i++) {
      int symbol = symbols.symbol(i);
      int code = plan.map[mapRow + symbols.context(i, mode)];
      symbols.entries[i] = symbol << ENTRY_BITS | entries[code * symbols.alphabet + symbol];
    }
  }
}
