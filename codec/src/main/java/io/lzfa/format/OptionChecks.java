package io.lzfa.format;

/**
 * The ranges that the options of all formats share. Each check returns the value that a user chose,
 * or throws an {@link IllegalArgumentException} that gives the range.
 */
public final class OptionChecks {
  private static final int LEVELS = 9;
  private static final int KIB = 1 << 10;

  private OptionChecks() {}

  public static int level(int level) {
    return level(level, "");
  }

  /** The same, with advice at the end of the message. */
  public static int level(int level, String advice) {
    if (level < 1 || level > LEVELS) {
      throw new IllegalArgumentException("the level must be 1 to 9, not " + level + advice);
    }
    return level;
  }

  /** A power of two from 1 KiB to {@code most}, which is whole mebibytes. */
  public static int window(int bytes, int most) {
    if (bytes < KIB || bytes > most || Integer.bitCount(bytes) != 1) {
      throw new IllegalArgumentException(
          "the window must be a power of two from 1 KiB to " + (most >> 20) + " MiB, not " + bytes);
    }
    return bytes;
  }

  public static int chunkSize(int bytes) {
    if (bytes < KIB || bytes > KIB * KIB * KIB) {
      throw new IllegalArgumentException("the chunk size must be 1 KiB to 1 GiB, not " + bytes);
    }
    return bytes;
  }
}
