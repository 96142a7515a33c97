package io.lzfa.format.snappy.spec;

/**
 * The elements of a raw block, which follow its content's length. Each starts with a tag.
 *
 * <pre>
 * bits 7..2                          1..0  then
 * length - 1, or 59 + its own bytes  0     those bytes, and the literals
 * distance's top 3 bits, length - 4  1     the distance's low byte
 * length - 1                         2     2 bytes of distance
 * length - 1                         3     4 bytes of distance
 * </pre>
 */
public final class Elements {
  public static final int LITERALS = 0;
  public static final int SHORT_COPY = 1;
  public static final int COPY = 2;
  public static final int FAR_COPY = 3;

  /** The most literals whose number fits the tag. */
  public static final int MAX_TAG_LITERALS = 60;

  public static final int MIN_SHORT_LENGTH = 4;
  public static final int MAX_SHORT_LENGTH = 11;
  public static final int MAX_SHORT_DISTANCE = 2047;
  public static final int MAX_LENGTH = 64;
  public static final int MAX_DISTANCE = 65_535;

  /** The most bytes of the content's length, at seven bits each. */
  public static final int MAX_PREAMBLE = 5;

  private Elements() {}

  /** The most content that elements of so many bytes can stand for. */
  public static long maxContent(long bytes) {
    return bytes * MAX_LENGTH / 3;
  }
}
