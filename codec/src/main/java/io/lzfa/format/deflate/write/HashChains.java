package io.lzfa.format.deflate.write;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.searching.Stretch;
import java.util.Arrays;

/**
 * Links each position to the last before it whose first few bytes hash alike. A whole stretch is
 * linked ahead of its parse, in a loop without branches.
 */
final class HashChains {
  private static final int HASH_BITS = 15;

  /** The ring holds a stretch and the window before it. */
  private static final int RING = Alphabet.WINDOW + Stretch.LENGTH;

  /** The heap that the chains take. */
  static final long MEMORY = ((long) Integer.BYTES << HASH_BITS) + Character.BYTES * RING;

  /** A link that leads out of any window. */
  private static final int NONE = Character.MAX_VALUE;

  /** Leaves room for a chunk and its history. */
  private static final int MAX_START = 1 << 30;

  private final int ignoredBits;

  /** Positions plus the {@link #base}, which sets those of earlier texts out of reach. */
  private final int[] heads = new int[1 << HASH_BITS];

  private final char[] links = new char[RING];
  private int base;
  private int linked;

  /** Makes chains over so many bytes, at most eight. */
  HashChains(int hashedBytes) {
    ignoredBits = Long.SIZE - Byte.SIZE * hashedBytes;
  }

  /** Starts a text at {@code floor}. */
  void reset(int floor) {
    int start = base + linked + NONE;
    if (start > MAX_START) {
      Arrays.fill(heads, 0);
      start = NONE;
    }
    base = start - floor;
    linked = floor;
  }

  /** Links the positions that have eight bytes before {@code to}. */
  void extend(byte[] text, int to) {
    int[] heads = this.heads;
    char[] links = this.links;
    int base = this.base;
    int at = linked;
    for (; at <= to - Long.BYTES; at++) {
      long word = LittleEndian.getLong(text, at) << ignoredBits;
      int hash = (int) ((word * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - HASH_BITS));
      links[at & (RING - 1)] = (char) Math.min(NONE, at + base - heads[hash]);
      heads[hash] = at + base;
    }
    linked = at;
  }

  /** How far back the next position of the chain is; more than the window if there is none. */
  int link(int position) {
    return links[position & (RING - 1)];
  }
}
