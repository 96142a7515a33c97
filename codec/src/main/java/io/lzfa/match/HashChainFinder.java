package io.lzfa.match;

import static io.lzfa.bytes.LittleEndian.getLong;

import java.util.Arrays;

/**
 * The conventional window: a chain of the earlier positions that end in the same four bytes, by
 * their hash, followed to a fixed depth, and the last position for each hash of three and of two.
 * It is not exact. Positions are ends, so 0 stands for none.
 */
final class HashChainFinder implements MatchFinder {
  /** 2<sup>32</sup> over the golden ratio, which spreads neighbouring values well. */
  private static final int MULTIPLIER = 0x9E3779B1;

  private static final int CHAIN_LENGTH = 4;
  private static final int PAIR_BITS = 12;
  private static final int TRIPLE_BITS = 15;

  /** The tables start this small and grow fourfold with the text, up to the window. */
  private static final int MIN_SLOTS = 1 << 12;

  private final int window;
  private final int lengthCap;
  private final int depth;
  private final int[] pairs = new int[1 << PAIR_BITS];
  private final int[] triples = new int[1 << TRIPLE_BITS];

  /** The latest position for each hash: half as many as there are slots. */
  private int[] heads = new int[MIN_SLOTS / 2];

  /** A ring of slots: for each position, the one before it with the same hash. */
  private int[] chain = new int[MIN_SLOTS];

  private int slots = MIN_SLOTS;
  private int position;

  /** The four bytes before {@code position}, the last one lowest. */
  private int recent;

  // The longest match of the last position.
  private int longest;
  private int longestDistance;

  /** A caller that wants longer matches gets a deeper search. */
  HashChainFinder(int window, int lengthCap) {
    this.window = window;
    this.lengthCap = lengthCap;
    depth = 2 + lengthCap / 4;
  }

  static long memory(int window) {
    long tables = maxSlots(window) * 3L / 2;
    long whileGrowing = tables / 2;
    return Integer.BYTES * (tables + whileGrowing + (1 << PAIR_BITS) + (1 << TRIPLE_BITS) + 256);
  }

  private static int maxSlots(int window) {
    return Math.max(MIN_SLOTS, Integer.highestOneBit(2 * window - 1));
  }

  @Override
  public void reset() {
    Arrays.fill(pairs, 0);
    Arrays.fill(triples, 0);
    slots = MIN_SLOTS;
    Arrays.fill(heads, 0, slots / 2, 0);
    position = 0;
    recent = 0;
    longest = 0;
  }

  @Override
  public void find(byte[] text, int from, int to, int available, Matches matches) {
    if (from > position) {
      position = Math.max(position, from - window - CHAIN_LENGTH);
      longest = 0;
    }
    while (position < to) {
      if (position >= slots && slots < window) {
        grow(text);
      }
      recent = recent << Byte.SIZE | (text[position++] & 0xFF);
      int pair = hash(recent << 16, PAIR_BITS);
      int triple = hash(recent << 8, TRIPLE_BITS);
      int head = head(recent);
      if (position > from) {
        list(text, pairs[pair], triples[triple], heads[head], matches);
      }
      pairs[pair] = position;
      triples[triple] = position;
      chain[position & (slots - 1)] = heads[head];
      heads[head] = position;
    }
  }

  private static int hash(int bytes, int bits) {
    return (bytes * MULTIPLIER) >>> (Integer.SIZE - bits);
  }

  private int head(int bytes) {
    return hash(bytes, Integer.numberOfTrailingZeros(slots) - 1);
  }

  /** The size depends on the position alone, never on the memory kept from an earlier text. */
  private void grow(byte[] text) {
    while (position >= slots && slots < window) {
      slots = (int) Math.min(4L * slots, maxSlots(window));
    }
    if (chain.length < slots) {
      chain = new int[slots];
      heads = new int[slots / 2];
    } else {
      Arrays.fill(heads, 0, slots / 2, 0);
    }
    int bytes = 0;
    for (int end = Math.max(0, position - slots) + 1; end <= position; end++) {
      bytes = bytes << Byte.SIZE | (text[end - 1] & 0xFF);
      int head = head(bytes);
      chain[end & (slots - 1)] = heads[head];
      heads[head] = end;
    }
  }

  private void list(byte[] text, int pair, int triple, int head, Matches matches) {
    int end = position;
    int carried = longestDistance;
    int carriedLength =
        longest > 0 && text[end - 1] == text[end - 1 - carried]
            ? Math.min(longest + 1, lengthCap)
            : 0;
    longest = 0;
    longestDistance = 0;
    int oldest = Math.max(1, end - window);
    if (pair >= oldest) {
      consider(text, pair, matches);
    }
    if (triple >= oldest) {
      consider(text, triple, matches);
    }
    int earlier = head;
    for (int steps = depth; steps > 0 && earlier >= oldest && longest < lengthCap; steps--) {
      consider(text, earlier, matches);
      earlier = chain[earlier & (slots - 1)];
    }
    // A long match goes on even where its last four bytes are too common for the chain to reach it.
    if (carriedLength > longest && carried > longestDistance) {
      add(carriedLength, carried, matches);
    }
    matches.endPosition();
  }

  private void consider(byte[] text, int earlier, Matches matches) {
    int end = position;
    if (earlier > longest
        && longest < lengthCap
        && text[earlier - 1 - longest] == text[end - 1 - longest]
        && end - earlier > longestDistance) {
      int length = lengthBefore(text, earlier, end);
      if (length > longest && length >= MIN_LENGTH) {
        add(length, end - earlier, matches);
      }
    }
  }

  private void add(int length, int distance, Matches matches) {
    matches.add(length, distance);
    longest = length;
    longestDistance = distance;
  }

  /** How many bytes before two positions are equal, up to the cap. */
  private int lengthBefore(byte[] text, int earlier, int end) {
    int limit = Math.min(lengthCap, earlier);
    int length = 0;
    for (; length < limit && length + Long.BYTES <= earlier; length += Long.BYTES) {
      long difference =
          getLong(text, earlier - length - Long.BYTES) ^ getLong(text, end - length - Long.BYTES);
      if (difference != 0) {
        return Math.min(limit, length + Long.numberOfLeadingZeros(difference) / Byte.SIZE);
      }
    }
    while (length < limit && text[earlier - 1 - length] == text[end - 1 - length]) {
      length++;
    }
    return Math.min(limit, length);
  }
}
