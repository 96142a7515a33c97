package io.lzfa.match;

import io.lzfa.index.core.Tray;
import io.lzfa.index.core.TraySearch;
import org.jspecify.annotations.Nullable;

/**
 * The suffix tray of one stretch of text, reversed, so that the matches ending at a position are
 * prefixes of one suffix. Later positions are suffixes with smaller starts.
 *
 * <p>Every node is stamped with the latest suffix below it that has been passed. A position goes
 * down the tray's σ-nodes to a suffix interval. The stamps on its way, and those of the {@link
 * SubtreeStamps} in the interval, are its matches, and it renews them.
 */
final class TraySegment {
  /** So many positions go down the tray side by side, which overlaps their cache misses. */
  private static final int LANES = 64;

  /**
   * All bytes, whichever occur: a step among the subtrees' nodes is cheaper than one among the
   * σ-nodes.
   */
  private static final int SIGMA = 256;

  private final int lengthCap;
  private final Tray tray = new Tray(SIGMA);
  private final SubtreeStamps subtrees = new SubtreeStamps();
  private @Nullable TraySearch search;
  private byte[] reversed = new byte[0];
  private int size;
  private int start;
  private int limit;

  /** The suffix of the last position that was passed. */
  private int current;

  /**
   * The suffixes from this up to {@code current} have gone down, in lane {@code suffix % LANES}.
   */
  private int descended;

  /** The σ-nodes on each lane's way, a row of lanes for each step, from the root. */
  private final int[] ways;

  private final int[] wayEnds = new int[LANES];
  private final int[] leafDepths = new int[LANES];
  private final int[] moving = new int[LANES];

  TraySegment(int lengthCap) {
    this.lengthCap = lengthCap;
    ways = new int[LANES * (lengthCap + 2)];
  }

  static long memory(int length) {
    long size = (long) length + MatchFinder.MAX_LENGTH_CAP + 1;
    long textAndSearch = size * (1 + Integer.BYTES);
    long lanes = (long) Integer.BYTES * LANES * (MatchFinder.MAX_LENGTH_CAP + 5);
    return Tray.memory(size) + SubtreeStamps.memory(size) + textAndSearch + lanes;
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
    descended = current;
    size = limit - Math.max(0, start - lengthCap);
    search = null;
    if (reversed.length <= size) {
      reversed = new byte[size + 1];
    }
    for (int i = 0; i < size; i++) {
      reversed[i] = text[limit - 1 - i];
    }
    tray.build(reversed, size, lengthCap);
    subtrees.build(tray, lengthCap, current);
  }

  /** Passes the text before {@code position} without listing its matches. */
  void passTo(int position, NearestMatches nearest) {
    while (limit - current < position) {
      advance(nearest);
      nearest.discard();
    }
  }

  /** Passes one more byte, and offers the matches within this segment that end with it. */
  void advance(NearestMatches nearest) {
    if (current == descended) {
      descend();
    }
    int suffix = --current;
    int lane = suffix & (LANES - 1);
    int step = wayEnds[lane];
    subtrees.climb(suffix, leafDepths[lane], tray.depth(ways[step]), nearest);
    for (; step >= LANES; step -= LANES) {
      int node = ways[step];
      nearest.offerShorter(tray.depth(node), tray.stamp(node) - suffix);
      tray.setStamp(node, suffix);
    }
  }

  /**
   * Takes the next suffixes down the σ-nodes, a step of each in turn. They are in the tray, so no
   * edge needs comparing. A node at the length cap has no σ-child, and ends the way like any
   * σ-leaf.
   */
  private void descend() {
    descended = Math.max(0, current - LANES);
    int count = current - descended;
    for (int i = 0; i < count; i++) {
      int suffix = descended + i;
      moving[i] = suffix;
      ways[suffix & (LANES - 1)] = tray.root();
      leafDepths[suffix & (LANES - 1)] = subtrees.leafDepth(suffix);
    }
    for (int row = 0; count > 0; row += LANES) {
      int stillMoving = 0;
      for (int i = 0; i < count; i++) {
        int suffix = moving[i];
        int lane = suffix & (LANES - 1);
        int node = ways[row + lane];
        int next = suffix + tray.depth(node);
        int child = tray.child(node, reversed[next] & 0xFF);
        ways[row + LANES + lane] = child;
        wayEnds[lane] = row + lane;
        moving[stillMoving] = suffix;
        stillMoving += (~child & (next - size)) >>> 31; // A child, and the suffix goes on.
      }
      count = stillMoving;
    }
  }

  /** Offers the matches in this segment, all of it passed, for a later one's position. */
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
