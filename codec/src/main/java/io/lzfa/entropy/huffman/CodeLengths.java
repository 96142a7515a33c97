package io.lzfa.entropy.huffman;

import java.util.Arrays;

/**
 * Finds optimal prefix codes with a limit on the length of a word. Huffman's algorithm comes first;
 * where its tree is too deep, package-merge takes over (Larmore and Hirschberg, "A Fast Algorithm
 * for Optimal Length-Limited Huffman Codes"). An instance is scratch space for one thread.
 */
public final class CodeLengths {
  /** The greatest limit that can be asked for. */
  public static final int MAX_LIMIT = 15;

  /** Up to this many symbols, insertion sorts faster than a radix pass clears its buckets. */
  private static final int FEW_SYMBOLS = 12;

  /** Heavier than any node, and still safe to subtract from. */
  private static final long NO_NODE = Long.MAX_VALUE / 4;

  /** The symbols that occur, rarest first: the count in the high half, the symbol in the low. */
  private long[] leaves;

  private long[] spareLeaves;
  private final int[] buckets = new int[256];
  private long[] weights;
  private long[] spareWeights;
  private final int[] parents;
  private final int[] perLength = new int[MAX_LIMIT + 1];

  /** For each level of package-merge and each item, the leaves among the items up to it. */
  private final short[] leavesUpTo;

  /** Makes room for alphabets of up to {@code capacity} symbols, which is below 32,768. */
  public CodeLengths(int capacity) {
    leaves = new long[capacity + 1];
    spareLeaves = new long[capacity + 1];
    weights = new long[2 * capacity + 2];
    spareWeights = new long[weights.length];
    parents = new int[weights.length];
    leavesUpTo = new short[MAX_LIMIT * 2 * capacity];
  }

  /**
   * Sets {@code lengths[0, size)} to a cheapest code for {@code counts[0, size)}. Absent symbols
   * get 0 and a lone symbol gets 1; with two or more the code is complete.
   *
   * @return how many symbols occur
   * @throws IllegalArgumentException if words of {@code limit} bits are too few for them
   */
  public int compute(int[] counts, int size, int limit, byte[] lengths) {
    return compute(counts, size, limit, true, lengths);
  }

  /**
   * The same, but unless {@code exact}, a tree that is too deep is only folded, which is quicker.
   */
  public int compute(int[] counts, int size, int limit, boolean exact, byte[] lengths) {
    Arrays.fill(lengths, 0, size, (byte) 0);
    int used = sortLeaves(counts, size);
    if (limit > MAX_LIMIT || used > 1 << limit) {
      throw new IllegalArgumentException("no code of " + limit + " bits for " + used + " symbols");
    }
    if (used == 1) {
      lengths[symbol(0)] = 1;
    } else if (used > 1 && !huffman(used, limit, lengths)) {
      if (exact) {
        packageMerge(used, limit, lengths);
      } else {
        fold(used, limit, lengths);
      }
    }
    return used;
  }

  /** The bits that the first {@code size} symbols take under a code. */
  public static long cost(int[] counts, byte[] lengths, int size) {
    long bits = 0;
    for (int symbol = 0; symbol < size; symbol++) {
      bits += (long) counts[symbol] * lengths[symbol];
    }
    return bits;
  }

  private int symbol(int leaf) {
    return (int) leaves[leaf];
  }

  private long weight(int leaf) {
    return leaves[leaf] >>> 32;
  }

  private int sortLeaves(int[] counts, int size) {
    int used = 0;
    int allBits = 0;
    for (int symbol = 0; symbol < size; symbol++) {
      int count = counts[symbol];
      leaves[used] = (long) count << 32 | symbol;
      used += -count >>> 31;
      allBits |= count;
    }
    if (used <= FEW_SYMBOLS) {
      insertionSort(used);
    } else {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(allBits);
      int passes = (bits + 7) >>> 3;
      int digitBits = (bits + passes - 1) / passes;
      for (int pass = 0; pass < passes; pass++) {
        radixPass(used, 32 + pass * digitBits, (1 << digitBits) - 1);
      }
    }
    return used;
  }

  private void insertionSort(int used) {
    for (int i = 1; i < used; i++) {
      long leaf = leaves[i];
      int at = i;
      for (; at > 0 && leaves[at - 1] > leaf; at--) {
        leaves[at] = leaves[at - 1];
      }
      leaves[at] = leaf;
    }
  }

