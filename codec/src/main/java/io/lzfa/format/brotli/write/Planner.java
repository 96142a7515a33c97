package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.brotli.spec.CommandCode;
import java.util.Arrays;

/**
 * Finds block types and a context map for one kind of symbol. Short blocks with like statistics
 * seed the types; then cutting the blocks and counting their symbols improve each other in turn.
 */
final class Planner {
  // A shorter seed has no statistics to speak of, and more seeds do no better.
  private static final int MIN_SEED = 192;
  private static final int MAX_SEEDS = 1024;

  /** Among more symbols than this, types that seem to pay do pay, and are not checked. */
  private static final int SURE_COUNT = 1 << 14;

  // What a block switch is taken to cost. Literals pay more while their contexts are left out,
  // since those will explain some of what a switch seems to gain.
  private static final float SWITCH_BITS = 14;
  private static final float CONTEXT_SWITCH_BITS = 16;
  private static final float LITERAL_SWITCH_BITS = 22;

  // What a type adds to the header beside its codes: a fixed part, and its row of the map.
  private static final float TYPE_BITS = 30;
  private static final float TYPE_CONTEXT_BITS = 2;

  // The share of their entropy that it costs to name each context's code, and each block's type.
  // A map has runs, and two types that are joined also lose the switches between them.
  private static final float CONTEXT_NAMING = 0.7f;
  private static final float TYPE_NAMING = 3;

  private final Effort effort;
  private final CodeWriter codes;
  private final ContextMapWriter maps;
  private final BlockSwitches switches;
  private final BlockCutter cutter;
  private final GroupMerger merger;
  private final SparseHistograms items = new SparseHistograms();
  private final ContextCounter counter = new ContextCounter(items);
  private final Grouping grouping;
  private final BitWriter scratch = new BitWriter();
  private final MetaBlockPlan trial;

  /** Empty between uses. */
  private final int[] dense = new int[CommandCode.ALPHABET];

  private final int[] uses = new int[BlockCutter.MAX_TYPES];
  private int[] labels = {};

  Planner(Effort effort, CodeWriter codes, ContextMapWriter maps) {
    this.effort = effort;
    this.codes = codes;
    this.maps = maps;
    switches = new BlockSwitches(codes);
    cutter = new BlockCutter(effort.stepBits());
    merger = new GroupMerger(Math.max(effort.types(), effort.codes()));
    grouping = new Grouping(items, merger);
    trial = new MetaBlockPlan(new Symbols(0, 1, 1), effort.types());
  }

  /** Fits a plan to what its symbols are now. */
  void plan(MetaBlockPlan plan) {
    Symbols symbols = plan.symbols;
    if (effort.types() == 1 || symbols.count < 2 * MIN_SEED) {
      plan.blocks.setSingle(symbols.count);
      countWithContexts(plan);
      return;
    }
    seed(plan);
    for (int cut = 0; cut < effort.cuts() && plan.blocks.typeCount() > 1; cut++) {
      countWithoutContexts(plan);
      cutter.cut(plan, symbols.modes > 1 ? LITERAL_SWITCH_BITS : SWITCH_BITS);
      if (cut >= (effort.cuts() - 1) / 2) {
        joinTypes(plan);
      }
    }
    countWithContexts(plan);
    if (plan.blocks.typeCount() > 1 && (effort.contextCuts() > 0 || symbols.count <= SURE_COUNT)) {
      tryOthers(plan);
    }
  }

  /** Weighs a plan against cuts that see its contexts, and against no cut at all. */
  private void tryOthers(MetaBlockPlan best) {
    long least = bits(best);
    trial.copyFrom(best);
    for (int cut = 0; cut < effort.contextCuts() && trial.blocks.typeCount() > 1; cut++) {
      cutter.cut(trial, trial.symbols.modes > 1 ? CONTEXT_SWITCH_BITS : SWITCH_BITS);
      countWithContexts(trial);
      long bits = bits(trial);
      if (bits < least) {
        least = bits;
        best.copyFrom(trial);
      }
    }
    trial.blocks.setSingle(trial.symbols.count);
    countWithContexts(trial);
    if (bits(trial) <= least) {
      best.copyFrom(trial);
    }
  }

  /** The bits of the symbols, the block switches and all descriptions, with quickly made codes. */
  private long bits(MetaBlockPlan plan) {
    scratch.reset();
    switches.describe(plan.blocks, scratch);
    for (int block = 1; block < plan.blocks.size(); block++) {
      switches.write(plan.blocks, block, scratch);
    }
    if (plan.symbols.contexts > 1) {
      maps.write(plan, false, scratch);
    }
    long bits = 0;
    for (int i = 0; i < plan.histograms.size(); i++) {
      codes.describe(plan.histograms.get(i), plan.symbols.alphabet, 0, scratch);
      bits += codes.symbolBits(plan.histograms.get(i));
    }
    return bits + scratch.bitLength();
  }

  private void seed(MetaBlockPlan plan) {
    Symbols symbols = plan.symbols;
    int length = Math.max(MIN_SEED, symbols.count / MAX_SEEDS);
    items.clear(symbols.alphabet);
    for (int from = 0; from < symbols.count; from += length) {
      count(symbols, from, Math.min(symbols.count, from + length), dense);
      items.take(dense, 0);
    }
    grouping.start(effort.types(), 1);
    labels = Scratch.atLeast(labels, items.size());
    grouping.label(labels);
    plan.blocks.clear();
    for (int seed = 0; seed < items.size(); seed++) {
      plan.blocks.add(labels[seed], Math.min(symbols.count, (seed + 1) * length));
    }
  }

  private static void count(Symbols symbols, int from, int to, int[] histogram) {
    for (int i = from; i < to; i++) {
      histogram[symbols.symbol(i)]++;
    }
  }

  private void joinTypes(MetaBlockPlan plan) {
    Arrays.fill(uses, 0);
    for (int block = 0; block < plan.blocks.size(); block++) {
      uses[plan.blocks.type(block)]++;
    }
    countWithoutContexts(plan);
    float typeBits = TYPE_BITS + TYPE_CONTEXT_BITS * plan.symbols.contexts;
    plan.blocks.join(merger.merge(plan.histograms, uses, TYPE_NAMING, typeBits));
  }

  private static void countWithoutContexts(MetaBlockPlan plan) {
    TypedBlocks blocks = plan.blocks;
    plan.histograms.reset(blocks.typeCount(), plan.symbols.alphabet);
    for (int block = 0; block < blocks.size(); block++) {
      count(
          plan.symbols,
          blocks.start(block),
          blocks.end(block),
          plan.histograms.get(blocks.type(block)));
    }
    Arrays.fill(plan.modes, 0);
    for (int i = 0; i < plan.mapSize(); i++) {
      plan.map[i] = i / plan.symbols.contexts;
    }
  }

  private void countWithContexts(MetaBlockPlan plan) {
    if (plan.symbols.contexts == 1 || effort.codes() == 1) {
      countWithoutContexts(plan);
      return;
    }
    counter.count(plan, effort.modeSample());
    grouping.start(effort.codes(), CONTEXT_NAMING);
    grouping.merge();
    for (int round = 0; round < Math.min(2, effort.tries()); round++) {
      grouping.reassign();
      grouping.merge();
    }
    grouping.label(plan.map);
    items.sum(plan.map, grouping.groups(), plan.histograms);
  }
}
