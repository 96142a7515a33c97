package io.lzfa.format.zstd.spec;

/** The constants of frames and blocks. */
public final class Frames {
  public static final int MAGIC = 0xFD2F_B528;
  public static final int MAGIC_BYTES = 4;
  public static final int CHECKSUM_BYTES = 4;
  public static final int MIN_WINDOW = 1 << 10;

  /** A block's header is {@code size << 3 | type << 1 | last}. */
  public static final int BLOCK_HEADER_BYTES = 3;

  public static final int MAX_BLOCK = 128 << 10;

  // The types of blocks, and of literal sections, which alone can be treeless.
  public static final int RAW = 0;
  public static final int RLE = 1;
  public static final int COMPRESSED = 2;
  public static final int TREELESS = 3;

  /** Four streams of literals follow the sizes of the first three, of two bytes each. */
  public static final int JUMP_TABLE_BYTES = 6;

  /** Fewer literals cannot go into four streams. */
  public static final int MIN_FOUR_STREAMS = 6;

  /** From here on, the number of a block's sequences takes three bytes. */
  public static final int LONG_SEQUENCE_COUNT = 0x7F00;

  private static final int SKIPPABLE_MAGIC = 0x184D_2A50;

  private Frames() {}

  public static boolean isSkippable(int magic) {
    return (magic & ~15) == SKIPPABLE_MAGIC;
  }

  /** Whether a frame of either kind could start with these bytes, which may be fewer than four. */
  public static boolean couldStart(int bytes, int count) {
    int mask = (int) ((1L << (8 * count)) - 1);
    return bytes == (MAGIC & mask) || (bytes & ~15) == (SKIPPABLE_MAGIC & mask);
  }

  public static boolean isLast(int blockHeader) {
    return (blockHeader & 1) != 0;
  }

  public static int blockType(int blockHeader) {
    return (blockHeader >>> 1) & 3;
  }

  /** The bytes that follow the header, or the length of a run. */
  public static int blockSize(int blockHeader) {
    return blockHeader >>> 3;
  }

  /** The unsigned little-endian number in up to eight bytes. */
  public static long number(byte[] bytes, int from, int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (bytes[from + i] & 0xFFL) << (8 * i);
    }
    return value;
  }

  /** Stores the low bytes of a number, and returns the index after them. */
  public static int putNumber(byte[] bytes, int at, long value, int count) {
    for (int i = 0; i < count; i++) {
      bytes[at + i] = (byte) (value >>> (8 * i));
    }
    return at + count;
  }
}
