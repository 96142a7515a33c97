package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.pipeline.BlockSink;
import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.ChunkWriter;
import io.lzfa.pipeline.SharedDictionary;
import io.lzfa.pipeline.Stretch;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Filters each stretch before any search sees it, and hands it to a level's way of parsing. */
abstract sealed class LzfaChunkWriter implements ChunkWriter
    permits HashingWriter, SearchingWriter {
  // A dictionary is never filtered, so filtered text would not match it. A filter stays off where
  // one part in so many of a stretch repeats the dictionary, which is about what the filter saves.
  private static final int CALLS_SAVE = 32;
  private static final int DELTA_SAVES = 6;

  private final FilterChooser filters = new FilterChooser();
  private final SharedDictionary dictionary;

  /** Filtered, and not yet taken. */
  private final Deque<FilteredPiece> waiting = new ArrayDeque<>();

  LzfaChunkWriter(LzfaFormat format) {
    dictionary = format.dictionary();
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
    Filter filter = filters.choose(text, from, to);
    int parts = filter.kind() == Filter.Kind.CALLS ? CALLS_SAVE : DELTA_SAVES;
    if (filter.kind() != Filter.Kind.NONE
        && dictionary.commonBytes(text, from, to) > (to - from) / parts) {
      filter = Filter.NONE;
    }
    waiting.add(new FilteredPiece(from, to, Checksums.of(text, from, to), filter));
    filter.apply(text, from, to);
  }

  @Override
  public final void take(Stretch stretch, BlockSink sink) throws IOException {
    add(stretch, waiting.remove(), sink);
  }
}
