package io.lzfa.index.core;

/**
 * The storage of the balanced indexing structures: AVL trees of suffixes, which can be split. The
 * order within a tree is its user's business.
 *
 * <p>A suffix is a number from 1 up, and the node of that number:
 *
 * <pre>
 * LEFT RIGHT PARENT (size, height) SHARED FORK MIN_SHARED LATEST
 * </pre>
 *
 * SHARED is the length of the prefix in common with the suffix before, and FORK the node of the
 * suffix tree where the two part. The last two sum up a subtree: its least SHARED and its largest
 * number. A root's PARENT is the complement of its tree's owner. A tree has fewer than
 * 2<sup>16</sup> nodes, so no recursion here goes deeper than 23.
 */
final class SuffixForest {
  static final int NIL = 0;
  static final int LEFT = 0;
  static final int RIGHT = 1;

  private static final int PARENT = 2;
  private static final int SHAPE = 3;
  private static final int SHARED = 4;
  private static final int FORK = 5;
  private static final int MIN_SHARED = 6;
  private static final int LATEST = 7;
  private static final int STRIDE = 8;

  private int[] records = new int[STRIDE];
  private int splitRight;

  /** The two trees that a split leaves. */
  record Halves(int left, int right) {}

  SuffixForest() {
    records[MIN_SHARED] = Integer.MAX_VALUE;
  }

  static long memory(long suffixes) {
    return IntList.memory(STRIDE * (suffixes + 1));
  }

  /** Makes the node of a suffix, which {@link #balance} then puts in a tree. */
  void create(int suffix, int shared, int fork) {
    if ((suffix + 1) * STRIDE > records.length) {
      records = IntList.withRoom(records, (suffix + 1) * STRIDE);
    }
    records[suffix * STRIDE + SHARED] = shared;
    records[suffix * STRIDE + FORK] = fork;
  }

  int child(int node, int side) {
    return records[node * STRIDE + side];
  }

  int left(int node) {
    return child(node, LEFT);
  }

  int right(int node) {
    return child(node, RIGHT);
  }

  /** Negative for a root. */
  int parent(int node) {
    return records[node * STRIDE + PARENT];
  }

  int size(int node) {
    return records[node * STRIDE + SHAPE] >>> Byte.SIZE;
  }

  int height(int node) {
    return records[node * STRIDE + SHAPE] & 0xFF;
  }

  int shared(int node) {
    return records[node * STRIDE + SHARED];
  }

  int fork(int node) {
    return records[node * STRIDE + FORK];
  }

  int minShared(int node) {
    return records[node * STRIDE + MIN_SHARED];
  }

  int latest(int node) {
    return records[node * STRIDE + LATEST];
  }

  void setOwner(int root, int owner) {
    records[root * STRIDE + PARENT] = ~owner;
  }

  int owner(int suffix) {
    int node = suffix;
    while (node >= 0) {
      node = parent(node);
    }
    return ~node;
  }

  /** The number of suffixes before this one in its tree. */
  int rank(int suffix) {
    int rank = size(left(suffix));
    for (int node = suffix; parent(node) >= 0; node = parent(node)) {
      if (node == right(parent(node))) {
        rank += size(parent(node)) - size(node);
      }
    }
    return rank;
  }

  /** Changes what the first suffix of a tree is said to share with the one before it. */
  void setFirstShared(int node, int shared) {
    if (left(node) == NIL) {
      records[node * STRIDE + SHARED] = shared;
    } else {
      setFirstShared(left(node), shared);
    }
    attach(left(node), node, right(node));
  }

  /** Splits a tree after its first {@code count} suffixes. */
  Halves split(int root, int count) {
    int left = splitLeft(root, count);
    return new Halves(left, splitRight);
  }

  private int splitLeft(int node, int count) {
    if (count == 0 || count == size(node)) {
      splitRight = count == 0 ? node : NIL;
      return count == 0 ? NIL : node;
    }
    int left = left(node);
    int right = right(node);
    if (count > size(left)) {
      int before = splitLeft(right, count - size(left) - 1);
      return join(left, node, before);
    }
    int before = splitLeft(left, count);
    splitRight = join(splitRight, node, right);
    return before;
  }

  private int join(int left, int node, int right) {
    if (height(left) > height(right) + 1) {
      return balance(left(left), left, join(right(left), node, right));
    }
    if (height(right) > height(left) + 1) {
      return balance(join(left, node, left(right)), right, right(right));
    }
    return attach(left, node, right);
  }

  /** Makes one tree of a node and two trees whose heights differ by at most two. */
  int balance(int left, int node, int right) {
    if (height(left) > height(right) + 1) {
      int outer = left(left);
      int inner = right(left);
      if (height(outer) >= height(inner)) {
        return attach(outer, left, attach(inner, node, right));
      }
      return attach(attach(outer, left, left(inner)), inner, attach(right(inner), node, right));
    }
    if (height(right) > height(left) + 1) {
      int outer = right(right);
      int inner = left(right);
      if (height(outer) >= height(inner)) {
        return attach(attach(left, node, inner), right, outer);
      }
      return attach(attach(left, node, left(inner)), inner, attach(right(inner), right, outer));
    }
    return attach(left, node, right);
  }

  private int attach(int left, int node, int right) {
    int at = node * STRIDE;
    records[at + LEFT] = left;
    records[at + RIGHT] = right;
    records[left * STRIDE + PARENT] = node;
    records[right * STRIDE + PARENT] = node;
    records[at + SHAPE] =
        (size(left) + size(right) + 1) << Byte.SIZE | (Math.max(height(left), height(right)) + 1);
    records[at + MIN_SHARED] = Math.min(shared(node), Math.min(minShared(left), minShared(right)));
    records[at + LATEST] = Math.max(node, Math.max(latest(left), latest(right)));
    return node;
  }
}
