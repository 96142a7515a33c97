package io.lzfa.format.brotli;

import io.lzfa.format.brotli.parse.HashingParser;
import io.lzfa.format.brotli.parse.PathSettings;
import io.lzfa.format.brotli.parse.SearchingParser;
import io.lzfa.format.brotli.parse.StretchParser;
import io.lzfa.format.brotli.write.Effort;
import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.pipeline.HashSearch;
import io.lzfa.pipeline.MatchCollector;

/**
 * What a level does for Brotli.
 *
 * @param symbols a meta-block ends once it has so many literals and copies
 */
public record BrotliLevel(Search search, int symbols, Effort effort) {
  /** A copy's fields as their array doubles, its two symbols, their blocks, and its output. */
  private static final int BYTES_PER_SYMBOL = 48;

  /** The parser's nodes, prices and words, the dictionary's index, and the planner's histograms. */
  private static final int FIXED_MEMORY = 12 << 20;

  private static final BrotliLevel[] LEVELS = {
    // Search: table bits, ways, words; or length cap, pool in MiB and the parser's settings.
    // Symbols in Ki. Effort: types, codes, cuts, cuts with contexts, granule bits, tries.
    level(hashing(16, 1, false), 64, new Effort(1, 1, 0, 0, 0, 0)),
    level(hashing(17, 2, false), 128, new Effort(1, 8, 0, 0, 0, 0)),
    level(hashing(18, 4, true), 128, new Effort(1, 16, 0, 0, 0, 0)),
    level(hashing(19, 8, true), 256, new Effort(8, 32, 0, 0, 0, 1)),
    level(hashing(20, 16, true), 512, new Effort(16, 64, 1, 0, 3, 1)),
    level(
        searching(24, 96, new PathSettings(1, 3, 64, 1, 2, 8, false)),
        1024,
        new Effort(24, 64, 2, 0, 2, 1)),
    level(
        searching(32, 128, new PathSettings(2, 4, 128, 1, 3, 12, true)),
        1024,
        new Effort(32, 128, 3, 1, 1, 2)),
    level(
        searching(64, 160, new PathSettings(3, 8, 192, 1, 4, 16, true)),
        1024,
        new Effort(48, 192, 3, 1, 0, 4)),
    level(
        searching(96, 160, new PathSettings(3, 12, 256, 2, 4, 16, true)),
        1024,
        new Effort(64, 256, 4, 2, 0, 6)),
  };

  /** Where a level's matches come from. */
  sealed interface Search {
    StretchParser newParser(int window);

    /** The most heap that it holds. */
    long memory(int window);

    /** See {@link MatchCollector#gaps}. */
    long gaps(int window);
  }

  private record Hashing(HashSettings hash, boolean words) implements Search {
    @Override
    public StretchParser newParser(int window) {
      return new HashingParser(window, hash, words);
    }

    @Override
    public long memory(int window) {
      return HashSearch.memory(window, hash);
    }

    @Override
    public long gaps(int window) {
      return 0;
    }
  }

  private record Searching(FinderSettings finder, PathSettings path) implements Search {
    @Override
    public StretchParser newParser(int window) {
      return new SearchingParser(window, finder, path);
    }

    @Override
    public long memory(int window) {
      return MatchCollector.memory(window, finder);
    }

    @Override
    public long gaps(int window) {
      return MatchCollector.gaps(window, finder);
    }
  }

  /** The settings of a level from 1 to 9. */
  public static BrotliLevel of(int level) {
    return LEVELS[level - 1];
  }

  /** The most heap that a chunk writer holds. */
  long memory(int window) {
    return search.memory(window) + (long) BYTES_PER_SYMBOL * symbols + FIXED_MEMORY;
  }

  private static BrotliLevel level(Search search, int kibiSymbols, Effort effort) {
    return new BrotliLevel(search, kibiSymbols << 10, effort);
  }

  private static Search hashing(int tableBits, int ways, boolean words) {
    return new Hashing(new HashSettings(tableBits, ways), words);
  }

  private static Search searching(int lengthCap, long poolMib, PathSettings path) {
    return new Searching(new FinderSettings(FinderKind.AUTOMATON, lengthCap, poolMib << 20), path);
  }
}
