package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.write.Effort.ALL_RULES;

import io.lzfa.match.FinderKind;
import io.lzfa.parse.ParserSettings;

/**
 * What a compression level chooses. The fast levels have search settings too, for users who ask
 * them for an exact finder.
 *
 * @param hashBits the size of the hash parser's table; 0 where a finder and the shortest-path
 *     parser are used
 * @param ways how many earlier positions the hash parser weighs at each
 * @param lengthCap the longest match that the finder tracks
 * @param finderMemory the bytes of the automaton's pool
 * @param passes how often each stretch is parsed
 * @param firstPasses the same for a chunk's first stretch, whose first prices are mere guesses.
 *     Four save a small file under 1% more than two, and nearly double its time.
 */
public record Level(
    int window,
    int chunkSize,
    int hashBits,
    int ways,
    int lengthCap,
    long finderMemory,
    ParserSettings breadth,
    int passes,
    int firstPasses,
    Effort effort) {
  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  // ParserSettings is (arrivals, starts, nice length); effort is (rules, tables, rounds, haste).
  private static final Level[] LEVELS = {
    // window, chunk, hash bits, ways
    hashing(512 * KIB, 4 * MIB, 16, 1, new Effort(0, 1, 0, 0)),
    hashing(MIB, 8 * MIB, 17, 2, new Effort(0, 1, 0, 0)),
    hashing(MIB, 8 * MIB, 18, 4, new Effort(1, 4, 0, 38)),
    // window, chunk, cap and pool in MiB, passes, first passes
    searching(2, 8, 16, 16, 1, 2, new ParserSettings(1, 1, 24), new Effort(3, 6, 0, 8)),
    searching(4, 16, 16, 40, 1, 2, new ParserSettings(1, 2, 36), new Effort(5, 8, 0, 8)),
    searching(16, 32, 18, 96, 1, 2, new ParserSettings(1, 3, 48), new Effort(ALL_RULES, 8, 1, 8)),
    searching(
        16, 64, 48, 192, 1, 4, new ParserSettings(2, 6, 128), new Effort(ALL_RULES, 32, 1, 3)),
    searching(
        32, 64, 96, 320, 1, 4, new ParserSettings(3, 12, 256), new Effort(ALL_RULES, 48, 2, 2)),
    searching(
        64, 128, 96, 512, 2, 4, new ParserSettings(3, 12, 256), new Effort(ALL_RULES, 64, 3, 1)),
  };

  /** The level with a number from 1 to 9. */
  public static Level of(int number) {
    return LEVELS[number - 1];
  }

  private static Level hashing(int window, int chunkSize, int hashBits, int ways, Effort effort) {
    return new Level(
        window,
        chunkSize,
        hashBits,
        ways,
        16,
        16L * MIB,
        new ParserSettings(1, 1, 24),
        1,
        2,
        effort);
  }

  private static Level searching(
      int window,
      int chunkSize,
      int cap,
      long pool,
      int passes,
      int firstPasses,
      ParserSettings breadth,
      Effort effort) {
    return new Level(
        window * MIB, chunkSize * MIB, 0, 0, cap, pool * MIB, breadth, passes, firstPasses, effort);
  }

  /** The finder that this level uses unless told otherwise. */
  public FinderKind finder() {
    return hashBits > 0 ? FinderKind.HASH : FinderKind.AUTOMATON;
  }
}
