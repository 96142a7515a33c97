package io.lzfa.match;

import io.lzfa.index.core.IntList;
import io.lzfa.index.core.SuffixArray;
import io.lzfa.index.core.Tray;
import io.lzfa.index.core.TraySearch;
import org.jspecify.annotations.Nullable;

/**
 * The suffix tray of one stretch of text, reversed, so that the matches ending at a position are
 * prefixes of one suffix. Later positions are suffixes with smaller starts.
 *
 * <p>Every node is stamped with the latest suffix below it that has been passed. A position goes
 * down the tray's σ-nodes, reading and renewing their stamps. In the suffix interval where it
 * arrives, a scan for the latest neighbours would read up to σ entries. So the small subtrees in
 * the intervals get stamps too, as <em>twigs</em>, which are climbed from the position's leaf:
 *
 * <pre>
 * STAMP  SHAPE (offset to the parent: 16 bits, parent's depth: 8, depth: 8)
 * </pre>
 */
final class TraySegment {
  private static final int STAMP = 0;
  private static final int SHAPE = 1;
  private static final int TWIG_SIZE = 2;

  /** The stamp of a node with no suffix passed: too far for any window. */
  private static final int NEVER = 1 << 30;

  private final int lengthCap;
  private final Tray tray = new Tray();
  private final IntList twigs = new IntList();
  private final int[] path = new int[MatchFinder.MAX_LENGTH_CAP + 1];
  private @Nullable TraySearch search;
  private byte[] reversed = new byte[0];

  /** For each suffix still to be passed, the twig that its leaf hangs from. */
  private int[] leafTwigs = new int[0];

  private int size;
  private int start;
  private int limit;

  /** The suffix of the last position that was passed. */
  private int current;

  TraySegment(int lengthCap) {
    this.lengthCap = lengthCap;
  }

  static long memory(int length) {
    long size = (long) length + MatchFinder.MAX_LENGTH_CAP;
    long textLeavesAndSearch = size * (1 + 2 * Integer.BYTES);
    return Tray.memory(size) + IntList.memory(TWIG_SIZE * size) + textLeavesAndSearch;
  }

  int start() {
    return start;
  }

  int limit() {
    return limit;
  }

  /** Indexes the matches that end after {@code start} and up to {@code limit}. */
  void build(byte[] text, int start, int position, int limit) {
    this.start = start;
    this.limit = limit;
    current = limit - position;
    size = limit - Math.max(0, start - lengthCap);
    search = null;
    if (reversed.length < size) {
      reversed = new byte[size];
    }
    if (leafTwigs.length <= current) {
      leafTwigs = new int[current + 1];
    }
    for (int i = 0; i < size; i++) {
      reversed[i] = text[limit - 1 - i];
    }
    tray.build(reversed, size, lengthCap);
    growTwigs();
  }

  /**
   * Visits the nodes of the suffix tree bottom up, and so meets the σ-nodes in the tray's order.
   */
  private void growTwigs() {
    SuffixArray suffixes = tray.suffixes();
    // The unfinished nodes, from the root down.
    int[] openTwigs = new int[lengthCap + 1];
    int[] openDepths = new int[lengthCap + 1];
    int[] openLows = new int[lengthCap + 1];
    int[] openStamps = new int[lengthCap + 1];
    int top = 0;
    int sigmaNode = 0;
    twigs.truncate(0);
    twigs.set(twigs.extend(TWIG_SIZE) + SHAPE, 0);
    for (int rank = 0; rank < size; rank++) {
      int shared = rank + 1 < size ? suffixes.shared(rank + 1) : 0;
      int suffix = suffixes.start(rank);
      int stamp = suffix < current ? NEVER : suffix;
      int low = rank;
      leafTwigs[Math.min(suffix, current)] =
          shared > openDepths[top] ? twigs.size() : openTwigs[top];
      for (; shared < openDepths[top]; top--) {
        stamp = Math.min(stamp, openStamps[top]);
        low = openLows[top];
        if (rank + 1 - low >= tray.sigma()) {
          tray.setStamp(sigmaNode, stamp);
          sigmaNode = tray.following(sigmaNode);
        }
        // The offset may overflow only if the parent is a σ-node, which is never climbed to.
        int twig = openTwigs[top];
        int parent = shared > openDepths[top - 1] ? twigs.size() : openTwigs[top - 1];
        int parentDepth = Math.max(shared, openDepths[top - 1]);
        twigs.set(twig + STAMP, stamp);
        twigs.set(twig + SHAPE, (parent - twig) << 16 | parentDepth << 8 | openDepths[top]);
      }
      if (shared > openDepths[top]) {
        top++;
        openTwigs[top] = twigs.extend(TWIG_SIZE);
        openDepths[top] = shared;
        openLows[top] = low;
        openStamps[top] = stamp;
      } else {
        openStamps[top] = Math.min(openStamps[top], stamp);
      }
    }
  }

  /** Passes the text before {@code position} without listing its matches. */
  void passTo(int position) {
    while (limit - current < position) {
      advance(null);
    }
  }

  /** Passes one more byte, and offers the matches within this segment that end with it. */
  void advance(@Nullable NearestMatches nearest) {
    int suffix = --current;
    int length = Math.min(lengthCap, size - suffix);
    int steps = 0;
    int depth = 0;
    // The suffix is in the tray, so no edge needs comparing.
    for (int node = tray.root(); depth < length; depth = tray.depth(node)) {
      node = tray.child(node, reversed[suffix + depth] & 0xFF);
      if (node < 0) {
        climbTwigs(suffix, depth, nearest);
        break;
      }
      path[steps++] = node;
    }
    while (steps > 0) {
      int node = path[--steps];
      if (nearest != null) {
        nearest.offer(tray.depth(node), tray.stamp(node) - suffix);
      }
      tray.setStamp(node, suffix);
    }
  }

  private void climbTwigs(int suffix, int sigmaDepth, @Nullable NearestMatches nearest) {
    int twig = leafTwigs[suffix];
    int depth = twigs.get(twig + SHAPE) & 0xFF;
    while (depth > sigmaDepth) {
      if (nearest != null) {
        nearest.offer(depth, twigs.get(twig + STAMP) - suffix);
      }
      twigs.set(twig + STAMP, suffix);
      int shape = twigs.get(twig + SHAPE);
      depth = (shape >> 8) & 0xFF;
      twig += shape >> 16;
    }
  }

  /**
   * Offers the matches in this segment, all of it passed, for the position that a later one is at.
   */
  void lookUp(TraySegment later, NearestMatches nearest) {
    if (search == null) {
      search = new TraySearch(tray);
    }
    int beyond = later.limit - later.current - limit;
    search.findFirstStarts(
        later.reversed,
        later.current,
        Math.min(lengthCap, later.size - later.current),
        (length, suffix) -> nearest.offer(length, beyond + suffix));
  }
}
