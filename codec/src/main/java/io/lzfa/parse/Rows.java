package io.lzfa.parse;

import static io.lzfa.bytes.Loops.isBelow;

/**
 * The layout of a hash table whose buckets are rows of recent positions.
 *
 * <pre>
 * first quarter of a row   a tag byte for each slot; the quarter's last byte names the newest slot
 * the rest                 the slots' positions, a ring that is filled downwards
 * </pre>
 *
 * <p>A tag is eight more bits of the hash, so most positions that would not match are never read.
 */
final class Rows {
  private final int tagInts;
  private final int slots;

  /** For rows of so many ints, a power of two from 4 to 32. */
  Rows(int rowSize) {
    tagInts = rowSize / 4;
    slots = rowSize - tagInts;
  }

  /** The tag of the first {@code bytes} bytes of a word. */
  static int tag(long word, int bytes) {
    return (int) (((word << (64 - 8 * bytes)) * 0xC2B2_AE3D_27D4_EB4FL) >>> 56);
  }

  void insert(int[] table, int row, int tag, int position) {
    int last = table[row + tagInts - 1];
    int slot = (last >>> 24) - 1;
    slot += slots & (slot >> 31);
    table[row + tagInts - 1] = (last & 0xFF_FFFF) | slot << 24;
    // Shifts count modulo 32.
    int tags = row + (slot >>> 2);
    table[tags] = (table[tags] & ~(0xFF << (8 * slot))) | tag << (8 * slot);
    table[row + tagInts + slot] = position;
  }

  /** A bit for each slot with a tag, and now and then for another. The newest is the lowest. */
  long slotsWith(int[] table, int row, int tag) {
    long found = 0;
    for (int i = 0; isBelow(4 * i, slots); i++) {
      int difference = table[row + i] ^ (tag * 0x0101_0101);
      int equalBytes = (difference - 0x0101_0101) & ~difference & 0x8080_8080;
      found |= (long) ((equalBytes * 0x0020_4081) >>> 28) << (4 * i);
    }
    long all = (1L << slots) - 1;
    return (((found & all) | found << slots) >>> newest(table, row)) & all;
  }

  /** The position in the newest of some slots, which {@link #slotsWith} gave. */
  int position(int[] table, int row, long some) {
    int slot = newest(table, row) + Long.numberOfTrailingZeros(some) - slots;
    return table[row + tagInts + slot + (slots & (slot >> 31))];
  }

  private int newest(int[] table, int row) {
    return table[row + tagInts - 1] >>> 24;
  }
}
