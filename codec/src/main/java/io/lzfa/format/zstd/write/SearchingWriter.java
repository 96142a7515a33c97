package io.lzfa.format.zstd.write;

import io.lzfa.match.Matches;
import io.lzfa.parse.OptimalParser;
import io.lzfa.parse.Sequences;
import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.MatchCollector;
import io.lzfa.pipeline.SearchSettings;
import io.lzfa.pipeline.Stretch;
import io.lzfa.pipeline.StretchMatches;
import java.io.IOException;

/** The thorough levels: a finder lists every match, and the shortest-path parser chooses. */
final class SearchingWriter extends ZstdChunkWriter {
  private final SearchSettings settings;
  private final WriteDictionary dictionary;
  private final int window;
  private final MatchCollector collector;
  private final Prices prices = new Prices();
  private final OptimalParser parser;
  private final Sequences trial = new Sequences();
  private boolean pricesAreGuesses;

  SearchingWriter(ZstdFormat format) {
    super(format);
    settings = format.search();
    dictionary = format.preset();
    window = format.window();
    collector =
        new MatchCollector(
            format.window(),
            settings.finder(),
            settings.parser().niceLength(),
            format.level().history());
    parser = new OptimalParser(prices, settings.finder().lengthCap(), settings.parser());
  }

  @Override
  void startSearch(Chunk chunk) {
    WriteDictionary known = chunk.offset() == 0 ? dictionary : WriteDictionary.NONE;
    collector.start(chunk);
    prices.start(known);
    parser.reset(0, known.repeatsWithin(window));
    pricesAreGuesses = true;
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  void parse(Stretch stretch, Sequences out) throws IOException {
    StretchMatches found = collector.collect(stretch);
    if (found.isNoise()) {
      parser.addLiterals(stretch.length(), out);
    } else if (found.wholeDistance() > 0) {
      parser.addCopy(stretch.from(), stretch.length(), found.wholeDistance(), out);
    } else {
      search(stretch, found.matches(), out);
    }
  }

  /** Each pass but the first has the prices of the whole stretch, as the pass before left them. */
  private void search(Stretch stretch, Matches matches, Sequences out) {
    int passes = Math.max(settings.passes(), pricesAreGuesses ? settings.firstPasses() : 1);
    if (pricesAreGuesses) {
      prices.guessLiterals(stretch.text(), stretch.from(), stretch.to());
      pricesAreGuesses = false;
    }
    parser.mark();
    prices.mark();
    for (int pass = 1; pass < passes; pass++) {
      trial.clear();
      parser.parse(stretch.text(), stretch.from(), stretch.to(), matches, trial);
      parser.rewind();
      prices.rewind();
    }
    parser.parse(stretch.text(), stretch.from(), stretch.to(), matches, out);
  }
}
