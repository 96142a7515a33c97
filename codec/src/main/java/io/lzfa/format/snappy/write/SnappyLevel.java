package io.lzfa.format.snappy.write;

import static io.lzfa.match.FinderKind.AUTOMATON;
import static io.lzfa.match.FinderKind.HASH_CHAIN;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Worths;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;

/** What a level does. */
sealed interface SnappyLevel {
  /** The settings of a level from 1 to 9. */
  static SnappyLevel of(int level) {
    return switch (level) {
      case 1 -> new Quick();
      case 2 -> new Hashing(HashSettings.pairs(15));
      case 3 -> new Hashing(HashSettings.chains(16, 3, Worths.FEW_COPIES));
      case 4 -> new Hashing(HashSettings.chains(17, 12, Worths.FEW_COPIES));
      // finder, length cap, skip length
      case 5 -> new Searching(HASH_CHAIN, 16, 32);
      case 6 -> new Searching(AUTOMATON, 16, 48);
      case 7 -> new Searching(AUTOMATON, 32, 128);
      case 8 -> new Searching(AUTOMATON, 64, 256);
      case 9 -> new Searching(AUTOMATON, 64, 4096);
      default -> throw new IllegalArgumentException("no level " + level);
    };
  }

  /** Makes an encoder whose copies reach at most so far back. */
  ElementEncoder newEncoder(int reach);

  /** The most heap that an encoder holds, for texts of at most this length. */
  long memory(int reach, int length);

  /** The level that is meant to be as fast as Snappy's own encoder. */
  record Quick() implements SnappyLevel {
    @Override
    public ElementEncoder newEncoder(int reach) {
      return new QuickEncoder();
    }

    @Override
    public long memory(int reach, int length) {
      return QuickEncoder.MEMORY;
    }
  }

  /** A level that takes the parse of the engine's hash search. */
  record Hashing(HashSettings hash) implements SnappyLevel {
    @Override
    public ElementEncoder newEncoder(int reach) {
      HashSearch search = new HashSearch(reach, hash, reach > 2 * hash.reach());
      return new SearchingEncoder(search::start, search::parse);
    }

    @Override
    public long memory(int reach, int length) {
      return HashSearch.memory(reach, hash) + SearchingEncoder.MEMORY + length;
    }
  }

  /**
   * A level that lists all matches and takes the shortest path.
   *
   * @param skipLength the finder passes over the middle of a match that reaches this far ahead
   */
  record Searching(FinderKind kind, int lengthCap, int skipLength) implements SnappyLevel {
    /** A window of up to 1 MiB never fills it. */
    private static final long POOL = 96 << 20;

    private FinderSettings finder() {
      return new FinderSettings(kind, lengthCap, POOL);
    }

    @Override
    public ElementEncoder newEncoder(int reach) {
      MatchCollector collector = new MatchCollector(reach, finder(), skipLength, 0);
      ShortestPath path = new ShortestPath(lengthCap);
      return new SearchingEncoder(
          collector::start, (stretch, out) -> path.parse(stretch, collector.collect(stretch), out));
    }

    @Override
    public long memory(int reach, int length) {
      long search = MatchCollector.memory(reach, finder()) + MatchCollector.gaps(reach, finder());
      return search + ShortestPath.MEMORY + SearchingEncoder.MEMORY + length;
    }
  }
}
