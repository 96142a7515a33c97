package io.lzfa.index.core;

/**
 * The σ-nodes of a {@link Trist} and the suffix intervals between them, as records in one pool.
 *
 * <pre>
 * node      DEPTH SAMPLE STAMP SEPARATOR BRANCHES LEFT RIGHT
 * interval  NODE ROOT
 * array     σ entries, each a σ-child or the complement of an interval
 * </pre>
 *
 * A σ-leaf has the interval LEFT alone. With one σ-child, that is in BRANCHES, behind its
 * separating character and between LEFT and RIGHT. A branching node keeps its array in BRANCHES. A
 * suffix that ends at the node always lies in LEFT.
 */
final class TristNodes {
  private static final int DEPTH = 0;
  private static final int SAMPLE = 1;
  private static final int STAMP = 2;
  private static final int SEPARATOR = 3;
  private static final int BRANCHES = 4;
  private static final int LEFT = 5;
  private static final int RIGHT = 6;
  private static final int NODE_SIZE = 7;

  private static final int NODE = 0;
  private static final int ROOT = 1;
  private static final int INTERVAL_SIZE = 2;

  // In place of a separating character. Every symbol is to the left of a leaf's.
  private static final int LEAF = 256;
  private static final int BRANCHING = -1;

  private final IntList pool = new IntList();
  private final int sigma;

  TristNodes(int sigma) {
    this.sigma = sigma;
  }

  /** A suffix brings at most one node with two intervals, and one entry of an array. */
  static long memory(long suffixes) {
    return IntList.memory((suffixes + 1) * (NODE_SIZE + 2 * INTERVAL_SIZE + 1));
  }

  void clear() {
    pool.truncate(0);
  }

  /** Adds a σ-leaf with an empty interval. {@code sample} is any suffix below it. */
  int addLeaf(int depth, int sample, int stamp) {
    int node = pool.extend(NODE_SIZE);
    pool.set(node + DEPTH, depth);
    pool.set(node + SAMPLE, sample);
    pool.set(node + STAMP, stamp);
    pool.set(node + SEPARATOR, LEAF);
    pool.set(node + LEFT, addInterval(node));
    return node;
  }

  private int addInterval(int node) {
    int interval = pool.extend(INTERVAL_SIZE);
    pool.set(interval + NODE, node);
    pool.set(interval + ROOT, SuffixForest.NIL);
    return interval;
  }

  /**
   * Gives a node one more σ-child, which cuts the interval of its symbol in two. The old interval
   * stays on the left; the new, empty one on the right is returned.
   */
  int addChild(int node, int symbol, int child) {
    int right = addInterval(node);
    if (pool.get(node + SEPARATOR) == LEAF) {
      pool.set(node + SEPARATOR, symbol);
      pool.set(node + BRANCHES, child);
      pool.set(node + RIGHT, right);
      return right;
    }
    if (pool.get(node + SEPARATOR) != BRANCHING) {
      makeBranching(node);
    }
    int array = pool.get(node + BRANCHES);
    int cut = pool.get(array + symbol);
    pool.set(array + symbol, child);
    for (int next = symbol + 1; next < sigma && pool.get(array + next) == cut; next++) {
      pool.set(array + next, ~right);
    }
    return right;
  }

  private void makeBranching(int node) {
    int array = pool.extend(sigma);
    for (int symbol = 0; symbol < sigma; symbol++) {
      pool.set(array + symbol, follow(node, symbol));
    }
    pool.set(node + SEPARATOR, BRANCHING);
    pool.set(node + BRANCHES, array);
  }

  void replaceChild(int node, int symbol, int child) {
    boolean branching = pool.get(node + SEPARATOR) == BRANCHING;
    pool.set(branching ? pool.get(node + BRANCHES) + symbol : node + BRANCHES, child);
  }

  /** The σ-child for a symbol, or the complement of the interval where it belongs. */
  int follow(int node, int symbol) {
    int separator = pool.get(node + SEPARATOR);
    if (separator == BRANCHING) {
      return pool.get(pool.get(node + BRANCHES) + symbol);
    }
    if (symbol == separator) {
      return pool.get(node + BRANCHES);
    }
    return ~pool.get(node + (symbol < separator ? LEFT : RIGHT));
  }

  /** Adds the node's σ-children and complemented intervals to a list, from left to right. */
  void listBelow(int node, IntList into) {
    into.add(~firstInterval(node));
    int separator = pool.get(node + SEPARATOR);
    if (separator == BRANCHING) {
      for (int symbol = 0; symbol < sigma; symbol++) {
        if (follow(node, symbol) != into.get(into.size() - 1)) {
          into.add(follow(node, symbol));
        }
      }
    } else if (separator != LEAF) {
      into.add(pool.get(node + BRANCHES));
      into.add(~pool.get(node + RIGHT));
    }
  }

  int firstInterval(int node) {
    return pool.get(node + LEFT);
  }

  int depth(int node) {
    return pool.get(node + DEPTH);
  }

  int sample(int node) {
    return pool.get(node + SAMPLE);
  }

  int stamp(int node) {
    return pool.get(node + STAMP);
  }

  void setStamp(int node, int suffix) {
    pool.set(node + STAMP, suffix);
  }

  int nodeOf(int interval) {
    return pool.get(interval + NODE);
  }

  /** The root of the interval's balanced indexing structure. */
  int root(int interval) {
    return pool.get(interval + ROOT);
  }

  void setRoot(int interval, int root) {
    pool.set(interval + ROOT, root);
  }
}
