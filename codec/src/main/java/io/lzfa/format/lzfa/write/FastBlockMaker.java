package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.NoiseDetector;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** The fast levels: one pass of a hash parser. */
final class FastBlockMaker implements BlockMaker {
  /** Enough to repay building the tables; more would lose touch with the text. */
  private static final int MAX_SEQUENCES = 80_000;

  /** Bounds the memory of a block's symbols, which is five bytes for each literal. */
  private static final int MAX_LITERALS = 1 << 19;

  /**
   * For a block in which most copies keep the last distance, as in counters and timestamps. Its
   * literals are close to the bytes that they replace, and contexts make it many times smaller.
   */
  private static final Effort NEAR_EQUAL_LINES = new Effort(2, 4, 0, 8);

  /** Prime, so that it does not fall in step with the fields of a line. */
  private static final int SAMPLE_STEP = 13;

  private final HashSearch search;
  private final Effort effort;
  private final OpenBlock block = new OpenBlock(MAX_SEQUENCES);
  private final Sequences found = new Sequences();
  private final NoiseDetector noise = new NoiseDetector();
  private int literals;

  FastBlockMaker(LzfaFormat format, HashSettings settings) {
    effort = format.level().effort();
    boolean farReaching =
        format.window() > format.level().window()
            || format.dictionary().length() > settings.reach();
    search = new HashSearch(format.window(), settings, farReaching);
  }

  @Override
  public void start(Chunk chunk) {
    block.startChunk(chunk);
    literals = 0;
    noise.reset();
    search.start(chunk);
  }

  @Override
  public void add(Stretch stretch, FilteredStretch filtered, BlockSink sink) throws IOException {
    found.clear();
    search.parse(stretch, found);
    boolean store = found.size() == 0 && noise.isNoise(stretch.text(), filtered.from, filtered.to);
    int more = store ? 0 : found.literals();
    if (!block.admits(filtered, store) || literals + more > MAX_LITERALS) {
      write(stretch.text(), sink);
    }
    literals += more;
    block.add(filtered, store);
    block.parse().addAll(found);
  }

  @Override
  public void end(byte[] text, BlockSink sink) throws IOException {
    write(text, sink);
  }

  private void write(byte[] text, BlockSink sink) throws IOException {
    boolean nearEqual =
        effort.rules() < NEAR_EQUAL_LINES.rules() && keepsItsDistance(block.parse());
    block.write(text, sink, nearEqual ? NEAR_EQUAL_LINES : effort);
    literals = 0;
  }

  private static boolean keepsItsDistance(Sequences parse) {
    int balance = 0;
    for (int i = 1; i < parse.size(); i += SAMPLE_STEP) {
      balance += parse.distance(i) == parse.distance(i - 1) ? 1 : -1;
    }
    return balance > 0;
  }
}
