package io.lzfa.format.lzfa.spec;

/** The sizes that bound a block. */
public final class BlockLimits {
  /** The most content in one block. */
  public static final int MAX_CONTENT = 1 << 20;

  /** A payload is at most this much longer than its content. */
  public static final int MAX_EXPANSION = 8;

  /** The smallest window. */
  public static final int MIN_WINDOW = 1 << 10;

  /** The largest window, and the largest dictionary. */
  public static final int MAX_WINDOW = 1 << 29;

  private BlockLimits() {}
}
