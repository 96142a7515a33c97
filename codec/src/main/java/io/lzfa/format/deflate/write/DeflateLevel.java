package io.lzfa.format.deflate.write;

import static io.lzfa.match.FinderKind.AUTOMATON;
import static io.lzfa.match.FinderKind.HASH_CHAIN;
import static io.lzfa.searching.SearchSettings.hashing;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.SearchSettings;

/**
 * What a level does for Deflate.
 *
 * @param search with no hash parser and no passes, a {@link ChainTokenMaker} weighs so many starts
 *     and puts off a copy below the nice length. Otherwise each pass parses the blocks anew and
 *     moves their ends, and the finder skips the middle of a match that goes on for the nice length
 * @param margin a token stays in the lattice if taking it would lose at most so many bits
 * @param restarts how often a pass starts a block again from disturbed prices
 * @param exactCuts whether real sizes, and not estimates, decide where blocks end
 * @param cutSpacing how many tokens apart the ends of blocks are first tried
 * @param smoothings how many smoothed codes are tried for a block that is written
 */
record DeflateLevel(
    SearchSettings search,
    int margin,
    int restarts,
    boolean exactCuts,
    int cutSpacing,
    int smoothings) {
  /** More than the automaton needs for a window of 32 KiB. */
  private static final int POOL = 4 << 20;

  private static final DeflateLevel[] LEVELS = {
    // search; margin, restarts, exact cuts, cut spacing, smoothings
    new DeflateLevel(hashing(HashSettings.doubleHash(15, 2)), 0, 0, false, 4096, 0),
    // starts, nice length
    new DeflateLevel(lazy(4, 8), 0, 0, false, 2048, 0),
    new DeflateLevel(lazy(20, 32), 0, 0, false, 1024, 0),
    new DeflateLevel(lazy(96, 258), 0, 0, false, 256, 1),
    // finder, length cap, nice length, passes
    new DeflateLevel(paths(HASH_CHAIN, 32, 48, 1), 2, 0, false, 512, 1),
    new DeflateLevel(paths(AUTOMATON, 64, 128, 1), 4, 0, false, 256, 2),
    new DeflateLevel(paths(AUTOMATON, 64, 258, 2), 5, 1, false, 128, 3),
    new DeflateLevel(paths(AUTOMATON, 80, 258, 2), 6, 2, true, 128, 5),
    new DeflateLevel(paths(AUTOMATON, 96, 258, 2), 7, 3, true, 64, 5),
  };

  /** The level with a number from 1 to 9. */
  static DeflateLevel of(int number) {
    return LEVELS[number - 1];
  }

  private static SearchSettings lazy(int starts, int niceLength) {
    return search(HASH_CHAIN, Alphabet.MAX_LENGTH, new ParserSettings(1, starts, niceLength), 0);
  }

  private static SearchSettings paths(FinderKind kind, int cap, int niceLength, int passes) {
    return search(kind, cap, new ParserSettings(1, cap, niceLength), passes);
  }

  private static SearchSettings search(
      FinderKind kind, int cap, ParserSettings parser, int passes) {
    return new SearchSettings(
        null, false, new FinderSettings(kind, cap, POOL), parser, passes, passes);
  }

  /** Whether a finder lists the matches for shortest paths. */
  boolean isThorough() {
    return search.hash() == null && search.passes() > 0;
  }
}
