package io.lzfa.searching;

import io.lzfa.format.ChunkWriter;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.PriceModel;
import io.lzfa.parse.PricedParser;
import io.lzfa.parse.Sequences;
import java.io.IOException;

/** A source of matches with the parser that weighs them at a format's prices. */
public sealed interface PricedSearch permits FinderSearch, SparseSearch {
  /** See {@link MatchCollector} for the last two parameters. */
  static PricedSearch of(
      int window, SearchSettings settings, PriceModel prices, int skipLength, int searchedHistory) {
    HashSettings hash = settings.hash();
    return hash == null
        ? new FinderSearch(window, settings, prices, skipLength, searchedHistory)
        : new SparseSearch(window, hash, settings.parser(), prices);
  }

  /** The most heap that a search holds, beside its parser's nodes. */
  static long memory(int window, SearchSettings settings) {
    HashSettings hash = settings.hash();
    return hash == null
        ? MatchCollector.memory(window, settings.finder())
        : SparseSearch.memory(window, hash);
  }

  PricedParser parser();

  /** See {@link ChunkWriter#lookahead}. */
  int lookahead();

  void start(Chunk chunk);

  /** Looks at each stretch of the chunk in turn. The result lasts until the next call. */
  StretchMatches look(Stretch stretch) throws IOException;

  /** Parses the stretch last looked at, which may be done again after a rewind. */
  void parse(Stretch stretch, StretchMatches found, Sequences out);
}
