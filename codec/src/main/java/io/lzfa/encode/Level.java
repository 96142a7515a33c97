package io.lzfa.encode;

import io.lzfa.block.Effort;
import io.lzfa.match.FinderKind;

/**
 * What a compression level chooses.
 *
 * @param hashBits the size of the hash parser's table; 0 where a finder and the shortest-path
 *     parser are used
 * @param ways the earlier positions that the hash parser weighs at each
 * @param lengthCap the longest match that the finder tracks
 * @param finderMemory the bytes of the automaton's pool
 * @param skipLength the finder passes over the middle of a repeat this long
 * @param arrivals the ways to reach a position that the shortest-path parser follows up
 * @param passes how often it parses each stretch
 */
public record Level(
    int window,
    int chunkSize,
    int hashBits,
    int ways,
    int lengthCap,
    long finderMemory,
    int skipLength,
    int arrivals,
    int passes,
    Effort effort) {
  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  private static final Level[] LEVELS = {
    hashing(512 * KIB, 4 * MIB, 16, 1, new Effort(0, 1, 0, false)),
    hashing(1024 * KIB, 8 * MIB, 17, 2, new Effort(1, 8, 0, false)),
    hashing(2048 * KIB, 8 * MIB, 18, 4, new Effort(3, 16, 0, false)),
    searching(2 * MIB, 8 * MIB, 16, 16, 128, 1, 1, new Effort(5, 16, 0, false)),
    searching(8 * MIB, 32 * MIB, 24, 48, 192, 1, 1, new Effort(8, 32, 1, false)),
    searching(16 * MIB, 32 * MIB, 32, 96, 256, 2, 1, new Effort(99, 48, 1, false)),
    searching(32 * MIB, 64 * MIB, 64, 192, 512, 3, 1, new Effort(99, 64, 2, false)),
    searching(32 * MIB, 64 * MIB, 128, 384, 1024, 4, 2, new Effort(99, 64, 3, false)),
    searching(64 * MIB, 128 * MIB, 128, 512, 1024, 4, 1, new Effort(99, 64, 0, true)),
  };

  /** The level with a number from 1 to 9. */
  public static Level of(int number) {
    return LEVELS[number - 1];
  }

  /** The search settings apply when the user asks a fast level for an exact finder. */
  private static Level hashing(int window, int chunkSize, int hashBits, int ways, Effort effort) {
    return new Level(window, chunkSize, hashBits, ways, 16, 16L * MIB, 128, 1, 1, effort);
  }

  private static Level searching(
      int window,
      int chunkSize,
      int cap,
      int poolMib,
      int skip,
      int arrivals,
      int passes,
      Effort effort) {
    return new Level(
        window, chunkSize, 0, 0, cap, (long) poolMib * MIB, skip, arrivals, passes, effort);
  }

  /** The finder that this level uses unless told otherwise. */
  public FinderKind finder() {
    return hashBits > 0 ? FinderKind.HASH : FinderKind.AUTOMATON;
  }
}
