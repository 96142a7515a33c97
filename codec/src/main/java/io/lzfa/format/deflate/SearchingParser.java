package io.lzfa.format.deflate;

import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.MatchCollector;
import io.lzfa.pipeline.Stretch;
import java.io.IOException;
import java.util.Arrays;

/**
 * The thorough levels. Prices come from a block's symbols, the symbols from the parse, and the
 * parse from the prices. So a segment's copies are kept, and after a first parse it is cut into
 * blocks and parsed again by turns.
 */
final class SearchingParser implements SegmentParser {
  /** The first parse learns its prices anew after so many bytes. */
  private static final int PIECE = 16384;

  private final DeflateLevel.Searching level;
  private final MatchCollector collector;
  private final MatchCache cache = new MatchCache();
  private final CopyLister lister = new CopyLister(cache);
  private final ShortestPath path = new ShortestPath(cache);
  private final BlockSplitter splitter;
  private final BlockRefiner refiner;
  private final Prices prices = new Prices();
  private final int[] counts = new int[Alphabet.SIZE];
  private final int[] recent = new int[Alphabet.SIZE];
  private Tokens tokens = new Tokens();
  private Tokens spare = new Tokens();

  SearchingParser(DeflateLevel.Searching level, BlockCode code) {
    this.level = level;
    collector =
        new MatchCollector(Alphabet.WINDOW, level.finder(), level.skipLength(), Alphabet.WINDOW);
    splitter = new BlockSplitter(code, level.pieceTokens());
    refiner = new BlockRefiner(path, code);
  }

  static long memory(DeflateLevel.Searching level) {
    return MatchCollector.memory(Alphabet.WINDOW, level.finder())
        + MatchCache.MEMORY
        + ShortestPath.MEMORY
        + 2 * Tokens.MEMORY;
  }

  @Override
  public void start(Chunk chunk) {
    collector.start(chunk);
    lister.reset();
    cache.clear(chunk.start());
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  public void take(Stretch stretch) throws IOException {
    lister.list(stretch, collector.collect(stretch));
  }

  @Override
  public boolean isFull() {
    return cache.isFull();
  }

  @Override
  public Tokens finish(byte[] text, Blocks blocks) {
    parseFirst(text);
    splitter.split(tokens, blocks);
    for (int round = 0; round < level.rounds(); round++) {
      int[] ends = refine(text, blocks);
      splitter.splitExactly(tokens, ends, blocks);
    }
    cache.clear(cache.end());
    return tokens;
  }

  /** Parses each piece at the prices of those before it, the latest counting most. */
  private void parseFirst(byte[] text) {
    tokens.resize(0);
    Arrays.fill(recent, 0);
    for (int from = cache.start(); from < cache.end(); from += PIECE) {
      int to = Math.min(cache.end(), from + PIECE);
      if (from == cache.start()) {
        prices.guess(text, from, to);
      }
      path.parse(text, from, to, prices, counts);
      path.addTo(tokens);
      for (int symbol = 0; symbol < recent.length; symbol++) {
        recent[symbol] = recent[symbol] / 2 + counts[symbol];
      }
      prices.setFromCounts(recent);
    }
  }

  /** Improves the parse of each block, and returns the tokens at which they now end. */
  private int[] refine(byte[] text, Blocks blocks) {
    Tokens refined = spare;
    refined.resize(0);
    int[] ends = new int[blocks.count()];
    for (int block = 0; block < ends.length; block++) {
      int from = cache.start() + blocks.textStart(block);
      int to = from + blocks.counts(block, block + 1, counts);
      if (!refiner.refine(text, from, to, counts, level.passes(), refined)) {
        refined.addAll(tokens, blocks.tokenStart(block), blocks.tokenStart(block + 1));
      }
      ends[block] = refined.size();
    }
    spare = tokens;
    tokens = refined;
    return ends;
  }
}
