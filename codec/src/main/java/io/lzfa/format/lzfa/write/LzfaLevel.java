package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.write.Effort.ALL_RULES;
import static io.lzfa.parse.HashSettings.chains;
import static io.lzfa.parse.HashSettings.greedy;
import static io.lzfa.parse.HashSettings.pairs;
import static io.lzfa.parse.HashSettings.rows;
import static io.lzfa.parse.Worths.FEW_COPIES;
import static io.lzfa.searching.SearchSettings.hashing;
import static io.lzfa.searching.SearchSettings.searching;
import static io.lzfa.searching.SearchSettings.sparse;

import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.SearchSettings;

/**
 * What a level does for the lzfa format.
 *
 * @param shortSearches how many searches a {@link ShortBlockMaker} tries beside its hash parse
 */
public record LzfaLevel(
    SearchSettings search, int window, int chunkSize, Effort effort, int shortSearches) {
  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  private static final SearchSettings[] SEARCHES = {
    // arrivals, starts, nice length
    sparse(rows(21, 32), new ParserSettings(1, 2, 96)),
    // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
    searching(18, 96, new ParserSettings(1, 2, 200), 1, 2),
    searching(48, 192, new ParserSettings(2, 6, 256), 1, 4),
    searching(96, 320, new ParserSettings(3, 12, 512), 1, 4),
    searching(96, 512, new ParserSettings(4, 8, 1000), 2, 4),
  };

  private static final LzfaLevel[] LEVELS = {
    // search; window, chunk size; rules, tables, rounds, toll; short searches
    new LzfaLevel(hashing(greedy(16)), 512 * KIB, 4 * MIB, new Effort(0, 1, 0, 0), 0),
    new LzfaLevel(hashing(pairs(17)), MIB, 8 * MIB, new Effort(0, 1, 0, 0), 0),
    new LzfaLevel(hashing(pairs(18)), MIB, 8 * MIB, new Effort(1, 4, 0, 42), 0),
    new LzfaLevel(hashing(chains(20, 6, FEW_COPIES)), 2 * MIB, 8 * MIB, new Effort(3, 6, 0, 20), 1),
    new LzfaLevel(SEARCHES[0], 4 * MIB, 16 * MIB, new Effort(3, 8, 0, 20), 1),
    new LzfaLevel(SEARCHES[1], 16 * MIB, 32 * MIB, new Effort(ALL_RULES, 12, 1, 6), 1),
    new LzfaLevel(SEARCHES[2], 16 * MIB, 64 * MIB, new Effort(ALL_RULES, 32, 1, 3), 2),
    new LzfaLevel(SEARCHES[3], 32 * MIB, 64 * MIB, new Effort(ALL_RULES, 48, 2, 2), 2),
    new LzfaLevel(SEARCHES[4], 64 * MIB, 128 * MIB, new Effort(ALL_RULES, 64, 3, 1), 2),
  };

  /** The level with a number from 1 to 9. */
  public static LzfaLevel of(int number) {
    return LEVELS[number - 1];
  }

  /** This level with another search. */
  public LzfaLevel with(SearchSettings other) {
    return new LzfaLevel(other, window, chunkSize, effort, shortSearches);
  }
}
