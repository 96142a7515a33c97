package io.lzfa.format.brotli.spec;

/** The alphabet that joins a command's insert length code and copy length code (section 5). */
public final class CommandCode {
  public static final int ALPHABET = 704;

  /** There are so many insert length codes, and as many copy length codes. */
  public static final int LENGTH_CODES = 24;

  /** The symbols below this imply the last distance, and no distance symbol follows them. */
  public static final int IMPLYING = 128;

  /**
   * The group of 64 symbols for each third of the insert codes and each third of the copy codes.
   */
  private static final int[] GROUPS = {2, 3, 6, 4, 5, 8, 7, 9, 10};

  private static final int[] INSERT_THIRDS = {0, 0, 0, 0, 1, 1, 0, 2, 1, 2, 2};
  private static final int[] COPY_THIRDS = {0, 1, 0, 1, 0, 1, 2, 0, 2, 1, 2};

  private CommandCode() {}

  /** The symbol of a command whose distance is written. */
  public static int symbol(int insertCode, int copyCode) {
    return GROUPS[3 * (insertCode >> 3) + (copyCode >> 3)] << 6
        | (insertCode & 7) << 3
        | (copyCode & 7);
  }

  /** Whether a symbol with these lengths can imply the last distance. */
  public static boolean canImply(int insertCode, int copyCode) {
    return insertCode < 8 && copyCode < 16;
  }

  public static int implyingSymbol(int insertCode, int copyCode) {
    return symbol(insertCode, copyCode) - IMPLYING;
  }

  public static int insertCode(int symbol) {
    return INSERT_THIRDS[symbol >> 6] << 3 | (symbol >> 3 & 7);
  }

  public static int copyCode(int symbol) {
    return COPY_THIRDS[symbol >> 6] << 3 | (symbol & 7);
  }
}
