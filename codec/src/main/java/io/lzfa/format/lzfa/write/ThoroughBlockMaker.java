package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.PricedParser;
import io.lzfa.parse.PricedParser.Pass;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.PricedSearch;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;
import java.io.IOException;

/** The thorough levels: a parser weighs the matches at prices that it learns. */
final class ThoroughBlockMaker implements BlockMaker {
  /** Bounds the memory of a block's symbols. */
  private static final int MAX_SEQUENCES = 150_000;

  /** A stretch this short says too little to choose contexts or to end a block by. */
  private static final int TELLING_LENGTH = 4096;

  /** The contexts that one stretch suggested are chosen anew when its block is this long. */
  private static final int RECONSIDER_LENGTH = 4 * Stretch.LENGTH;

  /** Size comes first in so much of a chunk: a small file decodes in no time anyway. */
  private static final int SIZE_FIRST_LENGTH = 1 << 19;

  /** See {@link LearnedPrices#setTolls}. */
  private static final int FEW_SYMBOLS_LENGTH = Stretch.LENGTH;

  /** The finder sees the last so many bytes of a dictionary. */
  private static final int SEARCHED_DICTIONARY = 1 << 20;

  /** The finder passes over the middle of matches that are so many times its length cap. */
  private static final int SKIP_CAPS = 2;

  private final SearchSettings settings;
  private final PricedSearch search;
  private final LearnedPrices prices = new LearnedPrices();
  private final PricedParser parser;
  private final ChangeDetector changes = new ChangeDetector();
  private final OpenBlock block = new OpenBlock(MAX_SEQUENCES);
  private final RepeatDistances firstRepeats = FrameFormat.firstRepeats();
  private final Sequences parse = new Sequences();
  private final Effort usualEffort;

  private final Effort sizeFirstEffort;
  private Effort effort;
  private int chunkStart;
  private boolean pricesAreGuesses;

  ThoroughBlockMaker(LzfaFormat format) {
    settings = format.search();
    int skipLength = SKIP_CAPS * settings.finder().lengthCap();
    search = PricedSearch.of(format.window(), settings, prices, skipLength, SEARCHED_DICTIONARY);
    parser = search.parser();
    usualEffort = format.level().effort();
    sizeFirstEffort = usualEffort.sizeFirst();
    effort = usualEffort;
  }

  @Override
  public void start(Chunk chunk) {
    search.start(chunk);
    prices.startChunk();
    parser.reset(0, firstRepeats);
    block.startChunk(chunk);
    changes.startBlock();
    pricesAreGuesses = true;
    chunkStart = chunk.start();
  }

  @Override
  public int lookahead() {
    return search.lookahead();
  }

  @Override
  public void add(Stretch stretch, FilteredStretch filtered, BlockSink sink) throws IOException {
    StretchMatches found = search.look(stretch);
    if (!block.admits(filtered, found.isNoise())) {
      endBlock(stretch.text(), sink);
    }
    block.writer().teach(prices);
    boolean sizeFirst = stretch.from() - chunkStart < SIZE_FIRST_LENGTH && !usualEffort.plain();
    effort = sizeFirst ? sizeFirstEffort : usualEffort;
    prices.setTolls(effort, stretch.to() - chunkStart < FEW_SYMBOLS_LENGTH);
    // On machine code a second arrival takes a third more time, and saves little beside the filter.
    parser.allowWidening(filtered.filter.kind() != Filter.Kind.CALLS);
    parse.clear();
    if (found.isNoise()) {
      parser.addLiterals(stretch.length(), parse);
    } else if (found.wholeDistance() > 0) {
      parser.addCopy(stretch.from(), stretch.length(), found.wholeDistance(), parse);
    } else {
      search(stretch, found, sink);
    }
    block.add(filtered, found.isNoise());
    block.parse().addAll(parse);
    if (block.length() == RECONSIDER_LENGTH && !found.isNoise()) {
      block.teach(prices, stretch.text(), effort);
    }
  }

  /** Parses a stretch; again, with its own statistics, if they are unlike what came before. */
  private void search(Stretch stretch, StretchMatches found, BlockSink sink) throws IOException {
    parser.mark();
    parser.setPass(settings.passes() > 1 ? Pass.DRAFT : Pass.FINAL);
    parse(stretch, found);
    parser.setPass(Pass.FINAL);
    boolean telling = stretch.length() >= TELLING_LENGTH;
    boolean unlike = telling && block.length() > 0 && changes.isUnlikeBlock(effort.blockToll());
    if (unlike) {
      endBlock(stretch.text(), sink);
    }
    int needed = pricesAreGuesses ? settings.firstPasses() : unlike ? 2 : 1;
    for (int pass = 1; pass < Math.max(settings.passes(), needed); pass++) {
      if (telling && (unlike || pricesAreGuesses)) {
        block.writer().teach(prices, stretch.text(), stretch.from(), parse, effort);
      }
      parser.rewind();
      parse.clear();
      parse(stretch, found);
    }
    changes.join();
    pricesAreGuesses = false;
  }

  private void parse(Stretch stretch, StretchMatches found) {
    search.parse(stretch, found, parse);
    changes.look(stretch.text(), stretch.from(), parse);
  }

  @Override
  public void end(byte[] text, BlockSink sink) throws IOException {
    endBlock(text, sink);
  }

  private void endBlock(byte[] text, BlockSink sink) throws IOException {
    block.write(text, sink, effort);
    changes.startBlock();
  }
}
