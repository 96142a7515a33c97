package io.lzfa.format.lzfa.write;

/**
 * What a level chooses of the lzfa format; its search is in {@link SearchSettings}.
 *
 * @param shortSearches how many searches a {@link ShortStreamWriter} tries beside its hash parse
 */
public record LzfaLevel(int window, int chunkSize, Effort effort, int shortSearches) {
  private static final int KIB = 1 << 10;
  private static final int MIB = 1 << 20;

  private static final LzfaLevel[] LEVELS = {
    // window, chunk size; rules, tables, rounds, toll; short searches
    new LzfaLevel(512 * KIB, 4 * MIB, new Effort(0, 1, 0, 0), 0),
    new LzfaLevel(MIB, 8 * MIB, new Effort(0, 1, 0, 0), 0),
    new LzfaLevel(MIB, 8 * MIB, new Effort(1, 4, 0, 42), 0),
    new LzfaLevel(2 * MIB, 8 * MIB, new Effort(3, 6, 0, 20), 1),
    new LzfaLevel(4 * MIB, 16 * MIB, new Effort(3, 8, 0, 20), 1),
    new LzfaLevel(16 * MIB, 32 * MIB, new Effort(Effort.ALL_RULES, 12, 1, 6), 1),
    new LzfaLevel(16 * MIB, 64 * MIB, new Effort(Effort.ALL_RULES, 32, 1, 3), 2),
    new LzfaLevel(32 * MIB, 64 * MIB, new Effort(Effort.ALL_RULES, 48, 2, 2), 2),
    new LzfaLevel(64 * MIB, 128 * MIB, new Effort(Effort.ALL_RULES, 64, 3, 1), 2),
  };

  /** The level with a number from 1 to 9. */
  public static LzfaLevel of(int number) {
    return LEVELS[number - 1];
  }
}
