package io.lzfa.format.zstd.write;

import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;

/** The places in a backlog at which blocks may end, with the symbols before each counted. */
final class CutPoints {
  /**
   * A backlog shorter than this has them closer in proportion, down to a part of the usual spacing.
   */
  private static final int SHORT_BACKLOG = 256 << 10;

  private static final int FINEST = 2;

  private final int usualSpacing;
  private final int maxBlock;
  private final Block between = new Block();
  private final RepeatDistances repeats = new RepeatDistances(0, 0, 0);
  private int count;

  // For each point: its position, and the counts of the symbols before it.
  private int[] positions = {};
  private int[][] sums = {};

  CutPoints(int usualSpacing, int maxBlock) {
    this.usualSpacing = usualSpacing;
    this.maxBlock = maxBlock;
  }

  /** About how far apart the points of a backlog are. */
  int spacing(Backlog backlog) {
    int length = Math.max(SHORT_BACKLOG / FINEST, Math.min(SHORT_BACKLOG, backlog.length()));
    return (int) Math.min(maxBlock, (long) usualSpacing * length / SHORT_BACKLOG);
  }

  /** Cuts a backlog that starts with the given repeat offsets. */
  void cut(byte[] text, Backlog backlog, RepeatDistances first) {
    int spacing = spacing(backlog);
    int points = backlog.length() / spacing + 2;
    if (positions.length < points) {
      positions = new int[points];
      sums = new int[points][Alphabet.SYMBOLS];
    }
    repeats.copyFrom(first);
    count = 0;
    positions[0] = backlog.start;
    for (int from = backlog.start; from < backlog.end; from = positions[count]) {
      int to =
          Math.min(end(backlog, from + spacing, spacing), Math.min(backlog.end, from + maxBlock));
      between.load(text, from, to, backlog, repeats);
      int[] before = sums[count++];
      int[] after = sums[count];
      for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
        after[symbol] = before[symbol] + between.counts[symbol];
      }
      positions[count] = to;
    }
    backlog.rewind();
  }

  /** The first end of a copy from {@code wanted} on, or that place itself in a long run. */
  private static int end(Backlog backlog, int wanted, int longRun) {
    Sequences parse = backlog.sequences;
    int at = backlog.nextStart;
    for (int i = backlog.next;
        at < wanted && i < parse.size() && at + parse.run(i) < wanted + longRun;
        i++) {
      at += parse.run(i) + parse.length(i);
    }
    return Math.max(wanted, at);
  }

  /** The number of the last point; the first is 0. */
  int count() {
    return count;
  }

  int position(int point) {
    return positions[point];
  }

  /** The counts of the symbols before a point. */
  int[] sums(int point) {
    return sums[point];
  }

  /** Sets one alphabet's counts to those between two points. */
  void copyCounts(Alphabet alphabet, int from, int to, int[] counts) {
    for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
      counts[symbol] = sums[to][symbol] - sums[from][symbol];
    }
  }
}
