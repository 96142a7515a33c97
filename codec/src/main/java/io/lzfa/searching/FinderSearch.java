package io.lzfa.searching;

import io.lzfa.parse.OptimalParser;
import io.lzfa.parse.PriceModel;
import io.lzfa.parse.PricedParser;
import io.lzfa.parse.Sequences;
import java.io.IOException;

/** A finder lists every match, and the shortest-path parser chooses. */
final class FinderSearch implements PricedSearch {

  private final MatchCollector collector;
  private final OptimalParser parser;

  FinderSearch(
      int window, SearchSettings settings, PriceModel prices, int skipLength, int searchedHistory) {
    collector = new MatchCollector(window, settings.finder(), skipLength, searchedHistory);
    parser = new OptimalParser(prices, settings.finder().lengthCap(), settings.parser());
  }

  @Override
  public PricedParser parser() {
    return parser;
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  public void start(Chunk chunk) {
    collector.start(chunk);
  }

  @Override
  public StretchMatches look(Stretch stretch) throws IOException {
    return collector.collect(stretch);
  }

  @Override
  public void parse(Stretch stretch, StretchMatches found, Sequences out) {
    parser.parse(stretch.text(), stretch.from(), stretch.to(), found.matches(), out);
  }
}
