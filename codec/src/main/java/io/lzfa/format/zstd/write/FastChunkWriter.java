package io.lzfa.format.zstd.write;

import io.lzfa.parse.HashSettings;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.Stretch;

/** The fast levels: one pass of a hash parser. */
final class FastChunkWriter extends ZstdChunkWriter {
  private final HashSearch search;

  FastChunkWriter(ZstdFormat format, HashSettings settings) {
    super(format);
    search = new HashSearch(format.window(), settings, format.isFarReaching(settings));
  }

  @Override
  void startSearch(Chunk chunk) {
    search.start(chunk);
  }

  @Override
  public void slide(int shift) {
    super.slide(shift);
    search.slide(shift);
  }

  @Override
  void parse(Stretch stretch, Backlog backlog) {
    search.parse(stretch, backlog.sequences);
  }
}
