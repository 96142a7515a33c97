package io.lzfa.format.zstd.write;

import io.lzfa.entropy.Log2;
import io.lzfa.lz77.RepeatDistances;
import java.util.Arrays;

/**
 * Chooses where the blocks of a parsed backlog end. A block can renew each of its four tables or
 * repeat it, so each alphabet gets its own cheapest way through the {@link CutPoints}, as a
 * shortest path over estimated sizes. A block ends wherever one of them wants a new table.
 */
final class BlockSplitter {
  /** A block's headers, jump table, first states and padding. */
  private static final float BLOCK_BITS = 150;

  /** Alphabets that come later may share a cut, so the first round charges only a part of it. */
  private static final float FIRST_SHARE = 0.5f;

  private static final float TREE_BITS = 120;
  private static final float BITS_PER_WEIGHT = 2.3f;
  private static final float BITS_PER_SHARE = 5.5f;

  /** Of the starts between n and 2n points back, only 2 to this power are tried. */
  private static final int STARTS_LOG = 2;

  private static final int ROUNDS = 2;

  /** Marks the points at which a block ends only because it is full. */
  private static final int FULL = 1 << 4;

  private final CutPoints points;
  private final int maxBlock;
  private final int[] present = new int[Alphabet.SYMBOLS];
  private int presentCount;

  // For each point: a bit for each alphabet that gets a table there, and the best way there.
  private int[] cuts = {};
  private float[] costs = {};
  private int[] starts = {};

  BlockSplitter(int cutSpacing, int maxBlock) {
    points = new CutPoints(cutSpacing, maxBlock);
    this.maxBlock = maxBlock;
  }

  /** Whether a backlog is long enough for a second block to have a chance. */
  boolean isWorthSplitting(Backlog backlog) {
    return backlog.length() > 2 * points.spacing(backlog);
  }

  /** Cuts a backlog that starts with the given repeat offsets. */
  void split(byte[] text, Backlog backlog, RepeatDistances first) {
    points.cut(text, backlog, first);
    int last = points.count();
    if (cuts.length <= last) {
      cuts = new int[last + 1];
      costs = new float[last + 1];
      starts = new int[last + 1];
    }
    Arrays.fill(cuts, 0);
    cuts[0] = -1;
    cuts[last] = -1;
    for (int round = 0; round < ROUNDS; round++) {
      for (int index = 0; index < Alphabet.ALL.size(); index++) {
        placeTables(index, round == 0 ? FIRST_SHARE * BLOCK_BITS : BLOCK_BITS);
      }
    }
    for (int point = 1, start = 0; point < last; point++) {
      if (points.position(point + 1) - points.position(start) > maxBlock) {
        cuts[point] |= FULL;
      }
      start = cuts[point] == 0 ? start : point;
    }
  }

  /** A block is named by the point at its start. The first is 0, and this follows the last. */
  int limit() {
    return points.count();
  }

  int next(int block) {
    return nextWith(-1, block);
  }

  int start(int block) {
    return points.position(block);
  }

  /** The symbols that a block's tables serve, in it and in the blocks that share them. */
  void copyTableCounts(int block, int[] counts) {
    for (int index = 0; index < Alphabet.ALL.size(); index++) {
      int first = block;
      while ((cuts[first] & 1 << index) == 0) {
        first--;
      }
      points.copyCounts(Alphabet.ALL.get(index), first, nextWith(1 << index, block), counts);
    }
  }

  /** Those of them that come after the block. */
  void copyLaterCounts(int block, int[] counts) {
    for (int index = 0; index < Alphabet.ALL.size(); index++) {
      points.copyCounts(Alphabet.ALL.get(index), next(block), nextWith(1 << index, block), counts);
    }
  }

  private int nextWith(int marks, int point) {
    int next = point + 1;
    while ((cuts[next] & marks) == 0) {
      next++;
    }
    return next;
  }

  /** Places one alphabet's tables anew. A cut that another one needs anyway is free. */
  private void placeTables(int index, float cutBits) {
    Alphabet alphabet = Alphabet.ALL.get(index);
    int last = points.count();
    presentCount = 0;
    for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
      present[presentCount] = symbol;
      presentCount += points.sums(last)[symbol] > 0 ? 1 : 0;
    }
    for (int end = 1; end <= last; end++) {
      float best = Float.MAX_VALUE;
      for (int start = end - 1; start >= 0; start--) {
        if (start == starts[end - 1] || isWorthTrying(start, end)) {
          float cost = costs[start] + estimate(index == 0, points.sums(start), points.sums(end));
          if (cost <= best) {
            best = cost;
            starts[end] = start;
          }
        }
      }
      cuts[end] &= ~(1 << index);
      costs[end] = best + (cuts[end] == 0 ? cutBits : 0);
    }
    for (int end = last; end > 0; end = starts[end]) {
      cuts[end] |= 1 << index;
    }
  }

  /** A sharp change shows soon and then stays the best start; a slow one needs no exact place. */
  private boolean isWorthTrying(int start, int end) {
    int spacing = Integer.highestOneBit(end - start) >>> STARTS_LOG;
    return spacing <= 1 || (start & (spacing - 1)) == 0 || (cuts[start] != 0 && spacing <= 16);
  }

  /** The bits of a table and its symbols, but for the extra bits, which no cut changes. */
  private float estimate(boolean literals, int[] before, int[] after) {
    int total = 0;
    int used = 0;
    float sum = 0;
    for (int i = 0; i < presentCount; i++) {
      int count = after[present[i]] - before[present[i]];
      total += count;
      used += -count >>> 31;
      sum += Log2.selfWeighted(count);
    }
    float bits = Log2.selfWeighted(total) - sum;
    if (!literals) {
      return bits + BITS_PER_SHARE * used;
    }
    // No word of a prefix code is shorter than a bit.
    float coded = Math.max(used > 1 ? total : 0, bits) + TREE_BITS + BITS_PER_WEIGHT * used;
    return Math.min(Byte.SIZE * total, coded);
  }
}
