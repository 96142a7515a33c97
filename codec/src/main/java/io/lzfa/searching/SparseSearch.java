package io.lzfa.searching;

import io.lzfa.match.LongRepeats;
import io.lzfa.parse.HashParser;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import io.lzfa.parse.PriceModel;
import io.lzfa.parse.PricedParser;
import io.lzfa.parse.Sequences;
import io.lzfa.parse.SparseParser;

/** The parser searches its own hash tables, only where it needs to, so no matches are listed. */
final class SparseSearch implements PricedSearch {
  private final HashSettings hash;
  private final LongRepeats repeats;
  private final SparseParser parser;
  private final NoiseDetector noise = new NoiseDetector();
  private final StretchMatches found = new StretchMatches();

  SparseSearch(int window, HashSettings hash, ParserSettings settings, PriceModel prices) {
    this.hash = hash;
    repeats = new LongRepeats(window);
    parser = new SparseParser(prices, window, hash, settings, repeats);
  }

  static long memory(int window, HashSettings hash) {
    return SparseParser.memory(hash) + LongRepeats.memory(window);
  }

  @Override
  public PricedParser parser() {
    return parser;
  }

  @Override
  public int lookahead() {
    return 0;
  }

  @Override
  public void start(Chunk chunk) {
    int length = chunk.isWhole() ? chunk.shortLength() : HashParser.UNBOUNDED;
    parser.startText(chunk.start(), length, chunk.dictionary().hashTable(hash));
    chunk.start(repeats);
    noise.reset();
  }

  @Override
  public StretchMatches look(Stretch stretch) {
    found.classify(stretch.text(), stretch.from(), stretch.to(), repeats, noise);
    return found;
  }

  @Override
  public void parse(Stretch stretch, StretchMatches unused, Sequences out) {
    parser.parse(stretch.text(), stretch.from(), stretch.to(), out);
  }
}
