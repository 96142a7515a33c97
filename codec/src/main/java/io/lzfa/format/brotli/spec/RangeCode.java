package io.lzfa.format.brotli.spec;

import java.util.Arrays;

/**
 * A number as a code for its range, and extra bits for its place there (sections 5 and 6). It is a
 * record because the JIT takes a constant record's arrays for constants.
 *
 * @param codes the code of each number up to the first of the last range
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RangeCode(int[] extraBits, int[] bases, byte[] codes) {
  public static final RangeCode INSERT_LENGTH =
      of(0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 14, 24);
  public static final RangeCode COPY_LENGTH =
      of(2, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 24);
  public static final RangeCode BLOCK_COUNT =
      of(1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 13, 24);

  private static RangeCode of(int least, int... extraBits) {
    int[] bases = new int[extraBits.length];
    bases[0] = least;
    for (int code = 1; code < bases.length; code++) {
      bases[code] = bases[code - 1] + (1 << extraBits[code - 1]);
    }
    byte[] codes = new byte[bases[bases.length - 1] + 1];
    for (int code = 0; code < bases.length; code++) {
      int end = Math.min(codes.length, bases[code] + (1 << extraBits[code]));
      Arrays.fill(codes, bases[code], end, (byte) code);
    }
    return new RangeCode(extraBits, bases, codes);
  }

  /** The number of codes. */
  public int size() {
    return bases.length;
  }

  public int code(int number) {
    return codes[Math.min(number, codes.length - 1)];
  }

  /** The least number of a code's range. */
  public int base(int code) {
    return bases[code];
  }

  public int extraBits(int code) {
    return extraBits[code];
  }
}
