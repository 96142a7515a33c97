package io.lzfa.format.deflate.write;

import io.lzfa.searching.Chunk;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.util.Arrays;

/**
 * The thorough levels. Prices come from a block's symbols, the symbols from the parse, and the
 * parse from the prices. So a first parse, at the prices of the text before, leaves a {@link
 * Lattice}, over which the text is then cut into blocks and parsed again by turns. Listing the
 * matches once for several shortest paths is the way of Zopfli and of Biggers's libdeflate.
 */
final class ThoroughTokenMaker implements TokenMaker {
  /** The first parse learns its prices anew after about so many bytes. */
  private static final int STEP = Pruner.MAX_STEP;

  /** The end of a step bends the parse before it, so that much is left to the next step. */
  private static final int TAIL = 64;

  /** A step is pruned again if its own prices would save this share of its bits. */
  private static final float SURPRISE = 0.04f;

  private final DeflateLevel level;
  private final MatchCollector collector;
  private final Copies copies = new Copies();
  private final CopyLister lister = new CopyLister(copies);
  private final Lattice lattice = new Lattice();
  private final Pruner pruner;
  private final BlockSplitter splitter;
  private final BlockRefiner refiner;
  private final Prices prices = new Prices();
  private final Prices own = new Prices();
  private final int[] counts = new int[Alphabet.SIZE];

  /** The symbols so far, each step's counting half as much as the next's. */
  private final int[] recent = new int[Alphabet.SIZE];

  private boolean priced;
  private int start;
  private Tokens tokens = new Tokens();
  private Tokens spare = new Tokens();

  ThoroughTokenMaker(DeflateLevel level, BlockCode code) {
    this.level = level;
    collector =
        new MatchCollector(
            Alphabet.WINDOW,
            level.search().finder(),
            level.search().parser().niceLength(),
            Alphabet.WINDOW);
    pruner = new Pruner(copies, level.margin());
    splitter = new BlockSplitter(code, level.cutSpacing());
    refiner = new BlockRefiner(lattice, code, level.restarts());
  }

  static long memory(DeflateLevel level) {
    return MatchCollector.memory(Alphabet.WINDOW, level.search().finder())
        + Copies.MEMORY
        + Pruner.MEMORY
        + Lattice.MEMORY
        + 2 * Tokens.MEMORY;
  }

  @Override
  public void start(Chunk chunk) {
    collector.start(chunk);
    lister.reset();
    copies.clear(chunk.start());
    priced = false;
    startWaiting();
  }

  private void startWaiting() {
    start = copies.start();
    lattice.clear();
    tokens.resize(0);
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  public void take(Stretch stretch) throws IOException {
    lister.list(stretch, collector.collect(stretch));
    int from = copies.start();
    while (copies.end() - from >= STEP) {
      parseStep(stretch.text(), from, from + STEP);
      from = dropTail(from + STEP);
    }
    copies.dropUpTo(from);
  }

  private void parseStep(byte[] text, int from, int to) {
    if (!priced) {
      prices.guess(text, from, to);
      Arrays.fill(recent, 0);
      priced = true;
    }
    pruner.prune(text, from, to, prices, lattice);
    lattice.parse(from, to, prices, counts);
    own.setFromCounts(counts);
    if (own.of(counts) < (1 - SURPRISE) * prices.of(counts)) {
      learn();
      lattice.dropAfter(from);
      pruner.prune(text, from, to, prices, lattice);
      lattice.parse(from, to, prices, counts);
    }
    lattice.addTo(tokens);
    learn();
  }

  private void learn() {
    for (int symbol = 0; symbol < recent.length; symbol++) {
      recent[symbol] = recent[symbol] / 2 + counts[symbol];
    }
    prices.setFromCounts(recent);
  }

  /** Takes back the last tokens before {@code end}, and returns where the others end. */
  private int dropTail(int end) {
    int kept = end;
    while (kept > end - TAIL) {
      tokens.resize(tokens.size() - 1);
      kept -= Tokens.length(tokens.get(tokens.size()));
    }
    lattice.dropAfter(kept);
    return kept;
  }

  @Override
  public boolean isFull() {
    return lattice.isFull();
  }

  @Override
  public Tokens finish(byte[] text, Blocks blocks) {
    if (copies.end() > copies.start()) {
      parseStep(text, copies.start(), copies.end());
      copies.clear(copies.end());
    }
    splitter.split(tokens, blocks);
    for (int round = 0; round < level.search().passes(); round++) {
      int[] ends = refine(blocks);
      if (level.exactCuts()) {
        splitter.splitExactly(tokens, ends, blocks);
      } else {
        splitter.adjust(tokens, ends, blocks);
      }
    }
    Tokens parse = tokens;
    swapTokens();
    startWaiting();
    return parse;
  }

  /** Improves the parse of each block, and returns the tokens at which they now end. */
  private int[] refine(Blocks blocks) {
    spare.resize(0);
    int[] ends = new int[blocks.count()];
    for (int block = 0; block < ends.length; block++) {
      refiner.refine(start, tokens, blocks, block, spare);
      ends[block] = spare.size();
    }
    swapTokens();
    return ends;
  }

  private void swapTokens() {
    Tokens other = spare;
    spare = tokens;
    tokens = other;
  }
}
