package io.lzfa.format.zstd.spec;

import java.util.List;

/**
 * The three numbers of a sequence, in the order of their tables in a block. Each is written as a
 * code, which stands for a baseline, and extra bits that are added to it.
 */
public final class Field {
  public static final int MIN_MATCH = 3;

  /** Offset values up to this name a repeat offset; the others are an offset plus this. */
  public static final int REPEATS = 3;

  // The modes of a field's table.
  public static final int PREDEFINED = 0;
  public static final int RLE = 1;
  public static final int DESCRIBED = 2;
  public static final int REPEATED = 3;

  public static final Field LITERAL_LENGTH =
      new Field(
          0,
          0,
          extraBits(16, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
          9,
          distribution(6, "4322222222222111" + "2222222223211111" + "----"));

  public static final Field OFFSET =
      new Field(
          1,
          1,
          extraBits(
              1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23,
              24, 25, 26, 27, 28, 29, 30, 31),
          8,
          distribution(5, "1111112221111111" + "11111111-----"));

  public static final Field MATCH_LENGTH =
      new Field(
          2,
          MIN_MATCH,
          extraBits(32, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
          9,
          distribution(6, "1432222221111111" + "1111111111111111" + "11111111111111--" + "-----"));

  public static final List<Field> ALL = List.of(LITERAL_LENGTH, OFFSET, MATCH_LENGTH);

  private static final byte[] SHORT_LITERAL_LENGTHS = LITERAL_LENGTH.codesBelow(64);
  private static final byte[] SHORT_MATCH_LENGTHS = MATCH_LENGTH.codesBelow(128);

  private final int index;
  private final int[] baselines;
  private final int[] extraBits;
  private final int maxLog;
  private final Distribution predefined;

  private Field(int index, int least, int[] extraBits, int maxLog, Distribution predefined) {
    this.index = index;
    this.extraBits = extraBits;
    this.maxLog = maxLog;
    this.predefined = predefined;
    baselines = new int[extraBits.length];
    baselines[0] = least;
    for (int code = 1; code < baselines.length; code++) {
      baselines[code] = baselines[code - 1] + (1 << extraBits[code - 1]);
    }
  }

  /** The place in {@link #ALL}. */
  public int index() {
    return index;
  }

  /** The number of codes. */
  public int codes() {
    return baselines.length;
  }

  /** The least value of a code, unsigned. */
  public int baseline(int code) {
    return baselines[code];
  }

  public int extraBits(int code) {
    return extraBits[code];
  }

  /** The greatest accuracy log of a table. */
  public int maxLog() {
    return maxLog;
  }

  public Distribution predefined() {
    return predefined;
  }

  /** Where the field's mode stands in a block's byte of modes. */
  public int modeShift() {
    return 6 - 2 * index;
  }

  public static int literalLengthCode(int length) {
    return length < 64 ? SHORT_LITERAL_LENGTHS[length] : 19 + floorLog2(length);
  }

  public static int matchLengthCode(int length) {
    int excess = length - MIN_MATCH;
    return excess < 128 ? SHORT_MATCH_LENGTHS[excess] : 36 + floorLog2(excess);
  }

  public static int offsetCode(int offsetValue) {
    return floorLog2(offsetValue);
  }

  public static int floorLog2(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }

  private byte[] codesBelow(int limit) {
    byte[] codes = new byte[limit];
    int code = 0;
    for (int excess = 0; excess < limit; excess++) {
      code += baselines[0] + excess == baselines[code + 1] ? 1 : 0;
      codes[excess] = (byte) code;
    }
    return codes;
  }

  private static int[] extraBits(int codesWithout, int... rest) {
    int[] bits = new int[codesWithout + rest.length];
    System.arraycopy(rest, 0, bits, codesWithout, rest.length);
    return bits;
  }

  /** A digit for each code's share; a dash is {@link Distribution#RARE}. */
  private static Distribution distribution(int log, String digits) {
    short[] shares = new short[digits.length()];
    for (int code = 0; code < shares.length; code++) {
      char digit = digits.charAt(code);
      shares[code] = (short) (digit == '-' ? Distribution.RARE : digit - '0');
    }
    return new Distribution(log, shares, shares.length);
  }
}
