package io.lzfa.format.zstd.write;

import static io.lzfa.parse.HashSettings.chains;
import static io.lzfa.parse.HashSettings.doubleHash;
import static io.lzfa.parse.HashSettings.greedy;
import static io.lzfa.parse.HashSettings.pairs;
import static io.lzfa.parse.HashSettings.rows;
import static io.lzfa.parse.Worths.DEAR_LITERALS;
import static io.lzfa.searching.SearchSettings.hashing;
import static io.lzfa.searching.SearchSettings.searching;
import static io.lzfa.searching.SearchSettings.sparse;

import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.SearchSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a level does for Zstandard. With no contexts to gain from, the format needs its long matches
 * weighed, so the nice lengths are high. A pass after the first parses whole blocks.
 *
 * @param history how much of the text before a chunk is searched in full
 * @param backlog how much is parsed before it is cut into blocks
 * @param cutSpacing how far apart the places are at which a block may end; 0 for blocks of the most
 *     size
 * @param thorough whether the depths of trees and the sizes of tables are searched, not guessed
 */
public record ZstdLevel(
    SearchSettings search, int window, int history, int backlog, int cutSpacing, boolean thorough) {
  public static final int MIN_ZSTD_LEVEL = -(1 << 17);
  public static final int MAX_ZSTD_LEVEL = 22;

  private static final int K = 1 << 10;
  private static final int M = 1 << 20;

  // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
  private static final SearchSettings QUICK = searching(16, 40, new ParserSettings(1, 2, 48), 1, 1);
  private static final SearchSettings BRISK =
      searching(16, 64, new ParserSettings(1, 3, 128), 1, 2);
  private static final SearchSettings USUAL =
      searching(24, 136, new ParserSettings(1, 5, 300), 1, 2);
  private static final SearchSettings DEEP =
      searching(64, 192, new ParserSettings(2, 12, 512), 1, 2);
  private static final SearchSettings TWICE =
      searching(128, 256, new ParserSettings(3, 24, 1000), 2, 2);
  private static final SearchSettings UTMOST =
      searching(255, 320, new ParserSettings(6, 64, 1000), 2, 2);
  private static final SearchSettings SPARSE = sparse(rows(21, 32), new ParserSettings(1, 2, 96));

  private static final ZstdLevel[] LEVELS = {
    new ZstdLevel(hashing(greedy(16)), 512 * K, 128 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(doubleHash(18, 4)), 2 * M, 512 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(pairs(18)), 2 * M, 512 * K, 256 * K, 16 * K, false),
    new ZstdLevel(chained(20, 6), 4 * M, M, 128 * K, 16 * K, true),
    new ZstdLevel(QUICK, 4 * M, M, 512 * K, 8 * K, true),
    new ZstdLevel(USUAL, 8 * M, 4 * M, M, 2 * K, true),
    new ZstdLevel(DEEP, 8 * M, 8 * M, M, 2 * K, true),
    new ZstdLevel(TWICE, 8 * M, 8 * M, M, 2 * K, true),
    new ZstdLevel(UTMOST, 8 * M, 8 * M, M, K, true),
  };

  /** zstd's levels 1 to 22, with its windows. */
  private static final ZstdLevel[] ZSTD_LEVELS = {
    new ZstdLevel(hashing(greedy(14)), 512 * K, 128 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(greedy(16)), M, 256 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(doubleHash(18, 1).withPageBits(17)), 2 * M, 512 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(doubleHash(19, 4)), 2 * M, 512 * K, 128 * K, 0, false),
    new ZstdLevel(hashing(pairs(18, DEAR_LITERALS)), 2 * M, 512 * K, 128 * K, 0, false),
    new ZstdLevel(chained(19, 2), 2 * M, 512 * K, 128 * K, 0, false),
    new ZstdLevel(chained(19, 3), 2 * M, 512 * K, 256 * K, 32 * K, false),
    new ZstdLevel(chained(20, 3), 2 * M, M, 256 * K, 32 * K, false),
    new ZstdLevel(
        hashing(chains(20, 4, DEAR_LITERALS).withPageBits(18)), 4 * M, M, 256 * K, 32 * K, false),
    new ZstdLevel(chained(21, 8), 4 * M, 2 * M, 512 * K, 16 * K, true),
    new ZstdLevel(chained(21, 16), 4 * M, 2 * M, 512 * K, 16 * K, true),
    new ZstdLevel(SPARSE, 4 * M, 2 * M, 512 * K, 8 * K, true),
    new ZstdLevel(QUICK, 4 * M, 2 * M, 512 * K, 8 * K, true),
    new ZstdLevel(QUICK, 4 * M, 2 * M, 512 * K, 4 * K, true),
    new ZstdLevel(BRISK, 4 * M, 2 * M, 512 * K, 4 * K, true),
    new ZstdLevel(BRISK, 4 * M, 4 * M, M, 2 * K, true),
    new ZstdLevel(BRISK, 8 * M, 4 * M, M, 2 * K, true),
    new ZstdLevel(USUAL, 8 * M, 4 * M, M, 4 * K, true),
    LEVELS[5],
    new ZstdLevel(DEEP, 32 * M, 8 * M, M, 2 * K, true),
    new ZstdLevel(DEEP, 64 * M, 8 * M, M, 2 * K, true),
    new ZstdLevel(TWICE, 128 * M, 8 * M, M, 2 * K, true),
  };

  /** For each of our levels but the last, the highest of zstd's that is nearest to it. */
  private static final int[] HIGHEST_NEAR = {2, 4, 7, 11, 15, 19, 21, 22};

  /** A longer step would leave a stretch with hardly a look. */
  private static final int MAX_STEP = 1 << 12;

  /** The level with a number from 1 to 9. */
  public static ZstdLevel of(int number) {
    return LEVELS[number - 1];
  }

  /** The level that stands for one of zstd's other than 0. Those below it pass positions over. */
  public static ZstdLevel ofZstd(int number) {
    if (number > 0) {
      return ZSTD_LEVELS[number - 1];
    }
    SearchSettings search = hashing(greedy(13, Math.min(MAX_STEP, 2 - number)));
    return new ZstdLevel(search, 512 * K, 32 * K, 128 * K, 0, false);
  }

  /** The number of our level that is nearest to one of zstd's. */
  public static int nearestTo(int zstdLevel) {
    int number = 1;
    while (zstdLevel > HIGHEST_NEAR[number - 1]) {
      number++;
    }
    return number;
  }

  private static SearchSettings chained(int tableBits, int depth) {
    return hashing(chains(tableBits, depth, DEAR_LITERALS));
  }

  /**
   * This level as it is for a short stream without a dictionary, if it differs. There a longer cap
   * finds little more, and the sparse search misses the short matches on which such a stream lives.
   */
  @SuppressWarnings("ReferenceEquality") // A record's own equals is slow to link at start-up.
  @Nullable ZstdLevel forShortStreams() {
    boolean differs = search == USUAL || search == SPARSE;
    return differs ? new ZstdLevel(BRISK, window, history, backlog, cutSpacing, thorough) : null;
  }

  /** Enough that taking in the history adds little to a chunk's time. */
  int chunkSize() {
    return Math.max(8 * history, window > 8 * M ? 2 * window : Math.max(4 * window, 4 * M));
  }
}
