package io.lzfa.format.zstd.write;

/**
 * What a level chooses of the Zstandard format; its search is in {@link ZstdSearch}.
 *
 * @param history how much of the text before a chunk is searched in full
 * @param span how much is parsed before it is cut into blocks
 * @param cell how far apart the places are at which a block may end; 0 for blocks of the most size
 * @param thorough whether the depths of trees and the sizes of tables are searched, not guessed
 */
public record ZstdLevel(
    int window, int chunkSize, int history, int span, int cell, boolean thorough) {
  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  private static final ZstdLevel[] LEVELS = {
    new ZstdLevel(512 * KIB, 4 * MIB, 128 * KIB, 128 * KIB, 0, false),
    new ZstdLevel(2 * MIB, 8 * MIB, 512 * KIB, 128 * KIB, 0, false),
    new ZstdLevel(2 * MIB, 8 * MIB, 512 * KIB, 256 * KIB, 16 * KIB, false),
    new ZstdLevel(4 * MIB, 16 * MIB, MIB, 512 * KIB, 16 * KIB, true),
    new ZstdLevel(4 * MIB, 16 * MIB, MIB, 512 * KIB, 8 * KIB, true),
    new ZstdLevel(8 * MIB, 32 * MIB, 4 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(8 * MIB, 64 * MIB, 8 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(8 * MIB, 64 * MIB, 8 * MIB, MIB, 2 * KIB, true),
    new ZstdLevel(8 * MIB, 64 * MIB, 8 * MIB, MIB, KIB, true),
  };

  /** The level with a number from 1 to 9. */
  public static ZstdLevel of(int number) {
    return LEVELS[number - 1];
  }
}
