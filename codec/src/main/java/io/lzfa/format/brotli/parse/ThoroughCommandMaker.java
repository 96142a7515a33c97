package io.lzfa.format.brotli.parse;

import static java.util.Objects.requireNonNull;

import io.lzfa.bytes.CommonLength;
import io.lzfa.format.brotli.write.Commands;
import io.lzfa.match.FinderSettings;
import io.lzfa.match.Matches;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The thorough levels: a finder lists every match, and the shortest-path parser chooses. A
 * stretch's first pass learns its prices as it goes, and each later one has those of the last.
 */
public final class ThoroughCommandMaker implements CommandMaker {
  /** The first pass learns from its choices after so many bytes. */
  private static final int LEARNING_STEP = 4000;

  /** After a stretch with fewer words than this, they are sought only where matches are short. */
  private static final int FEW_WORDS = 32;

  /** After so much of a chunk the prices have settled, and a second pass gains little. */
  private static final int EARLY_LENGTH = 1 << 18;

  private final SearchSettings settings;
  private final int usualWordLength;
  private final Commands lastPass = new Commands();
  private final MatchCollector collector;
  private final WordIndex dictionary;
  private final WordReferences words = new WordReferences();
  private final Prices prices = new Prices();
  private final PathParser parser;

  private @Nullable StretchMatches found;

  /** How much of the chunk has been parsed. */
  private int parsed;

  private boolean wordsAreRare;

  /** Makes one whose copies reach at most {@code window} bytes back; the rest is a level's. */
  public ThoroughCommandMaker(
      int window, SearchSettings settings, int skipLength, int wordLength, boolean tails) {
    this.settings = settings;
    usualWordLength = wordLength;
    FinderSettings finder = settings.finder();
    collector = new MatchCollector(window, finder, skipLength, window);
    dictionary = WordIndex.shared(tails);
    parser = new PathParser(prices, words, window, finder.lengthCap(), settings.parser());
  }

  @Override
  public void start(Chunk chunk) {
    collector.start(chunk);
    prices.reset();
    parsed = 0;
    wordsAreRare = false;
  }

  @Override
  public int lookahead() {
    return collector.lookahead();
  }

  @Override
  public boolean search(Stretch stretch) throws IOException {
    found = collector.collect(stretch);
    return !found.isNoise();
  }

  @Override
  public void parse(Stretch stretch, Commands out) {
    byte[] text = stretch.text();
    int to = stretch.to();
    int from = stretch.from();
    if (out.openDistance() > 0) {
      // The last stretch cut a copy short; going on with it is nearly free.
      int more = CommonLength.forward(text, from, out.openDistance(), to);
      out.extendCopy(more);
      from += more;
    }
    int wholeDistance = requireNonNull(found).wholeDistance();
    if (wholeDistance > 0) {
      out.addCheapestCopy(to - from, wholeDistance);
    } else if (from < to) {
      findWords(text, from, to, found.matches());
      int first = out.size();
      parseInPasses(text, from, to, found.matches(), out);
      wordsAreRare = out.words(first) * Stretch.LENGTH < FEW_WORDS * (to - from);
    }
  }

  private void findWords(byte[] text, int from, int to, Matches matches) {
    words.clear();
    int wordLength = wordsAreRare ? usualWordLength / 2 : usualWordLength;
    for (int at = from; at < to; at++) {
      int known = Math.min(wordLength, to - at);
      if ((known < wordLength || longest(matches, at + known) < known)
          && dictionary.mayStart(text, at, to)) {
        while (known > 1 && longest(matches, at + known) < known) {
          known--;
        }
        dictionary.find(text, from, at, to, known, words);
      }
      words.endGroup();
    }
  }

  private static int longest(Matches matches, int end) {
    int limit = matches.limit(end);
    return limit > matches.first(end) ? matches.length(limit - 1) : 0;
  }

  private void parseInPasses(byte[] text, int from, int to, Matches matches, Commands out) {
    Commands.Mark mark = out.mark();
    prices.age();
    boolean guessing = parsed == 0;
    if (guessing) {
      // For want of literals to go by, all bytes stand in for them.
      prices.literals.count(text, from, to, 1);
      prices.literals.chooseMode();
      parseAtFixedPrices(text, from, to, matches, out);
      prices.literals.count(text, from, to, -1);
      prices.count(text, from, to, out, mark.size(), 1);
    } else {
      parseAndLearn(text, from, to, matches, out);
    }
    // The mode is chosen again while a stretch adds much to the evidence, and as the counts age.
    if (to - from >= parsed / 4) {
      prices.literals.chooseMode();
    }
    int passes = guessing ? settings.firstPasses() : parsed < EARLY_LENGTH ? settings.passes() : 1;
    for (int pass = 1; pass < passes; pass++) {
      out.copyTail(mark, lastPass);
      out.rewind(mark);
      parseAtFixedPrices(text, from, to, matches, out);
      prices.count(text, from, to, lastPass, 0, -1);
      prices.count(text, from, to, out, mark.size(), 1);
    }
    parsed += to - from;
  }

  private void parseAtFixedPrices(byte[] text, int from, int to, Matches matches, Commands out) {
    prices.update();
    for (int at = from; at < to; ) {
      at = parser.parseSome(text, at, to, matches, at - from, out);
    }
  }

  private void parseAndLearn(byte[] text, int from, int to, Matches matches, Commands out) {
    for (int at = from; at < to; ) {
      prices.update();
      int stepStart = at;
      int first = out.size();
      while (at < to && at - stepStart < LEARNING_STEP) {
        at = parser.parseSome(text, at, to, matches, at - from, out);
      }
      prices.count(text, stepStart, at, out, first, 1);
    }
  }
}