  private void radixPass(int used, int shift, int mask) {
    long[] from = leaves;
    long[] to = spareLeaves;
    Arrays.fill(buckets, 0, mask + 1, 0);
    for (int i = 0; i < used; i++) {
      buckets[(int) (from[i] >>> shift) & mask]++;
    }
    int start = 0;
    for (int digit = 0; digit <= mask; digit++) {
      int count = buckets[digit];
      buckets[digit] = start;
      start += count;
    }
    for (int i = 0; i < used; i++) {
      to[buckets[(int) (from[i] >>> shift) & mask]++] = from[i];
    }
    leaves = to;
    spareLeaves = from;
  }

  /**
   * Leaves the depths in {@link #parents}, and sets the lengths if they keep to the limit. Inner
   * nodes are numbered after the leaves and a stop. Which of the two comes next cannot be
   * predicted, so it is chosen by arithmetic.
   */
  private boolean huffman(int used, int limit, byte[] lengths) {
    long[] nodes = weights;
    for (int leaf = 0; leaf < used; leaf++) {
      nodes[leaf] = weight(leaf);
    }
    nodes[used] = NO_NODE;
    int root = 2 * used - 1;
    int leaf = 0;
    int inner = used + 1;
    for (int node = used + 1; node <= root; node++) {
      nodes[node] = NO_NODE;
      long sum = 0;
      for (int child = 0; child < 2; child++) {
        // A tie goes to the leaf, which keeps the tree shallow.
        int isInner = (int) ((nodes[inner] - nodes[leaf]) >> 63);
        int taken = leaf + ((inner - leaf) & isInner);
        sum += nodes[taken];
        parents[taken] = node;
        leaf += 1 + isInner;
        inner -= isInner;
      }
      nodes[node] = sum;
    }
    int[] depths = parents;
    depths[root] = 0;
    for (int node = root - 1; node > used; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    for (int i = 0; i < used; i++) {
      depths[i] = depths[parents[i]] + 1;
    }
    for (int i = 0; depths[0] <= limit && i < used; i++) {
      lengths[symbol(i)] = (byte) depths[i];
    }
    return depths[0] <= limit;
  }

  /**
   * Cuts the long words to the limit. While the code is overfull, the longest of the shorter words
   * then grows by a bit and takes one of them as its sibling, as in Gailly's zlib.
   */
  private void fold(int used, int limit, byte[] lengths) {
    Arrays.fill(perLength, 0);
    int excess = -(1 << limit);
    for (int i = 0; i < used; i++) {
      int length = Math.min(limit, parents[i]);
      perLength[length]++;
      excess += 1 << (limit - length);
    }
    for (; excess > 0; excess--) {
      int length = limit - 1;
      while (perLength[length] == 0) {
        length--;
      }
      perLength[length]--;
      perLength[length + 1] += 2;
      perLength[limit]--;
    }
    for (int length = limit, leaf = 0; length > 0; length--) {
      for (int end = leaf + perLength[length]; leaf < end; leaf++) {
        lengths[symbol(leaf)] = (byte) length;
      }
    }
  }

  private void packageMerge(int used, int limit, byte[] lengths) {
    int wanted = 2 * used - 2;
    int items = 0;
    for (int level = 0; level < limit; level++) {
      items = mergeLevel(used, items / 2, level * wanted);
    }

    // A leaf's length is the number of levels at which it is taken.
    int taken = wanted;
    for (int level = limit - 1; level >= 0 && taken > 0; level--) {
      int takenLeaves = leavesUpTo[level * wanted + taken - 1];
      for (int i = 0; i < takenLeaves; i++) {
        lengths[symbol(i)]++;
      }
      taken = 2 * (taken - takenLeaves);
    }
  }

  /** Merges the leaves with pairs of the last level's items, and returns how many it keeps. */
  private int mergeLevel(int used, int pairs, int row) {
    long[] below = weights;
    long[] merged = spareWeights;
    int items = Math.min(used + pairs, 2 * used - 2);
    below[2 * pairs] = NO_NODE;
    below[2 * pairs + 1] = 0;
    int leaf = 0;
    for (int item = 0; item < items; item++) {
      int pair = item - leaf;
      long packed = below[2 * pair] + below[2 * pair + 1];
      long lead = packed - (leaf < used ? weight(leaf) : NO_NODE);
      merged[item] = packed - (lead & ~(lead >> 63));
      leaf += 1 + (int) (lead >> 63);
      leavesUpTo[row + item] = (short) leaf;
    }
    weights = merged;
    spareWeights = below;
    return items;
  }
}
