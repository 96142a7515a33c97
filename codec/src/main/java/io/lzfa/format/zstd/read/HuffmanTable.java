package io.lzfa.format.zstd.read;

import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;

import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.format.zstd.spec.TreeReader;
import java.util.Arrays;

/**
 * Builds the tables that decode literals. As many bits as the tree is deep index an entry, which is
 * {@code symbol << 56 | length}. A table is just that long, so its length gives the mask that
 * spares each lookup a range check.
 */
final class HuffmanTable {
  private static final long[] NOT_YET = {};

  private final long[][] byDepth = new long[MAX_DEPTH + 1][];
  private final int[] starts = new int[16];
  private final long[] sorted = new long[HuffmanTree.SYMBOLS];

  HuffmanTable() {
    Arrays.fill(byDepth, NOT_YET);
  }

  /** The table of this tree, valid until the next call. */
  long[] build(TreeReader tree) {
    int depth = tree.depth();
    if (byDepth[depth] == NOT_YET) {
      byDepth[depth] = new long[1 << depth];
    }
    long[] entries = byDepth[depth];
    sort(tree);
    int first = tree.count(0);
    int at = 0;
    for (int weight = 1; weight <= depth; weight++) {
      int count = tree.count(weight);
      repeat(sorted, first, count, 1 << (weight - 1), entries, at);
      first += count;
      at += count << (weight - 1);
    }
    return entries;
  }

  /** Lists the entries by weight, so that the lengths of the runs that follow are foreseeable. */
  private void sort(TreeReader tree) {
    int depth = tree.depth();
    int start = 0;
    for (int weight = 0; weight <= depth; weight++) {
      starts[weight] = start;
      start += tree.count(weight);
    }
    for (int symbol = 0; symbol < tree.symbols(); symbol++) {
      int weight = tree.weight(symbol);
      sorted[starts[weight]++] = (long) symbol << 56 | (depth + 1 - weight);
    }
  }

  /** Writes each of some entries so many times, which is a power of two. */
  private static void repeat(long[] sorted, int first, int count, int times, long[] out, int from) {
    if (times == 1) {
      System.arraycopy(sorted, first, out, from, count);
    } else if (times == 2) {
      for (int i = 0; i < count; i++) {
        long entry = sorted[first + i];
        out[from + 2 * i] = entry;
        out[from + 2 * i + 1] = entry;
      }
    } else {
      int shift = Integer.numberOfTrailingZeros(times);
      for (int done = 0; done < count << shift; done += 4) {
        long entry = sorted[first + (done >>> shift)];
        out[from + done] = entry;
        out[from + done + 1] = entry;
        out[from + done + 2] = entry;
        out[from + done + 3] = entry;
      }
    }
  }
}
