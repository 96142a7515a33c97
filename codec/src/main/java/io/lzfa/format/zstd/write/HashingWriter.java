package io.lzfa.format.zstd.write;

import io.lzfa.parse.HashSettings;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.Stretch;

/** The fast levels: one pass of a hash parser. */
final class HashingWriter extends ZstdChunkWriter {
  private final HashSearch search;

  HashingWriter(ZstdFormat format, HashSettings settings) {
    super(format);
    boolean farReaching =
        format.window() > format.level().window()
            || format.dictionary().length() > settings.reach();
    search = new HashSearch(format.window(), settings, farReaching);
  }

  @Override
  void startSearch(Chunk chunk) {
    search.start(chunk);
  }

  @Override
  void parse(Stretch stretch, Span span) {
    search.parse(stretch, span.sequences);
  }
}
