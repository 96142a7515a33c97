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
  /** With a 16-byte array header, rows that start here do not straddle cache lines. */
  static final int FIRST = 12;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  private static final long LOW_BITS = 0x7F * EACH_BYTE;

  private final int tagInts;
  private final int slots;

  /** For rows of so many ints, a power of two from 4 to 32. */
  Rows(int rowSize) {
    tagInts = rowSize / 4;
    slots = rowSize - tagInts;
  }

  /** The row of the first {@code bytes} bytes of a word. */
  int row(HashTable table, long word, int bytes) {
    long hash = word * table.factorFor(HashParser.FACTOR, bytes);
    return FIRST + (table.slot(hash) & -(tagInts + slots));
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

  /** A bit for each slot with a tag. The newest is the lowest. */
  long slotsWith(int[] table, int row, int tag) {
    long found = slotsAmongEight(table, row, tag);
    for (int slot = 8; isBelow(slot, slots); slot += 8) {
      found |= slotsAmongEight(table, row + slot / 4, tag) << slot;
    }
    long all = (1L << slots) - 1;
    return (((found & all) | found << slots) >>> newest(table, row)) & all;
  }

  /** The multiplication gathers the top bit of each byte. */
  private static long slotsAmongEight(int[] table, int at, int tag) {
    long difference = ((table[at] & 0xFFFF_FFFFL) | (long) table[at + 1] << 32) ^ (tag * EACH_BYTE);
    long equalBytes = ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    return (equalBytes * 0x0002_0408_1020_4081L) >>> 56;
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
