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
  private static final int FEW_SYMBOLS = 32;

  /** The symbols that occur, rarest first: the count in the high half, the symbol in the low. */
  private long[] leaves;

  private long[] spareLeaves;
  private final int[] buckets = new int[256];
  private long[] weights;
  private long[] spareWeights;
  private final int[] parents;

  /** For each level of package-merge and each item, the leaves among the items up to it. */
  private final short[] leavesUpTo;

  /** Makes room for alphabets of up to {@code capacity} symbols, which is below 32,768. */
  public CodeLengths(int capacity) {
    leaves = new long[capacity + 1];
    spareLeaves = new long[capacity + 1];
    weights = new long[2 * capacity];
    spareWeights = new long[2 * capacity];
    parents = new int[2 * capacity];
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
    Arrays.fill(lengths, 0, size, (byte) 0);
    int used = sortLeaves(counts, size);
    if (limit > MAX_LIMIT || used > 1 << limit) {
      throw new IllegalArgumentException("no code of " + limit + " bits for " + used + " symbols");
    }
    if (used == 1) {
      lengths[symbol(0)] = 1;
    } else if (used > 1 && !huffman(used, limit, lengths)) {
      packageMerge(used, limit, lengths);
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
      for (int shift = 32; allBits != 0; shift += 8, allBits >>>= 8) {
        radixPass(used, shift);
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

  private void radixPass(int used, int shift) {
    long[] from = leaves;
    long[] to = spareLeaves;
    Arrays.fill(buckets, 0);
    for (int i = 0; i < used; i++) {
      buckets[(int) (from[i] >>> shift) & 255]++;
    }
    int start = 0;
    for (int digit = 0; digit < buckets.length; digit++) {
      int count = buckets[digit];
      buckets[digit] = start;
      start += count;
    }
    for (int i = 0; i < used; i++) {
      to[buckets[(int) (from[i] >>> shift) & 255]++] = from[i];
    }
    leaves = to;
    spareLeaves = from;
  }

  /** Sets the lengths only if they keep to the limit. Inner nodes are numbered after the leaves. */
  private boolean huffman(int used, int limit, byte[] lengths) {
    int root = 2 * used - 2;
    int leaf = 0;
    int inner = used;
    for (int node = used; node <= root; node++) {
      long sum = 0;
      for (int child = 0; child < 2; child++) {
        // A tie goes to the leaf, which keeps the tree shallow.
        if (leaf < used && (inner == node || weight(leaf) <= weights[inner])) {
          sum += weight(leaf);
          parents[leaf++] = node;
        } else {
          sum += weights[inner];
          parents[inner++] = node;
        }
      }
      weights[node] = sum;
    }

    int[] depths = parents;
    depths[root] = 0;
    for (int node = root - 1; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    if (depths[0] > limit) {
      return false;
    }
    for (int i = 0; i < used; i++) {
      lengths[symbol(i)] = (byte) depths[i];
    }
    return true;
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
    int leaf = 0;
    for (int item = 0; item < items; item++) {
      int pair = item - leaf;
      long packed = pair < pairs ? below[2 * pair] + below[2 * pair + 1] : Long.MAX_VALUE;
      merged[item] = leaf < used && weight(leaf) <= packed ? weight(leaf++) : packed;
      leavesUpTo[row + item] = (short) leaf;
    }
    weights = merged;
    spareWeights = below;
    return items;
  }
}
