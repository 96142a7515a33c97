package io.lzfa.index.core;

import static io.lzfa.index.core.SuffixForest.LEFT;
import static io.lzfa.index.core.SuffixForest.NIL;
import static io.lzfa.index.core.SuffixForest.RIGHT;

/**
 * The balanced indexing structures of a {@link Trist}: each keeps one suffix interval in order, and
 * is searched and extended in time logarithmic in its size.
 *
 * <p>Suffix {@code s} is the first {@code s} symbols of the text, read backwards, and patterns are
 * read backwards too. The first suffix of an interval is said to share the depth of the interval's
 * σ-node with the one before it.
 */
final class BalancedIndexes {
  private final SuffixForest trees;
  private final Dawg text;

  // The state of one outward scan.
  private int scanShared;
  private int scanLatest;

  BalancedIndexes(SuffixForest trees, Dawg text) {
    this.trees = trees;
    this.text = text;
  }

  /** A symbol of a suffix, or -1 just past its end. */
  int symbol(int suffix, int depth) {
    return depth < suffix ? text.symbol(suffix - 1 - depth) : -1;
  }

  /**
   * How many symbols, up to {@code length}, a suffix shares with a pattern, {@code known} at least.
   */
  int match(int suffix, byte[] pattern, int known, int length) {
    int matched = known;
    while (matched < length && symbol(suffix, matched) == symbol(pattern, matched)) {
      matched++;
    }
    return matched;
  }

  static int symbol(byte[] pattern, int depth) {
    return pattern[pattern.length - 1 - depth] & 0xFF;
  }

  /**
   * Inserts a suffix that has been created with the most that it shares with any other, and returns
   * the new root. Those that share so much have the ranks from {@code low} up to {@code high}, so
   * one symbol decides each comparison.
   */
  int insert(int node, int suffix, int low, int high) {
    if (node == NIL) {
      return trees.balance(NIL, suffix, NIL);
    }
    int left = trees.left(node);
    int rank = trees.size(left);
    int depth = trees.shared(suffix);
    if (rank < low || (rank < high && symbol(node, depth) < symbol(suffix, depth))) {
      int right = insert(trees.right(node), suffix, low - rank - 1, high - rank - 1);
      return trees.balance(left, node, right);
    }
    if (rank == low) { // The suffix becomes the first of its range, and takes over its border.
      int fork = trees.fork(suffix);
      trees.create(suffix, trees.shared(node), trees.fork(node));
      trees.create(node, depth, fork);
    }
    return trees.balance(insert(left, suffix, low, high), node, trees.right(node));
  }

  /**
   * The first rank of the suffixes that share {@code length} symbols with the one at {@code rank}.
   */
  int rangeLow(int node, int rank, int length) {
    if (rank < 0 || trees.minShared(node) >= length) {
      return -1;
    }
    int own = trees.size(trees.left(node));
    int found = rangeLow(trees.right(node), rank - own - 1, length);
    if (found >= 0 || (rank >= own && trees.shared(node) < length)) {
      return own + 1 + found;
    }
    return rangeLow(trees.left(node), rank, length);
  }

  /** The rank after the suffixes that share {@code length} symbols with the one at {@code rank}. */
  int rangeHigh(int node, int rank, int length) {
    if (rank >= trees.size(node) - 1 || trees.minShared(node) >= length) {
      return trees.size(node);
    }
    int own = trees.size(trees.left(node));
    int found = rangeHigh(trees.left(node), rank, length);
    if (found < own || (rank < own && trees.shared(node) < length)) {
      return found;
    }
    return own + 1 + rangeHigh(trees.right(node), rank - own - 1, length);
  }

  /** A suffix that shares the least with the one before it. */
  int leastSharing(int root) {
    int least = trees.minShared(root);
    int node = root;
    while (trees.shared(node) != least) {
      node = trees.child(node, trees.minShared(trees.left(node)) == least ? LEFT : RIGHT);
    }
    return node;
  }

