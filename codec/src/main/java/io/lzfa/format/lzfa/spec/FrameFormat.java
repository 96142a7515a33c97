package io.lzfa.format.lzfa.spec;

import io.lzfa.lz77.RepeatDistances;

/** The constants of the frame format. */
public final class FrameFormat {
  /** The version that is written, and the only one that is read. */
  public static final int VERSION = 1;

  /** The most content in one chunk. */
  public static final int MAX_CHUNK = 1 << 30;

  /** The smallest bound that a header can put on its chunks. */
  public static final int MIN_CHUNK = 1 << 10;

  // The first byte of each record that is not a chunk header.
  public static final int BLOCK = 'B';
  public static final int METADATA = 'M';
  public static final int INDEX = 'X';

  // A number has six bits a byte, lowest first, and this bit on each byte but its last.
  public static final int MORE = 0x40;
  public static final int NUMBER_BITS = 6;
  public static final int MAX_NUMBER_BYTES = 11;

  // A 32-bit word has seven bits a byte, lowest first.
  public static final int WORD_BITS = 7;
  public static final int WORD_BYTES = 5;

  private FrameFormat() {}

  /** The repeat distances with which a chunk starts. */
  public static RepeatDistances firstRepeats() {
    return new RepeatDistances(1, 2, 4);
  }

  /** The least power of two that is at least {@code size}, kept within two powers of two. */
  public static int powerOfTwo(long size, int min, int max) {
    return size >= max ? max : Math.max(min, Integer.highestOneBit((int) (2 * size - 1)));
  }
}
