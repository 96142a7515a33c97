package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32C;

/** Filters each stretch before any search sees it, and hands it to a level's way of parsing. */
final class LzfaChunkWriter implements ChunkWriter {
  // A dictionary is never filtered, so filtered text would not match it. A filter stays off where
  // one part in so many of a stretch repeats the dictionary, which is about what the filter saves.
  private static final int CALLS_SAVE = 32;
  private static final int DELTA_SAVES = 6;

  private final FilterChooser filters = new FilterChooser();
  private final LzfaFormat format;
  private final BlockMaker blocks;

  /** Filtered, and not yet taken. */
  private final Deque<FilteredStretch> waiting = new ArrayDeque<>();

  private final Deque<FilteredStretch> spare = new ArrayDeque<>();
  private final CRC32C crc = new CRC32C();

  LzfaChunkWriter(LzfaFormat format, BlockMaker blocks) {
    this.format = format;
    this.blocks = blocks;
  }

  @Override
  public void start(Chunk chunk) {
    filters.reset();
    waiting.clear();
    blocks.start(chunk);
  }

  @Override
  public int lookahead() {
    return blocks.lookahead();
  }

  @Override
  public void prepare(byte[] text, int from, int to) {
    Filter filter = filters.choose(text, from, to);
    int parts = filter.kind() == Filter.Kind.CALLS ? CALLS_SAVE : DELTA_SAVES;
    if (filter.kind() != Filter.Kind.NONE
        && format.dictionary().commonBytes(text, from, to) > (to - from) / parts) {
      filter = Filter.NONE;
    }
    crc.reset();
    crc.update(text, from, to - from);
    FilteredStretch filtered = spare.isEmpty() ? new FilteredStretch() : spare.remove();
    filtered.from = from;
    filtered.to = to;
    filtered.crc = (int) crc.getValue();
    filtered.filter = filter;
    filtered.origin = filter.kind() == Filter.Kind.CALLS ? filters.origin() : 0;
    waiting.add(filtered);
    filter.apply(text, from, to, filtered.origin + from);
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    blocks.add(stretch, waiting.element(), sink);
    spare.add(waiting.remove());
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    blocks.end(text, sink);
  }
}
