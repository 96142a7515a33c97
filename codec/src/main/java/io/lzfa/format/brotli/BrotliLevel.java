package io.lzfa.format.brotli;

import io.lzfa.format.brotli.parse.HashingParser;
import io.lzfa.format.brotli.parse.PathSettings;
import io.lzfa.format.brotli.parse.SearchingParser;
import io.lzfa.format.brotli.parse.StretchParser;
import io.lzfa.format.brotli.write.Effort;
import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;

/**
 * What a level does for Brotli.
 *
 * @param symbols a meta-block has at most so many literals and copies
 */
public record BrotliLevel(Search search, int symbols, Effort effort) {
  /** A copy's fields as their array doubles, its two symbols, their blocks, and its output. */
  private static final int BYTES_PER_SYMBOL = 56;

  /** The parser's nodes, prices and words, the dictionary's index, and the planner's histograms. */
  private static final int FIXED_MEMORY = 12 << 20;

  private static final Search[] SEARCHES = {
    // whether to seek the static dictionary's words
    new Hashing(HashSettings.greedy(16), false),
    new Hashing(HashSettings.pairs(17), false),
    new Hashing(HashSettings.pairs(17), true),
    new Hashing(HashSettings.pairs(18), true),
    new Hashing(HashSettings.rows(20, 16), true),
    // length cap, pool in MiB; arrivals, starts, nice, skip, passes, first passes, word, tails
    searching(20, 96, new PathSettings(1, 2, 48, 32, 1, 2, 8, false)),
    searching(32, 128, new PathSettings(2, 3, 96, 64, 1, 3, 12, false)),
    searching(64, 160, new PathSettings(2, 4, 192, 96, 1, 4, 16, true)),
    searching(96, 160, new PathSettings(3, 8, 288, 160, 2, 4, 16, true)),
  };

  private static final Effort[] EFFORTS = {
    // types, codes, cuts, cuts with contexts, granule bits, tries
    new Effort(1, 1, 0, 0, 0, 0),
    new Effort(1, 8, 0, 0, 0, 0),
    new Effort(1, 16, 0, 0, 0, 0),
    new Effort(1, 32, 0, 0, 0, 0),
    new Effort(16, 64, 1, 0, 3, 1),
    new Effort(24, 64, 2, 0, 2, 1),
    new Effort(32, 128, 3, 1, 1, 2),
    new Effort(48, 192, 3, 1, 0, 4),
    new Effort(64, 256, 4, 2, 0, 6),
  };

  /** More block types make use of longer meta-blocks. */
  private static final int[] KIBI_SYMBOLS = {128, 128, 128, 128, 512, 1024, 1024, 1024, 1024};

  /** Where a level's matches come from. */
  sealed interface Search {
    StretchParser newParser(int window);

    /** Enough that taking in the window before each chunk adds little to its time. */
    int windowsPerChunk();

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
    public int windowsPerChunk() {
      return 2;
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
    public int windowsPerChunk() {
      return 8;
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
    return new BrotliLevel(SEARCHES[level - 1], KIBI_SYMBOLS[level - 1] << 10, EFFORTS[level - 1]);
  }

  /** The most heap that a chunk writer holds. */
  long memory(int window) {
    return search.memory(window) + (long) BYTES_PER_SYMBOL * symbols + FIXED_MEMORY;
  }

  private static Search searching(int lengthCap, long poolMib, PathSettings path) {
    return new Searching(new FinderSettings(FinderKind.AUTOMATON, lengthCap, poolMib << 20), path);
  }
}
