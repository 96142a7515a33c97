package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.pipeline.BlockSink;
import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.ChunkWriter;
import io.lzfa.pipeline.Stretch;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Filters each stretch before any search sees it, and hands it to a level's way of parsing. */
abstract sealed class LzfaChunkWriter implements ChunkWriter
    permits HashingWriter, SearchingWriter {
  private final FilterChooser filters = new FilterChooser();
  private final boolean hasDictionary;

  /** Filtered, and not yet taken. */
  private final Deque<FilteredPiece> waiting = new ArrayDeque<>();

  LzfaChunkWriter(LzfaFormat format) {
    hasDictionary = format.dictionary().length > 0;
  }

  abstract void startSearch(Chunk chunk);

  abstract void add(Stretch stretch, FilteredPiece piece, BlockSink sink) throws IOException;

  @Override
  public final void start(Chunk chunk) {
    filters.reset();
    waiting.clear();
    startSearch(chunk);
  }

  @Override
  public final void prepare(byte[] text, int from, int to) {
    // A dictionary is never filtered, and filtered text would not match it.
    Filter filter = hasDictionary ? Filter.NONE : filters.choose(text, from, to);
    waiting.add(new FilteredPiece(from, to, Checksums.of(text, from, to), filter));
    filter.apply(text, from, to);
  }

  @Override
  public final void take(Stretch stretch, BlockSink sink) throws IOException {
    add(stretch, waiting.remove(), sink);
  }
}