  /** The largest suffix of a tree but for {@code suffix}. */
  int latestExcept(int suffix) {
    int latest = Math.max(trees.latest(trees.left(suffix)), trees.latest(trees.right(suffix)));
    for (int node = suffix; trees.parent(node) >= 0; node = trees.parent(node)) {
      int parent = trees.parent(node);
      int sibling = trees.left(parent) ^ trees.right(parent) ^ node;
      latest = Math.max(latest, Math.max(parent, trees.latest(sibling)));
    }
    return latest;
  }

  /**
   * Some suffix that starts with the pattern, or NIL. All in the tree share {@code depth} symbols
   * with it. A symbol is compared only where the shared lengths cannot tell the way.
   */
  int search(int root, byte[] pattern, int depth) {
    int matched = depth; // With the bound that is closer to the pattern.
    boolean leftIsCloser = true;
    int rightBoundShares = depth;
    int node = root;
    while (node != NIL) {
      int withCloser =
          leftIsCloser
              ? Math.min(trees.minShared(trees.left(node)), trees.shared(node))
              : Math.min(trees.minShared(trees.right(node)), rightBoundShares);
      boolean goRight = (withCloser > matched) == leftIsCloser;
      if (withCloser == matched) {
        matched = match(node, pattern, matched, pattern.length);
        if (matched == pattern.length) {
          return node;
        }
        goRight = symbol(node, matched) < symbol(pattern, matched);
        leftIsCloser = goRight;
      }
      rightBoundShares = goRight ? rightBoundShares : trees.shared(node);
      node = trees.child(node, goRight ? RIGHT : LEFT);
    }
    return NIL;
  }

  /** Adds the suffixes with ranks from {@code low} up to {@code high} to a list. */
  void collect(int node, int low, int high, IntList into) {
    if (node == NIL || high <= 0 || low >= trees.size(node)) {
      return;
    }
    int own = trees.size(trees.left(node));
    collect(trees.left(node), low, high, into);
    if (low <= own && own < high) {
      into.add(node);
    }
    collect(trees.right(node), low - own - 1, high - own - 1, into);
  }

  /**
   * Reports, for each length above {@code floor} and up to {@code cap}, the largest other suffix in
   * the tree that shares so much with {@code suffix}, among other matches.
   */
  void findLatest(int suffix, int floor, int cap, MatchSink sink) {
    for (int side = LEFT; side <= RIGHT; side++) {
      scanShared = side == LEFT ? Math.min(cap, trees.shared(suffix)) : cap;
      scanLatest = NIL;
      scanTree(trees.child(suffix, side), side, floor, sink);
      for (int node = suffix; scanShared > floor && trees.parent(node) >= 0; ) {
        int parent = trees.parent(node);
        if (trees.child(parent, side) != node) {
          scanNode(parent, side, sink);
          scanTree(trees.child(parent, side), side, floor, sink);
        }
        node = parent;
      }
    }
  }

  /**
   * Goes outwards, and opens a subtree only if it has a later suffix and the length falls in it.
   */
  private void scanTree(int node, int side, int floor, MatchSink sink) {
    if (node == NIL || scanShared <= floor) {
      return;
    }
    if (trees.latest(node) < scanLatest || trees.minShared(node) >= scanShared) {
      report(trees.latest(node), sink);
      scanShared = Math.min(scanShared, trees.minShared(node));
    } else {
      scanTree(trees.child(node, side ^ 1), side, floor, sink);
      scanNode(node, side, sink);
      scanTree(trees.child(node, side), side, floor, sink);
    }
  }

  /** A node's shared length lies between it and its left neighbour. */
  private void scanNode(int node, int side, MatchSink sink) {
    if (side == LEFT) {
      report(node, sink);
    }
    scanShared = Math.min(scanShared, trees.shared(node));
    report(node, sink);
  }

  private void report(int suffix, MatchSink sink) {
    if (suffix > scanLatest) {
      scanLatest = suffix;
      sink.accept(scanShared, suffix);
    }
  }
}
