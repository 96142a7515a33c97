package io.lzfa.format.brotli;

import static io.lzfa.parse.HashSettings.chains;
import static io.lzfa.parse.HashSettings.doubleHash;
import static io.lzfa.parse.HashSettings.pairs;
import static io.lzfa.parse.Worths.FEW_COPIES;
import static io.lzfa.searching.SearchSettings.hashing;
import static io.lzfa.searching.SearchSettings.searching;

import io.lzfa.format.brotli.write.Effort;
import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.SearchSettings;

/**
 * What a level does for Brotli.
 *
 * @param search its passes are those of a chunk's early stretches; the later ones are parsed once
 * @param skipLength the finder passes over the middle of a match that goes on for so long
 * @param wordLength no word of the static dictionary is sought where the window has a match this
 *     long. A hash level seeks them among its literals, unless this is 0
 * @param tails whether words are also sought without their first bytes
 * @param symbols a meta-block has at most so many literals and copies. More block types make use of
 *     longer ones
 */
public record BrotliLevel(
    SearchSettings search,
    int skipLength,
    int wordLength,
    boolean tails,
    int symbols,
    Effort effort) {
  private static final int FEW = 128 << 10;
  private static final int MANY = 1 << 20;

  // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
  private static final SearchSettings[] SEARCHES = {
    searching(20, 96, new ParserSettings(1, 2, 48), 1, 2),
    searching(32, 128, new ParserSettings(2, 3, 96), 1, 3),
    searching(64, 160, new ParserSettings(2, 4, 192), 1, 4),
    searching(96, 160, new ParserSettings(3, 8, 288), 2, 4),
  };

  private static final BrotliLevel[] LEVELS = {
    // search; skip length, word length, tails, symbols;
    // types, codes, cuts, cuts with contexts, step bits, tries
    new BrotliLevel(hashing(doubleHash(16, 2)), 0, 0, false, FEW, new Effort(1, 1, 0, 0, 0, 0)),
    new BrotliLevel(hashing(pairs(17)), 0, 0, false, FEW, new Effort(1, 8, 0, 0, 0, 0)),
    new BrotliLevel(hashing(pairs(17)), 0, 4, false, FEW, new Effort(1, 16, 0, 0, 0, 0)),
    new BrotliLevel(hashing(pairs(18)), 0, 4, false, FEW, new Effort(1, 32, 0, 0, 0, 0)),
    new BrotliLevel(
        hashing(chains(20, 4, FEW_COPIES)), 0, 4, false, MANY / 2, new Effort(16, 64, 1, 0, 3, 1)),
    new BrotliLevel(SEARCHES[0], 32, 8, false, MANY, new Effort(24, 64, 2, 0, 2, 1)),
    new BrotliLevel(SEARCHES[1], 64, 12, false, MANY, new Effort(32, 128, 3, 1, 1, 2)),
    new BrotliLevel(SEARCHES[2], 96, 16, true, MANY, new Effort(48, 192, 3, 1, 0, 4)),
    new BrotliLevel(SEARCHES[3], 160, 16, true, MANY, new Effort(64, 256, 4, 2, 0, 6)),
  };

  /** The level with a number from 1 to 9. */
  public static BrotliLevel of(int number) {
    return LEVELS[number - 1];
  }
}
