package io.lzfa.parse;

import io.lzfa.bytes.KeptTables;
import java.util.Arrays;

/**
 * The table of a {@link HashParser}, which serves one text after another without being cleared. It
 * holds <em>counters</em>: positions plus a base. Each text's counters lie so far above those of
 * the texts before that these are out of reach. A short text gets a small array, which stays in the
 * cache.
 *
 * <p>A <em>tagged</em> entry is a counter plus eight further bits of the hash, high up. Subtracting
 * the entries of equal words gives their distance, and those of others nothing in reach, so the
 * text is hardly ever loaded in vain. That holds for any history while the counters stay below the
 * tags, so the table is cleared before they would not. A text that outgrows them has started on a
 * clear table.
 */
public final class HashTable {
  /** The longest distance that tagged entries can tell. */
  static final int MAX_REACH = (1 << 23) - 1;

  private static final int COUNTERS = 1 << 24;
  private static final int MIN_POSITIONS = 1 << 8;

  /** A slot is taken from this bit of a hash upwards, and a tag from the eight below. */
  private static final int SLOT_SHIFT = 43;

  private static final int MAX_BITS = Long.SIZE - SLOT_SHIFT;

  int[] entries = {};
  int base;

  /** A ring by counter: how far back the position before it in its chain is, or nonsense. */
  int[] links = {};

  /** The first position that may have been entered. */
  int first;

  /** No entry of this text is farther back, and every other one is. */
  int reach;

  private final int padding;
  private final KeptTables<int[]> arrays = new KeptTables<>(MAX_BITS);
  private int bits;
  private int positions;

  /** The links of positions up to so far back have not been overwritten. */
  private int linkReach;

  /** The first counter that no text has had. */
  private int unused = 1;

  /** Makes a table whose arrays have so many ints beyond a power of two. Tagged ones have none. */
  HashTable(int padding) {
    this.padding = padding;
  }

  /** The bits of a table with so many entries for each position, unless that is over the most. */
  static int bitsFor(int positions, int perPosition, int most) {
    long wanted = (long) perPosition * Math.max(positions, MIN_POSITIONS);
    return Math.min(most, Long.SIZE - Long.numberOfLeadingZeros(wanted - 1));
  }

  /** Empties the table, for no other positions than so many from {@code first} on. */
  void start(int bits, int first, int positions, int window) {
    this.bits = bits;
    this.first = first;
    this.positions = positions;
    reach = Math.min(window, positions);
    boolean bounded = positions <= MAX_REACH;
    if (unused > 1 && !(bounded && unused + reach + positions <= COUNTERS)) {
      clear();
    }
    int[] kept = arrays.get(bits);
    entries = kept != null ? kept : arrays.keep(bits, new int[padding + (1 << bits)]);
    base = unused + reach - first;
    unused = bounded ? unused + reach + positions : COUNTERS;
  }

  private void clear() {
    for (int size = 0; size <= MAX_BITS; size++) {
      int[] array = arrays.get(size);
      if (array != null) {
        Arrays.fill(array, 0);
      }
    }
    unused = 1;
  }

  /**
   * Makes a ring of links for the text.
   *
   * @param most a power of two of positions that it need not exceed
   * @param ahead positions are entered at most so far ahead of their use; a power of two
   */
  void startLinks(int most, int ahead) {
    int size =
        Math.max(
            ahead,
            Math.min(most, 2 * Integer.highestOneBit(Math.min(most, positions) + ahead - 1)));
    linkReach = size - ahead;
    if (links.length < size) {
      links = new int[size];
    } else if (positions > MAX_REACH) {
      // Once the counters run into the tags, a chain may lead to a position that was not entered.
      Arrays.fill(links, 0);
    }
  }

  /** The distance from a position to what follows another distance in its chain, or 0. */
  int nextLink(int at, int distance) {
    return anyNextLink(at, distance) & ~((linkReach - distance) >> 31);
  }

  /** The same in a ring that holds all of its text. */
  int anyNextLink(int at, int distance) {
    int step = links[(at - distance + base) & (links.length - 1)];
    return (distance + step) & ~(((step - 1) | (MAX_REACH - step)) >> 31);
  }

  /** Follows a text that has moved down in its array. */
  void slide(int distance) {
    base += distance;
    first = Math.max(0, first - distance);
  }

  /**
   * What to multiply a word by for a hash of its first bytes. A product's bits depend on the word's
   * lower ones alone, so this moves the last of those bytes to the top of the slot, and no loop
   * needs a register for a shift.
   */
  long factorFor(long oddFactor, int bytes) {
    return oddFactor << Math.max(0, SLOT_SHIFT + bits - Byte.SIZE * bytes);
  }

  int slot(long hash) {
    return slotBits(hash) & ((1 << bits) - 1);
  }

  /** The slot in a table of the most size. */
  static int slotBits(long hash) {
    return (int) (hash >>> SLOT_SHIFT);
  }

  /**
   * Enters a tagged counter, and returns the distance to the one before it, which may be nonsense.
   */
  static int exchange(int[] entries, long hash, int counter) {
    int slot = slotIn(entries, hash);
    int entry = tagged(hash, counter);
    int distance = entry - entries[slot];
    entries[slot] = entry;
    return distance;
  }

  /** The same for a position. */
  int enter(long hash, int at) {
    return exchange(entries, hash, at + base);
  }

  /** The same distance, from a table that is only read. */
  int distance(long hash, int at) {
    return distance(entries, hash, at + base);
  }

  static int distance(int[] entries, long hash, int counter) {
    return tagged(hash, counter) - entries[slotIn(entries, hash)];
  }

  /** With this mask the JIT drops the range check. */
  static int slotIn(int[] entries, long hash) {
    return slotBits(hash) & (entries.length - 1);
  }

  private static int tagged(long hash, int counter) {
    return ((int) (hash >>> (SLOT_SHIFT - Integer.SIZE)) & -COUNTERS) + counter;
  }

  /** Whether a distance is from 1 to the reach, in one unsigned comparison. */
  static boolean isInReach(int distance, int reach) {
    return distance + Integer.MAX_VALUE < reach + Integer.MIN_VALUE;
  }
}
