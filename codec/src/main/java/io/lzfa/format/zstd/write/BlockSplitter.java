package io.lzfa.format.zstd.write;

import io.lzfa.entropy.Log2;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.Arrays;

/**
 * Chooses where the blocks of a parsed span end. It cuts the span into cells, and finds the
 * cheapest way to join them into blocks as a shortest path over estimated sizes.
 */
final class BlockSplitter {
  /** A short span is cut into this many cells, but into none below the least size. */
  private static final int FEWEST_CELLS = 24;

  private static final int LEAST_CELL = 512;

  /** A block's headers, jump table, first states and padding. */
  private static final float BLOCK_BITS = 170;

  private static final float TREE_BITS = 90;
  private static final float BITS_PER_WEIGHT = 2.6f;
  private static final float BITS_PER_SHARE = 5.5f;

  private final int cellSize;
  private final int maxBlock;
  private final Block cell = new Block();
  private final RepeatDistances repeats = new RepeatDistances(0, 0, 0);

  private int cells;

  // For each boundary between cells: its position, the counts before it, and the best way there.
  private int[] positions = {};
  private int[][] sums = {};
  private float[] costs = {};
  private int[] blockStarts = {};

  BlockSplitter(int cellSize, int maxBlock) {
    this.cellSize = cellSize;
    this.maxBlock = maxBlock;
  }

  /** The ends of the span's blocks, in order. */
  int[] split(byte[] text, Span span, RepeatDistances first) {
    if (span.length() <= 2 * LEAST_CELL) {
      return new int[] {span.end};
    }
    repeats.copyFrom(first);
    countCells(text, span);
    span.rewind();
    for (int end = 1; end <= cells; end++) {
      costs[end] = Float.MAX_VALUE;
      for (int start = end - 1;
          start >= 0 && positions[end] - positions[start] <= maxBlock;
          start--) {
        float cost = costs[start] + estimate(sums[start], sums[end]);
        if (cost <= costs[end]) {
          costs[end] = cost;
          blockStarts[end] = start;
        }
      }
    }
    int[] ends = new int[cells];
    int next = cells;
    for (int end = cells; end > 0; end = blockStarts[end]) {
      ends[--next] = positions[end];
    }
    return Arrays.copyOfRange(ends, next, cells);
  }

  private void countCells(byte[] text, Span span) {
    int size = Math.max(LEAST_CELL, Math.min(cellSize, span.length() / FEWEST_CELLS));
    cells = 0;
    reserve(span.length() / size + 2);
    positions[0] = span.start;
    for (int from = span.start; from < span.end; from = positions[cells]) {
      int to = cellEnd(span, from + size, Math.min(span.end, from + maxBlock));
      cell.load(text, from, to, span, repeats);
      int[] before = sums[cells++];
      int[] after = sums[cells];
      for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
        after[symbol] = before[symbol] + cell.counts[symbol];
      }
      positions[cells] = to;
    }
  }

  private void reserve(int boundaries) {
    if (positions.length < boundaries) {
      positions = new int[boundaries];
      sums = new int[boundaries][Alphabet.SYMBOLS];
      costs = new float[boundaries];
      blockStarts = new int[boundaries];
    }
  }

  /** The first place from {@code wanted} on that is not inside a copy, or else the limit. */
  private static int cellEnd(Span span, int wanted, int limit) {
    Sequences parse = span.sequences;
    int at = span.nextStart;
    for (int i = span.next; i < parse.size() && at + parse.run(i) < wanted; i++) {
      at += parse.run(i) + parse.length(i);
    }
    return Math.min(limit, Math.max(wanted, at));
  }

  /** The bits of a block with tables of its own, but for the extra bits, which no cut changes. */
  private static float estimate(int[] before, int[] after) {
    int total = 0;
    int used = 0;
    float sum = 0;
    for (int symbol = 0; symbol < Alphabet.RUNS_START; symbol++) {
      int count = after[symbol] - before[symbol];
      total += count;
      used += -count >>> 31;
      sum += Log2.selfWeighted(count);
    }
    // No word of a prefix code is shorter than a bit.
    float coded = Math.max(used > 1 ? total : 0, Log2.selfWeighted(total) - sum);
    float bits = BLOCK_BITS + Math.min(8f * total, coded + TREE_BITS + BITS_PER_WEIGHT * used);
    for (Field field : Field.ALL) {
      Alphabet alphabet = Alphabet.of(field);
      total = 0;
      used = 0;
      sum = 0;
      for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
        int count = after[symbol] - before[symbol];
        total += count;
        used += -count >>> 31;
        sum += Log2.selfWeighted(count);
      }
      bits += Log2.selfWeighted(total) - sum + BITS_PER_SHARE * used;
    }
    return bits;
  }
}
