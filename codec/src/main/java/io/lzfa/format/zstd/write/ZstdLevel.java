package io.lzfa.format.zstd.write;

import static io.lzfa.parse.HashSettings.doubleHash;
import static io.lzfa.parse.HashSettings.greedy;
import static io.lzfa.parse.HashSettings.pairs;
import static io.lzfa.parse.HashSettings.rows;
import static io.lzfa.searching.SearchSettings.hashing;
import static io.lzfa.searching.SearchSettings.searching;

import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.SearchSettings;

/**
 * What a level does for Zstandard. With no contexts to gain from, the format needs its long matches
 * weighed, so the nice lengths are high. A pass after the first parses whole blocks.
 *
 * @param history how much of the text before a chunk is searched in full
 * @param span how much is parsed before it is cut into blocks
 * @param cell how far apart the places are at which a block may end; 0 for blocks of the most size
 * @param thorough whether the depths of trees and the sizes of tables are searched, not guessed
 */
public record ZstdLevel(
    SearchSettings search,
    int window,
    int chunkSize,
    int history,
    int span,
    int cell,
    boolean thorough) {
  public static final int MIN_ZSTD_LEVEL = -(1 << 17);
  public static final int MAX_ZSTD_LEVEL = 22;

  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
  private static final SearchSettings[] SEARCHES = {
    searching(16, 40, new ParserSettings(1, 2, 48), 1, 1),
    searching(24, 136, new ParserSettings(1, 5, 300), 1, 2),
    searching(64, 192, new ParserSettings(2, 12, 512), 1, 2),
    searching(128, 256, new ParserSettings(3, 24, 1000), 2, 2),
    searching(255, 320, new ParserSettings(6, 64, 1000), 2, 2),
  };

  private static final ZstdLevel[] LEVELS = {
    new ZstdLevel(hashing(greedy(16)), 512 * KIB, 4 * MIB, 128 * KIB, 128 * KIB, 0, false),
    new ZstdLevel(hashing(doubleHash(18)), 2 * MIB, 8 * MIB, 512 * KIB, 128 * KIB, 0, false),
    new ZstdLevel(hashing(pairs(18)), 2 * MIB, 8 * MIB, 512 * KIB, 256 * KIB, 16 * KIB, false),
    new ZstdLevel(hashing(rows(20, 32)), 4 * MIB, 16 * MIB, MIB, 512 * KIB, 16 * KIB, true),
    new ZstdLevel(SEARCHES[0], 4 * MIB, 16 * MIB, MIB, 512 * KIB, 8 * KIB, true),
    new ZstdLevel(SEARCHES[1], 8 * MIB, 32 * MIB, 4 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(SEARCHES[2], 8 * MIB, 64 * MIB, 8 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(SEARCHES[3], 8 * MIB, 64 * MIB, 8 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(SEARCHES[4], 8 * MIB, 64 * MIB, 8 * MIB, MIB, KIB, true),
  };

  /** The level with a number from 1 to 9. */
  public static ZstdLevel of(int number) {
    return LEVELS[number - 1];
  }

  /** The number of our level that is nearest to one of zstd's. */
  public static int nearestTo(int zstdLevel) {
    return zstdLevel <= 2
        ? 1
        : zstdLevel <= 4
            ? 2
            : zstdLevel <= 7
                ? 3
                : zstdLevel <= 11 ? 4 : zstdLevel <= 15 ? 5 : zstdLevel <= 19 ? 6 : 7;
  }

  /** The level that stands for one of zstd's. */
  public static ZstdLevel ofZstd(int number) {
    return of(nearestTo(number));
  }
}
