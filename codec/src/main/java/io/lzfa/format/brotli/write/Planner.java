package io.lzfa.format.brotli.write;

import java.util.Arrays;

/**
 * Finds block types and a context map for one kind of symbol. Slices with like statistics seed the
 * types; then cutting the blocks and counting their symbols improve each other in turn.
 */
final class Planner {
  // A shorter slice has no statistics to speak of, and more slices seed no better.
  private static final int MIN_SLICE = 192;
  private static final int MAX_SLICES = 1024;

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

  private final Symbols symbols;
  private final Effort effort;
  private final CodeBuilder builder;

  Planner(Symbols symbols, Effort effort, CodeBuilder builder) {
    this.symbols = symbols;
    this.effort = effort;
    this.builder = builder;
  }

  Plan plan() {
    Blocks whole = Blocks.single(symbols.count);
    if (effort.types() == 1 || symbols.count < 2 * MIN_SLICE) {
      return withContexts(whole);
    }
    Blocks blocks = seed();
    for (int cut = 0; cut < effort.cuts() && blocks.typeCount() > 1; cut++) {
      float switchBits = symbols.modes > 1 ? LITERAL_SWITCH_BITS : SWITCH_BITS;
      blocks = BlockCutter.cut(withoutContexts(blocks), effort.granuleBits(), switchBits);
      if (cut >= (effort.cuts() - 1) / 2) {
        blocks = joinTypes(blocks);
      }
    }
    Plan best = withContexts(blocks);
    if (blocks.typeCount() == 1) {
      return best;
    }
    if (effort.contextCuts() == 0 && symbols.count > SURE_COUNT) {
      return best;
    }
    long least = best.bits(builder);
    Plan plan = best;
    for (int cut = 0; cut < effort.contextCuts() && plan.blocks.typeCount() > 1; cut++) {
      plan =
          withContexts(
              BlockCutter.cut(
                  plan,
                  effort.granuleBits(),
                  symbols.modes > 1 ? CONTEXT_SWITCH_BITS : SWITCH_BITS));
      long bits = plan.bits(builder);
      if (bits < least) {
        least = bits;
        best = plan;
      }
    }
    Plan uncut = withContexts(whole);
    return uncut.bits(builder) <= least ? uncut : best;
  }

  private Blocks seed() {
    int length = Math.max(MIN_SLICE, symbols.count / MAX_SLICES);
    SparseHistograms slices = new SparseHistograms(symbols.alphabet);
    int[] dense = new int[symbols.alphabet];
    for (int from = 0; from < symbols.count; from += length) {
      count(from, Math.min(symbols.count, from + length), dense);
      slices.take(dense, 0);
    }
    int[] labels = new Grouping(slices, effort.types(), 1).labels();
    Blocks blocks = new Blocks();
    for (int slice = 0; slice < labels.length; slice++) {
      blocks.add(labels[slice], Math.min(symbols.count, (slice + 1) * length));
    }
    return blocks;
  }

  private void count(int from, int to, int[] histogram) {
    for (int i = from; i < to; i++) {
      histogram[symbols.symbol(i)]++;
    }
  }

  /** What a type adds to the header, beside its codes. */
  private float typeBits() {
    return TYPE_BITS + TYPE_CONTEXT_BITS * symbols.contexts;
  }

  private Blocks joinTypes(Blocks blocks) {
    int[] uses = new int[blocks.typeCount()];
    for (int block = 0; block < blocks.size(); block++) {
      uses[blocks.type(block)]++;
    }
    GroupMerger merger =
        new GroupMerger(withoutContexts(blocks).histograms, uses, uses.length, TYPE_NAMING);
    return blocks.joined(merger.merge(typeBits()));
  }

  private Plan withoutContexts(Blocks blocks) {
    int[][] histograms = new int[blocks.typeCount()][symbols.alphabet];
    for (int block = 0; block < blocks.size(); block++) {
      count(blocks.start(block), blocks.end(block), histograms[blocks.type(block)]);
    }
    int[] map = new int[histograms.length * symbols.contexts];
    Arrays.setAll(map, i -> i / symbols.contexts);
    return new Plan(symbols, blocks, new int[histograms.length], map, histograms);
  }

  private Plan withContexts(Blocks blocks) {
    if (symbols.contexts == 1 || effort.codes() == 1) {
      return withoutContexts(blocks);
    }
    ContextCounter counter = new ContextCounter(symbols, blocks);
    int[] modes = counter.chooseModes(effort.modeSample());
    SparseHistograms contexts = counter.count(modes);
    Grouping grouping = new Grouping(contexts, effort.codes(), CONTEXT_NAMING);
    grouping.merge(0);
    for (int round = 0; round < Math.min(2, effort.tries()); round++) {
      grouping.reassign();
      grouping.merge(0);
    }
    int[] map = grouping.labels();
    return new Plan(symbols, blocks, modes, map, contexts.sums(map, grouping.groups()));
  }
}
