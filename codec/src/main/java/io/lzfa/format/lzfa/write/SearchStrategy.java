package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.parse.OptimalParser;
import io.lzfa.parse.Sequences;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The thorough levels: a finder lists every match, and the shortest-path parser chooses. */
final class SearchStrategy implements Strategy {
  /** Bounds the memory of a block's symbols. */
  private static final int MAX_SEQUENCES = 150_000;

  /** A stretch this short says too little to choose contexts or to end a block by. */
  private static final int TELLING_LENGTH = 4096;

  /** The contexts that one stretch suggested are chosen anew when its block is this long. */
  private static final int RECONSIDER_LENGTH = 4 * Stretch.LENGTH;

  /** Size comes first in so much of a chunk: a small file decodes in no time anyway. */
  private static final int UNHURRIED_LENGTH = 1 << 19;

  private final Surveyor surveyor;
  private final LearnedPrices prices = new LearnedPrices();
  private final OptimalParser parser;
  private final BlockSplitter splitter = new BlockSplitter();
  private final OpenBlock block = new OpenBlock(MAX_SEQUENCES);
  private final Effort hurried;
  private final Sequences parse = new Sequences();
  private final int passes;
  private final int firstPasses;
  private Findings findings = new Findings();
  private Findings nextFindings = new Findings();
  private Effort effort;
  private int hurryFrom;
  private boolean nextIsSurveyed;
  private boolean pricesAreGuesses;

  SearchStrategy(EncoderSettings settings) {
    Level level = settings.level();
    surveyor = new Surveyor(settings);
    parser = new OptimalParser(prices, level.lengthCap(), level.breadth());
    hurried = level.effort();
    effort = hurried;
    passes = level.passes();
    firstPasses = level.firstPasses();
  }

  @Override
  public void startChunk(byte[] text, int dictionaryLength, int end) {
    surveyor.startChunk(text, dictionaryLength, end, findings.matches);
    prices.startChunk(parser);
    block.startChunk();
    splitter.startBlock();
    nextIsSurveyed = false;
    pricesAreGuesses = true;
    hurryFrom = dictionaryLength + UNHURRIED_LENGTH;
  }

  @Override
  public int lookahead() {
    return surveyor.lookahead();
  }

  @Override
  public void take(
      byte[] text,
      Stretch stretch,
      @Nullable Stretch next,
      int available,
      BlockSink sink,
      @Nullable Executor helper)
      throws IOException {
    if (nextIsSurveyed) {
      Findings spare = findings;
      findings = nextFindings;
      nextFindings = spare;
    } else {
      surveyor.survey(text, stretch, available, findings);
    }
    nextIsSurveyed = false;
    if (next == null || helper == null) {
      add(text, stretch, sink);
      return;
    }
    FutureTask<?> ahead =
        new FutureTask<>(() -> surveyor.survey(text, next, available, nextFindings), null);
    offer(helper, ahead);
    add(text, stretch, sink);
    ahead.run();
    await(ahead);
    nextIsSurveyed = true;
  }

  private static void offer(Executor helper, Runnable task) throws InterruptedIOException {
    try {
      helper.execute(task);
    } catch (RejectedExecutionException e) {
      throw new InterruptedIOException("the worker threads were stopped");
    }
  }

  private static void await(FutureTask<?> task) throws InterruptedIOException {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the match finder");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("the match finder failed", e.getCause());
    }
  }

  private void add(byte[] text, Stretch stretch, BlockSink sink) throws IOException {
    if (!block.admits(stretch, findings.noise)) {
      flush(text, sink);
    }
    block.encoder().teach(prices);
    effort = stretch.from() < hurryFrom && !hurried.plain() ? hurried.unhurried() : hurried;
    prices.setTolls(effort);
    // On machine code a second arrival takes a third more time, and saves little beside the filter.
    parser.allowWidening(stretch.filter().kind() != Filter.Kind.CALLS);
    parse.clear();
    if (findings.noise) {
      parser.addLiterals(stretch.length(), parse);
    } else if (findings.wholeDistance > 0) {
      parser.addCopy(stretch.from(), stretch.length(), findings.wholeDistance, parse);
    } else {
      search(text, stretch, sink);
    }
    block.add(stretch, findings.noise);
    block.parse().addAll(parse);
    if (block.length() == RECONSIDER_LENGTH && !findings.noise) {
      block.teach(prices, text, effort);
    }
  }

  /** Parses a stretch; again, with its own statistics, if they are unlike what came before. */
  private void search(byte[] text, Stretch stretch, BlockSink sink) throws IOException {
    parser.mark();
    parser.parse(text, stretch.from(), stretch.to(), findings.matches, parse);
    splitter.look(text, stretch.from(), parse);
    boolean telling = stretch.length() >= TELLING_LENGTH;
    boolean unlike = telling && block.length() > 0 && splitter.isUnlikeBlock(effort.blockToll());
    if (unlike) {
      block.write(text, sink, effort);
      splitter.startBlock();
    }
    int wanted = Math.max(passes, pricesAreGuesses ? firstPasses : unlike ? 2 : 1);
    for (int pass = 1; pass < wanted; pass++) {
      if (telling && (unlike || pricesAreGuesses)) {
        block.encoder().teach(prices, text, stretch.from(), stretch.to(), parse, effort);
      }
      parser.rewind();
      parse.clear();
      parser.parse(text, stretch.from(), stretch.to(), findings.matches, parse);
      splitter.look(text, stretch.from(), parse);
    }
    splitter.join();
    pricesAreGuesses = false;
  }

  @Override
  public void flush(byte[] text, BlockSink sink) throws IOException {
    block.write(text, sink, effort);
    splitter.startBlock();
  }
}
