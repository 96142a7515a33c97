package io.lzfa.format.lzfa.write;

import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Sequences;
import io.lzfa.pipeline.BlockSink;
import io.lzfa.pipeline.Boundary;
import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.HashSearch;
import io.lzfa.pipeline.NoiseDetector;
import io.lzfa.pipeline.Stretch;
import java.io.IOException;

/** The fast levels: one pass of a hash parser. */
final class HashingWriter extends LzfaChunkWriter {
  /** Enough to repay building the tables; more would lose touch with the text. */
  private static final int MAX_SEQUENCES = 50_000;

  private final HashSearch search;
  private final Effort effort;
  private final OpenBlock block = new OpenBlock(MAX_SEQUENCES);
  private final Sequences found = new Sequences();
  private final NoiseDetector noise = new NoiseDetector();

  HashingWriter(LzfaFormat format, HashSettings settings) {
    super(format);
    effort = format.level().effort();
    boolean farReaching =
        format.window() > format.level().window()
            || format.dictionary().length() > settings.reach();
    search = new HashSearch(format.window(), settings, farReaching);
  }

  @Override
  void startSearch(Chunk chunk) {
    block.startChunk();
    noise.reset();
    search.start(chunk);
  }

  @Override
  void add(Stretch stretch, FilteredPiece piece, BlockSink sink) throws IOException {
    found.clear();
    search.parse(stretch, found);
    boolean store = found.size() == 0 && noise.isNoise(stretch.text(), piece.from(), piece.to());
    if (!block.admits(piece, store)) {
      block.write(stretch.text(), sink, effort);
    }
    block.add(piece, store);
    block.parse().addAll(found);
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    block.write(text, sink, effort);
  }
}
