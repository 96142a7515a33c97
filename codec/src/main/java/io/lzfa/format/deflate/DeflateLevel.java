package io.lzfa.format.deflate;

import static io.lzfa.match.FinderKind.AUTOMATON;
import static io.lzfa.match.FinderKind.HASH_CHAIN;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;

/** What a level does. */
sealed interface DeflateLevel {
  /** The settings of a level from 1 to 9. */
  static DeflateLevel of(int level) {
    return switch (level) {
      // table bits; tokens in a piece, smoothings
      case 1 -> new Hashing(HashSettings.greedy(15), 4096, 0);
      // depth, lazy below; tokens in a piece, smoothings
      case 2 -> new Lazy(4, 8, 2048, 0);
      case 3 -> new Lazy(20, 32, 1024, 0);
      case 4 -> new Lazy(96, 258, 256, 1);
      // finder, length cap, skip length; margin, rounds, restarts, exact cuts; as above
      case 5 -> new Searching(HASH_CHAIN, 32, 48, 2, 1, 0, false, 512, 1);
      case 6 -> new Searching(AUTOMATON, 64, 128, 4, 1, 0, false, 256, 2);
      case 7 -> new Searching(AUTOMATON, 64, 258, 5, 2, 1, false, 128, 3);
      case 8 -> new Searching(AUTOMATON, 80, 258, 6, 2, 2, true, 128, 5);
      case 9 -> new Searching(AUTOMATON, 96, 258, 7, 2, 3, true, 64, 5);
      default -> throw new IllegalArgumentException("no level " + level);
    };
  }

  SegmentParser newParser(BlockCode code);

  /** The most heap that the parser holds. */
  long parserMemory();

  /** How finely the ends of blocks are sought. */
  int pieceTokens();

  /** How many smoothed codes are tried for a block that is written. */
  int smoothings();

  /** A level that takes the parse of the engine's hash search. */
  record Hashing(HashSettings hash, int pieceTokens, int smoothings) implements DeflateLevel {
    @Override
    public SegmentParser newParser(BlockCode code) {
      return new HashingParser(this, code);
    }

    @Override
    public long parserMemory() {
      return HashingParser.memory(this);
    }
  }

  /**
   * A level that parses once, from hash chains.
   *
   * @param depth how many positions of a chain it weighs
   * @param lazyBelow a shorter copy waits for a look at the next byte
   */
  record Lazy(int depth, int lazyBelow, int pieceTokens, int smoothings) implements DeflateLevel {
    @Override
    public SegmentParser newParser(BlockCode code) {
      return new LazyParser(this, code);
    }

    @Override
    public long parserMemory() {
      return LazyParser.MEMORY;
    }
  }

  /**
   * A level that lists all matches and then seeks shortest paths.
   *
   * @param skipLength the finder passes over the middle of a match that reaches this far ahead
   * @param margin a token stays in the lattice if taking it would lose at most so many bits
   * @param rounds how often the blocks are parsed anew and their ends moved
   * @param restarts how often a round starts a block again from disturbed prices
   * @param exactCuts whether real sizes, and not estimates, decide where blocks end
   */
  record Searching(
      FinderKind kind,
      int lengthCap,
      int skipLength,
      int margin,
      int rounds,
      int restarts,
      boolean exactCuts,
      int pieceTokens,
      int smoothings)
      implements DeflateLevel {
    /** More than the automaton needs for a window of 32 KiB. */
    private static final int POOL = 4 << 20;

    FinderSettings finder() {
      return new FinderSettings(kind, lengthCap, POOL);
    }

    @Override
    public SegmentParser newParser(BlockCode code) {
      return new SearchingParser(this, code);
    }

    @Override
    public long parserMemory() {
      return SearchingParser.memory(this);
    }
  }
}
