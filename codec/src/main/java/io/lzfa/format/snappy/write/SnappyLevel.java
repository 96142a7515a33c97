package io.lzfa.format.snappy.write;

import static io.lzfa.match.FinderKind.HASH_CHAIN;
import static io.lzfa.parse.HashSettings.chains;
import static io.lzfa.parse.HashSettings.pairs;
import static io.lzfa.parse.Worths.FEW_COPIES;
import static io.lzfa.searching.SearchSettings.hashing;
import static io.lzfa.searching.SearchSettings.searching;

import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.SearchSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a level does for Snappy.
 *
 * @param search null for the {@link QuickEncoder}, which is meant to be as fast as Snappy's own. A
 *     finder passes over the middle of a match that goes on for the nice length
 */
record SnappyLevel(@Nullable SearchSettings search) {
  /** A window of up to 1 MiB never fills it. */
  private static final int POOL_MIB = 96;

  private static final SnappyLevel[] LEVELS = {
    new SnappyLevel(null),
    new SnappyLevel(hashing(pairs(15))),
    new SnappyLevel(hashing(chains(16, 3, FEW_COPIES))),
    new SnappyLevel(hashing(chains(17, 12, FEW_COPIES))),
    // length cap, nice length
    new SnappyLevel(paths(16, 32).withFinder(HASH_CHAIN)),
    new SnappyLevel(paths(16, 48)),
    new SnappyLevel(paths(32, 128)),
    new SnappyLevel(paths(64, 256)),
    new SnappyLevel(paths(64, 4096)),
  };

  /** The level with a number from 1 to 9. */
  static SnappyLevel of(int number) {
    return LEVELS[number - 1];
  }

  private static SearchSettings paths(int cap, int niceLength) {
    return searching(cap, POOL_MIB, new ParserSettings(1, cap, niceLength), 1, 1);
  }

  /** Makes an encoder whose copies reach at most so far back. */
  ElementEncoder newEncoder(int reach) {
    if (search == null) {
      return new QuickEncoder();
    }
    HashSettings hash = search.hash();
    if (hash != null) {
      HashSearch hashed = new HashSearch(reach, hash, reach > 2 * hash.reach());
      return new SearchingEncoder(hashed::start, hashed::parse);
    }
    MatchCollector collector =
        new MatchCollector(reach, search.finder(), search.parser().niceLength(), 0);
    ShortestPath path = new ShortestPath(search.finder().lengthCap());
    return new SearchingEncoder(
        collector::start, (stretch, out) -> path.parse(stretch, collector.collect(stretch), out));
  }

  /** The most heap that an encoder holds, for texts of at most this length. */
  long memory(int reach, int length) {
    if (search == null) {
      return QuickEncoder.MEMORY;
    }
    HashSettings hash = search.hash();
    FinderSettings finder = search.finder();
    long tables =
        hash != null
            ? HashSearch.memory(reach, hash)
            : MatchCollector.memory(reach, finder)
                + MatchCollector.gaps(reach, finder)
                + ShortestPath.MEMORY;
    return tables + SearchingEncoder.MEMORY + length;
  }
}
