package io.lzfa.format.zstd.write;

import io.lzfa.lz77.RepeatDistances;
import io.lzfa.match.Matches;
import io.lzfa.parse.OptimalParser;
import io.lzfa.parse.ParserSettings;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The thorough levels: a finder lists every match, and the shortest-path parser chooses. */
final class SearchingWriter extends ZstdChunkWriter {
  /** Enough for a parse that only shows where blocks end and what their symbols cost. */
  private static final ParserSettings SKETCH = new ParserSettings(1, 4, 128);

  /** The finder passes over the middle of matches that are so many times its length cap. */
  private static final int SKIP_CAPS = 3;

  private final SearchSettings settings;
  private final WriteDictionary dictionary;
  private final int window;
  private final MatchCollector collector;
  private final Prices prices = new Prices();
  private final OptimalParser parser;
  private final Sequences trial = new Sequences();
  private final @Nullable Reparser reparser;
  private WriteDictionary known = WriteDictionary.NONE;
  private boolean pricesAreGuesses;
  private boolean firstSpan;

  SearchingWriter(ZstdFormat format) {
    super(format);
    settings = format.search();
    dictionary = format.preset();
    window = format.window();
    collector =
        new MatchCollector(
            format.window(),
            settings.finder(),
            Math.min(settings.parser().niceLength(), SKIP_CAPS * settings.finder().lengthCap()),
            format.level().history());
    int cap = settings.finder().lengthCap();
    reparser = settings.passes() > 1 ? new Reparser(cap, settings.parser()) : null;
    parser = new OptimalParser(prices, cap, reparser == null ? settings.parser() : SKETCH);
  }

  @Override
  void startSearch(Chunk chunk) {
    known = chunk.offset() == 0 ? dictionary : WriteDictionary.NONE;
    collector.start(chunk);
    prices.start(known);
    parser.reset(0, usable(known.repeats()));
    pricesAreGuesses = true;
    firstSpan = true;
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  void parse(Stretch stretch, Span span) throws IOException {
    StretchMatches found = collector.collect(stretch);
    if (reparser != null) {
      if (span.length() == 0) {
        reparser.startSpan(span.start);
      }
      reparser.keep(stretch, found);
    }
    Sequences out = span.sequences;
    if (found.isNoise()) {
      parser.addLiterals(stretch.length(), out);
    } else if (found.wholeDistance() > 0) {
      parser.addCopy(stretch.from(), stretch.length(), found.wholeDistance(), out);
    } else {
      search(stretch, found.matches(), out);
    }
  }

  /** A chunk's first stretch is parsed more than once, since its first prices are mere guesses. */
  private void search(Stretch stretch, Matches matches, Sequences out) {
    if (pricesAreGuesses) {
      pricesAreGuesses = false;
      prices.guessLiterals(stretch.text(), stretch.from(), stretch.to());
      parser.mark();
      for (int pass = 1; pass < settings.firstPasses(); pass++) {
        trial.clear();
        parser.parse(stretch.text(), stretch.from(), stretch.to(), matches, trial);
        parser.rewind();
        prices.reprice();
      }
    }
    parser.parse(stretch.text(), stretch.from(), stretch.to(), matches, out);
  }

  @Override
  boolean parseAgain(int round, byte[] text, Span span, BlockSplitter cuts, RepeatDistances first) {
    if (reparser == null || !reparser.isWorthwhile() || round + 1 == settings.passes()) {
      firstSpan = false;
      return false;
    }
    reparser.parse(text, span, cuts, usable(first), firstSpan ? known : WriteDictionary.NONE);
    return true;
  }

  /** The parser copies from its repeat offsets, so they must be known and within the window. */
  private RepeatDistances usable(RepeatDistances repeats) {
    int least = Math.min(repeats.first, Math.min(repeats.second, repeats.third));
    int most = Math.max(repeats.first, Math.max(repeats.second, repeats.third));
    return least > Block.UNKNOWN_OFFSET && most <= window
        ? repeats
        : WriteDictionary.NONE.repeats();
  }
}
