package io.lzfa.format.zstd.write;

import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.ParserSettings;
import io.lzfa.parse.PricedParser;
import io.lzfa.parse.PricedParser.Pass;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.PricedSearch;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The thorough levels: a parser weighs the matches at prices that it learns. */
final class ThoroughChunkWriter extends ZstdChunkWriter {
  /** Enough for a parse that only shows where blocks end and what their symbols cost. */
  private static final ParserSettings SKETCH = new ParserSettings(1, 4, 128);

  /** The finder passes over the middle of matches that are so many times its length cap. */
  private static final int SKIP_CAPS = 3;

  private static final int STRIP = 640;
  private static final int GAP = 384;
  private static final int SHORTEST_IN_STRIPS = 12 << 10;

  private final SearchSettings settings;
  private final WriteDictionary dictionary;
  private final int window;
  private final PricedSearch search;
  private final Prices prices = new Prices();
  private final PricedParser parser;
  private final Sequences trial = new Sequences();
  private final Stretch strip = new Stretch();
  private final @Nullable Reparser reparser;
  private WriteDictionary known = WriteDictionary.NONE;
  private boolean pricesAreGuesses;
  private boolean firstBacklog;

  ThoroughChunkWriter(ZstdFormat format) {
    super(format);
    settings = format.search();
    dictionary = format.preset();
    window = format.window();
    int cap = settings.finder().lengthCap();
    reparser = settings.passes() > 1 ? new Reparser(cap, settings.parser()) : null;
    search =
        PricedSearch.of(
            window,
            reparser == null ? settings : settings.withParser(SKETCH),
            prices,
            Math.min(settings.parser().niceLength(), SKIP_CAPS * cap),
            format.level().history());
    parser = search.parser();
  }

  @Override
  void startSearch(Chunk chunk) {
    known = chunk.offset() == 0 ? dictionary : WriteDictionary.NONE;
    search.start(chunk);
    prices.start(known);
    parser.reset(0, usable(known.repeats()));
    pricesAreGuesses = true;
    firstBacklog = true;
  }

  @Override
  public int lookahead() {
    return search.lookahead();
  }

  @Override
  void parse(Stretch stretch, Backlog backlog) throws IOException {
    StretchMatches found = search.look(stretch);
    if (reparser != null) {
      if (backlog.length() == 0) {
        reparser.startBacklog(backlog.start);
      }
      reparser.keep(stretch, found);
    }
    Sequences out = backlog.sequences;
    if (found.isNoise()) {
      parser.addLiterals(stretch.length(), out);
    } else if (found.wholeDistance() > 0) {
      parser.addCopy(stretch.from(), stretch.length(), found.wholeDistance(), out);
    } else {
      parseInPasses(stretch, found, out);
    }
  }

  /** A chunk's first stretch is parsed more than once, since its first prices are mere guesses. */
  private void parseInPasses(Stretch stretch, StretchMatches found, Sequences out) {
    if (pricesAreGuesses) {
      pricesAreGuesses = false;
      prices.favourCopies(settings.firstPasses() > 1);
      prices.guessLiterals(stretch.text(), stretch.from(), stretch.to());
      parser.mark();
      parser.setPass(Pass.SKETCH);
      for (int pass = 1; pass < settings.firstPasses(); pass++) {
        sketch(stretch, found);
        parser.rewind();
        prices.favourCopies(false);
        prices.reprice();
      }
      parser.setPass(Pass.FINAL);
    }
    search.parse(stretch, found, out);
  }

  /**
   * Strips of a stretch teach the prices nearly as much as the whole. The time saved shows only
   * where the final parse is as narrow as the sketch.
   */
  private void sketch(Stretch stretch, StretchMatches found) {
    trial.clear();
    if (settings.parser().arrivals() > 1 || stretch.length() < SHORTEST_IN_STRIPS) {
      search.parse(stretch, found, trial);
      return;
    }
    for (int from = stretch.from() + GAP; from < stretch.to(); from += STRIP + GAP) {
      int to = Math.min(stretch.to(), from + STRIP);
      search.parse(strip.set(stretch.text(), from, to), found, trial);
    }
    strip.clear();
  }

  @Override
  boolean parseAgain(
      int round, byte[] text, Backlog backlog, BlockSplitter cuts, RepeatDistances first) {
    if (reparser == null || !reparser.isWorthwhile() || round + 1 == settings.passes()) {
      firstBacklog = false;
      return false;
    }
    reparser.parse(text, backlog, cuts, usable(first), firstBacklog ? known : WriteDictionary.NONE);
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
