package io.lzfa.index.core;

/**
 * Looks for patterns in a {@link Tray} in O(m + log σ): down the σ-nodes, then by Manber and
 * Myers's binary search in one suffix interval. It changes nothing, so threads may share it.
 */
public final class TraySearch {
  private static final int NOT_COMPARED = -1;

  private final Tray tray;
  private final SuffixArray suffixes;

  /**
   * Each rank is the middle of one step of the search in its interval. This is what it shares with
   * that step's left bound, less what it shares with the right. The smaller of the two is what the
   * bounds share, which the search knows; the outermost bounds share the node's depth with all.
   */
  private final int[] leanings;

  /** The ranks from {@code low} up to {@code high}. */
  public record Range(int low, int high) {}

  /** Prepares in linear time. The tray must not be built again while this is in use. */
  public TraySearch(Tray tray) {
    this.tray = tray;
    suffixes = tray.suffixes();
    leanings = new int[suffixes.size()];
    for (int node = 0; node <= tray.root(); node = tray.following(node)) {
      if (tray.depth(node) < suffixes.depthLimit()) {
        for (int i = tray.childCount(node); i >= 0; i--) {
          int low = tray.intervalLow(node, i);
          int high = tray.intervalHigh(node, i);
          prepare(low - 1, high, low, high, tray.depth(node));
        }
      }
    }
  }

  /** Returns what the two bounds share. Intervals are short: this recurses at most 17 deep. */
  private int prepare(int left, int right, int low, int high, int depth) {
    if (right - left == 1) {
      return right == low || right == high ? depth : suffixes.shared(right);
    }
    int middle = (left + right) >>> 1;
    int withLeft = prepare(left, middle, low, high, depth);
    int withRight = prepare(middle, right, low, high, depth);
    leanings[middle] = withLeft - withRight;
    return Math.min(withLeft, withRight);
  }

  /** The suffixes that start with {@code pattern}. */
  public Range find(byte[] pattern) {
    int node = tray.root();
    while (tray.depth(node) < pattern.length) {
      int child = tray.child(node, pattern[tray.depth(node)] & 0xFF);
      if (child < 0) {
        return new Range(
            bound(node, pattern, 0, pattern.length, false),
            bound(node, pattern, 0, pattern.length, true));
      }
      int length = Math.min(pattern.length, tray.depth(child));
      if (matchEdge(node, child, pattern, 0, length) < length) {
        return new Range(0, 0);
      }
      node = child;
    }
    return new Range(tray.low(node), tray.high(node));
  }

  /**
   * Reports, for every length, the smallest start of a suffix that shares so much with the pattern,
   * among other matches. Each σ-node's stamp must be the smallest start below it.
   */
  public void findFirstStarts(byte[] pattern, int from, int length, MatchSink sink) {
    int node = tray.root();
    while (tray.depth(node) < length) {
      int child = tray.child(node, pattern[from + tray.depth(node)] & 0xFF);
      if (child < 0) {
        scanInterval(node, pattern, from, length, sink);
        return;
      }
      int matched = matchEdge(node, child, pattern, from, Math.min(length, tray.depth(child)));
      sink.accept(matched, tray.stamp(child));
      if (matched < tray.depth(child)) {
        return;
      }
      node = child;
    }
  }

  /** Fewer than σ suffixes go on with the pattern's symbol, and they lie around its place. */
  private void scanInterval(int node, byte[] pattern, int from, int length, MatchSink sink) {
    int depth = tray.depth(node);
    int place = bound(node, pattern, from, length, false);
    for (int step = -1; step <= 1; step += 2) {
      int rank = step < 0 ? place - 1 : place;
      int matched = NOT_COMPARED;
      int first = Integer.MAX_VALUE;
      for (; rank >= tray.low(node) && rank < tray.high(node); rank += step) {
        int start = suffixes.start(rank);
        matched =
            matched == NOT_COMPARED
                ? suffixes.match(start, pattern, from, depth, length)
                : Math.min(matched, suffixes.shared(step < 0 ? rank + 1 : rank));
        if (matched <= depth) {
          break;
        }
        if (start < first) {
          first = start;
          sink.accept(matched, start);
        }
      }
    }
  }

  private int matchEdge(int node, int child, byte[] pattern, int from, int length) {
    return suffixes.match(suffixes.start(tray.low(child)), pattern, from, tray.depth(node), length);
  }

  /** The rank before, or after, the suffixes of the node's interval that start with the pattern. */
  private int bound(int node, byte[] pattern, int from, int length, boolean after) {
    int depth = tray.depth(node);
    int interval = tray.intervalFor(node, pattern[from + depth] & 0xFF);
    int left = tray.intervalLow(node, interval) - 1;
    int right = tray.intervalHigh(node, interval);
    int boundsShare = depth;
    int matched = depth; // With the bound that is closer to the pattern.
    boolean leftIsCloser = true;
    while (right - left > 1) {
      int middle = (left + right) >>> 1;
      int withLeft = boundsShare + Math.max(leanings[middle], 0);
      int withRight = boundsShare + Math.max(-leanings[middle], 0);
      int withCloser = leftIsCloser ? withLeft : withRight;
      boolean goRight = (withCloser > matched) == leftIsCloser;
      if (withCloser == matched) {
        matched = suffixes.match(suffixes.start(middle), pattern, from, matched, length);
        goRight =
            matched == length
                ? after
                : suffixes.symbol(middle, matched) < (pattern[from + matched] & 0xFF);
        leftIsCloser = goRight;
      }
      left = goRight ? middle : left;
      right = goRight ? right : middle;
      boundsShare = goRight ? withRight : withLeft;
    }
    return right;
  }
}
