package io.lzfa.format.deflate;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;

/** What a level does. */
sealed interface DeflateLevel {
  /** The settings of a level from 1 to 9. */
  static DeflateLevel of(int level) {
    return switch (level) {
      // table bits, ways; tokens in a piece
      case 1 -> new Hashing(new HashSettings(15, 1), 4096);
      case 2 -> new Hashing(new HashSettings(16, 2), 2048);
      case 3 -> new Hashing(new HashSettings(16, 4), 1024);
      // finder, length cap; skip length, tokens in a piece; rounds, passes, smoothings
      case 4 -> new Searching(FinderKind.HASH_CHAIN, 16, 32, 512, 0, 0, 1);
      case 5 -> new Searching(FinderKind.HASH_CHAIN, 32, 64, 256, 1, 1, 1);
      case 6 -> new Searching(FinderKind.AUTOMATON, 32, 258, 128, 1, 2, 5);
      case 7 -> new Searching(FinderKind.AUTOMATON, 48, 258, 128, 2, 2, 5);
      case 8 -> new Searching(FinderKind.AUTOMATON, 64, 512, 128, 2, 4, 5);
      case 9 -> new Searching(FinderKind.AUTOMATON, 96, 1024, 64, 3, 5, 5);
      default -> throw new IllegalArgumentException("no level " + level);
    };
  }

  SegmentParser newParser(BlockCode code);

  /** The most heap that the parser holds. */
  long parserMemory();

  /** How many smoothed codes are tried for a block that is written. */
  int smoothings();

  /**
   * A level that parses once, straight from a hash table.
   *
   * @param pieceTokens how finely the ends of blocks are sought
   */
  record Hashing(HashSettings hash, int pieceTokens) implements DeflateLevel {
    @Override
    public SegmentParser newParser(BlockCode code) {
      return new HashingParser(this, code);
    }

    @Override
    public long parserMemory() {
      return HashingParser.memory(this);
    }

    @Override
    public int smoothings() {
      return 0;
    }
  }

  /**
   * A level that lists all matches and then seeks shortest paths.
   *
   * @param skipLength the finder passes over the middle of a match that reaches this far ahead
   * @param rounds how often the blocks are cut anew and improved, after the first parse
   * @param passes how often a round parses each block
   */
  record Searching(
      FinderKind kind,
      int lengthCap,
      int skipLength,
      int pieceTokens,
      int rounds,
      int passes,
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
