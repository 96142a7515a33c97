package io.lzfa.format.zstd.write;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import io.lzfa.pipeline.SearchSettings;

/**
 * How hard each level looks for matches. With no contexts to gain from, Zstandard needs its long
 * matches weighed, so the nice lengths are high. A pass after the first parses whole blocks.
 */
public final class ZstdSearch {
  private static final SearchSettings[] LEVELS = {
    hashing(HashSettings.greedy(16)),
    hashing(HashSettings.doubleHash(18)),
    hashing(HashSettings.pairs(18)),
    hashing(HashSettings.rows(20, 32)),
    // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
    searching(16, 40, new ParserSettings(1, 2, 48), 1, 1),
    searching(24, 136, new ParserSettings(1, 5, 300), 1, 2),
    searching(64, 192, new ParserSettings(2, 12, 512), 1, 2),
    searching(128, 256, new ParserSettings(3, 24, 1000), 2, 2),
    searching(255, 320, new ParserSettings(6, 64, 1000), 2, 2),
  };

  private ZstdSearch() {}

  /** The settings of the level with a number from 1 to 9. */
  public static SearchSettings of(int level) {
    return LEVELS[level - 1];
  }

  private static SearchSettings hashing(HashSettings hash) {
    SearchSettings unused = SearchSettings.of(1);
    return new SearchSettings(hash, false, unused.finder(), unused.parser(), 1, 1);
  }

  private static SearchSettings searching(
      int cap, long poolMib, ParserSettings parser, int passes, int firstPasses) {
    FinderSettings finder = new FinderSettings(FinderKind.AUTOMATON, cap, poolMib << 20);
    return new SearchSettings(null, false, finder, parser, passes, firstPasses);
  }
}
