package io.lzfa.format.zstd.write;

import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;

/** A span cut into short pieces, at whose boundaries blocks may end, with their symbols counted. */
final class Cells {
  /** A span shorter than this has smaller cells in proportion, down to a part of the usual size. */
  private static final int SHORT_SPAN = 256 << 10;

  private static final int FINEST = 4;

  private final int usualSize;
  private final int maxBlock;
  private final Block cell = new Block();
  private final RepeatDistances repeats = new RepeatDistances(0, 0, 0);
  private int count;

  // For each boundary: its position, and the counts of the symbols before it.
  private int[] positions = {};
  private int[][] sums = {};

  Cells(int usualSize, int maxBlock) {
    this.usualSize = usualSize;
    this.maxBlock = maxBlock;
  }

  /** About how long the cells of a span are. */
  int size(Span span) {
    int length = Math.max(SHORT_SPAN / FINEST, Math.min(SHORT_SPAN, span.length()));
    return (int) Math.min(maxBlock, (long) usualSize * length / SHORT_SPAN);
  }

  /** Cuts a span that starts with the given repeat offsets. */
  void cut(byte[] text, Span span, RepeatDistances first) {
    int size = size(span);
    int boundaries = span.length() / size + 2;
    if (positions.length < boundaries) {
      positions = new int[boundaries];
      sums = new int[boundaries][Alphabet.SYMBOLS];
    }
    repeats.copyFrom(first);
    count = 0;
    positions[0] = span.start;
    for (int from = span.start; from < span.end; from = positions[count]) {
      int to = Math.min(end(span, from + size, size), Math.min(span.end, from + maxBlock));
      cell.load(text, from, to, span, repeats);
      int[] before = sums[count++];
      int[] after = sums[count];
      for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
        after[symbol] = before[symbol] + cell.counts[symbol];
      }
      positions[count] = to;
    }
    span.rewind();
  }

  /** The first end of a copy from {@code wanted} on, or that place itself in a long run. */
  private static int end(Span span, int wanted, int longRun) {
    Sequences parse = span.sequences;
    int at = span.nextStart;
    for (int i = span.next;
        at < wanted && i < parse.size() && at + parse.run(i) < wanted + longRun;
        i++) {
      at += parse.run(i) + parse.length(i);
    }
    return Math.max(wanted, at);
  }

  /** The number of cells, and so of the last boundary. */
  int count() {
    return count;
  }

  int position(int boundary) {
    return positions[boundary];
  }

  /** The counts of the symbols before a boundary. */
  int[] sums(int boundary) {
    return sums[boundary];
  }

  /** Sets one alphabet's counts to those between two boundaries. */
  void copyCounts(Alphabet alphabet, int from, int to, int[] counts) {
    for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
      counts[symbol] = sums[to][symbol] - sums[from][symbol];
    }
  }
}
