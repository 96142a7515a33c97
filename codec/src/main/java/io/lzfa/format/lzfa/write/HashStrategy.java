package io.lzfa.format.lzfa.write;

import io.lzfa.match.LongRepeats;
import io.lzfa.parse.GreedyParser;
import io.lzfa.parse.HashParser;
import io.lzfa.parse.LazyParser;
import io.lzfa.parse.Sequences;
import java.io.IOException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The fast levels: one pass of a hash parser. */
final class HashStrategy implements Strategy {
  /** Enough to repay building the tables; more would lose touch with the text. */
  private static final int MAX_SEQUENCES = 50_000;

  /** A long repeat below this is left to the parser, which may know a nearer one. */
  private static final int SURE_REPEAT = 128;

  private final HashParser parser;
  private final Effort effort;
  private final OpenBlock block = new OpenBlock(MAX_SEQUENCES);
  private final Sequences found = new Sequences();
  private final NoiseDetector noise = new NoiseDetector();
  private final int tableReach;

  /** Used where the user's window or dictionary reaches further than the parser's table does. */
  private final @Nullable LongRepeats repeats;

  HashStrategy(EncoderSettings settings) {
    Level level = settings.level();
    int window = settings.window();
    parser =
        level.ways() == 1
            ? new GreedyParser(window, level.hashBits())
            : new LazyParser(window, level.hashBits(), level.ways());
    effort = level.effort();
    tableReach = 1 << level.hashBits();
    boolean farReaching = window > level.window() || settings.dictionary().length > tableReach;
    repeats = farReaching ? new LongRepeats(window) : null;
  }

  @Override
  public void startChunk(byte[] text, int dictionaryLength, int end) {
    block.startChunk();
    noise.reset();
    parser.reset();
    parser.index(text, Math.max(0, dictionaryLength - tableReach), dictionaryLength);
    if (repeats != null) {
      repeats.start(text, dictionaryLength);
    }
  }

  @Override
  public int lookahead() {
    return 0;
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
    found.clear();
    parse(text, stretch, found);
    boolean store = found.size() == 0 && noise.isNoise(text, stretch.from(), stretch.to());
    if (!block.admits(stretch, store)) {
      flush(text, sink);
    }
    block.add(stretch, store);
    block.parse().addAll(found);
  }

  private void parse(byte[] text, Stretch stretch, Sequences out) {
    int at = stretch.from();
    if (repeats != null) {
      repeats.scan(text, at, stretch.to());
      for (int i = 0; i < repeats.count(); i++) {
        if (repeats.end(i) - repeats.start(i) >= SURE_REPEAT) {
          parser.parse(text, at, repeats.start(i), out);
          out.addCopy(repeats.end(i) - repeats.start(i), repeats.distance(i));
          at = repeats.end(i);
        }
      }
    }
    parser.parse(text, at, stretch.to(), out);
  }

  @Override
  public void flush(byte[] text, BlockSink sink) throws IOException {
    block.write(text, sink, effort);
  }
}
