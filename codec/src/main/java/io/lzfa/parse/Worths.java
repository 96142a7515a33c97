package io.lzfa.parse;

/**
 * Rough prices in bits, by which a {@link LazyParser} weighs matches.
 *
 * @param perByte what a match saves for each of its bytes
 * @param copy what it costs beside the bits of a new distance
 * @param repeat what it costs with the last distance
 * @param delay what a match must gain by starting a byte later
 */
public record Worths(int perByte, int copy, int repeat, int delay) {
  /** For formats whose literals have contexts, or whose readers gain much by fewer copies. */
  public static final Worths FEW_COPIES = new Worths(5, 10, 10, 3);

  /** For the smallest output where all literals share one prefix code. */
  public static final Worths DEAR_LITERALS = new Worths(6, 7, 9, 1);

  int newDistance(int distance) {
    return copy + Integer.SIZE - Integer.numberOfLeadingZeros(distance);
  }
}
