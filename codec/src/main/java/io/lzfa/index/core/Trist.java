package io.lzfa.index.core;

import static io.lzfa.index.core.SuffixForest.NIL;
import static io.lzfa.index.core.Transitions.NONE;

import io.lzfa.index.core.SuffixForest.Halves;

/**
 * A suffix trist: the σ-nodes of a growing suffix tree, with a balanced indexing structure for each
 * suffix interval.
 *
 * <p>The paper's text grows at its front. Ours grows at its end, so this indexes the text reversed:
 * suffix {@code s} is the first {@code s} symbols read backwards. The suffix links of a {@link
 * Dawg} form exactly that suffix tree, which makes it the paper's suffix-tree oracle. It tells
 * where a new leaf hangs, and takes no part in queries.
 */
public final class Trist {
  static final int ROOT = 0;

  private final int sigma;
  private final Dawg oracle = new Dawg();
  private final States tree = oracle.states();

  /** The σ-node of each of the oracle's states, or NONE. */
  private final IntList sigmaNodes = new IntList();

  private final IntList path = new IntList();
  private final BalancedIndexes indexes;

  final TristNodes nodes;
  final SuffixForest forest = new SuffixForest();

  /** An empty text over the symbols below {@code sigma}, which is from 2 to 256. */
  public Trist(int sigma) {
    this.sigma = sigma;
    nodes = new TristNodes(sigma);
    indexes = new BalancedIndexes(forest, oracle);
    clear();
  }

  /** An upper bound on the heap bytes for a text that never exceeds {@code length}. */
  public static long memory(long length) {
    return Dawg.memory(length)
        + IntList.memory(2 * length + 256)
        + TristNodes.memory(length)
        + SuffixForest.memory(length);
  }

  /** Empties the text and keeps the memory. */
  public void clear() {
    oracle.clear();
    nodes.clear();
    sigmaNodes.truncate(0);
    sigmaNodes.add(nodes.addLeaf(0, NIL, NIL));
  }

  public int length() {
    return oracle.length();
  }

  /** A text extension. */
  public void append(int symbol) {
    oracle.append(symbol);
    while (sigmaNodes.size() < tree.limit()) {
      sigmaNodes.add(NONE);
    }
    int suffix = length();
    int leaf = oracle.last();
    int fork = tree.suffixLink(leaf);
    int depth = oracle.longest(fork);
    if (sigmaNodes.get(fork) == NONE
        && tree.childCount(fork) == 2
        && sigmaNodes.get(tree.sibling(leaf)) != NONE) {
      splitEdge(fork, sigmaNodes.get(tree.sibling(leaf)));
    }
    forest.create(suffix, depth, fork);
    if (sigmaNodes.get(fork) != NONE) {
      int interval = ~nodes.follow(sigmaNodes.get(fork), indexes.symbol(suffix, depth));
      int root = nodes.root(interval);
      setRoot(interval, indexes.insert(root, suffix, 0, forest.size(root)));
    } else {
      // All leaves below a node that is no σ-node are in one interval, and its stamp is one of
      // them.
      int neighbour = tree.stamp(fork);
      int interval = forest.owner(neighbour);
      int root = nodes.root(interval);
      int rank = forest.rank(neighbour);
      int low = indexes.rangeLow(root, rank, depth);
      int high = indexes.rangeHigh(root, rank, depth);
      setRoot(interval, indexes.insert(root, suffix, low, high));
      promoteIfFull(interval, low);
    }
  }

  /** A new node on the edge above a σ-node is a σ-node with a separating character. */
  private void splitEdge(int fork, int below) {
    int sample = nodes.sample(below);
    int node = nodes.addLeaf(oracle.longest(fork), sample, nodes.stamp(below));
    nodes.addChild(node, indexes.symbol(sample, nodes.depth(node)), below);
    int above = sigmaNodes.get(tree.suffixLink(fork));
    nodes.replaceChild(above, indexes.symbol(sample, nodes.depth(above)), node);
    sigmaNodes.set(fork, node);
  }

  /**
   * If the child that got the new suffix, and has the one at {@code rank}, now has σ leaves, makes
   * it a σ-leaf and splits the interval in three around it.
   */
  private void promoteIfFull(int interval, int rank) {
    int root = nodes.root(interval);
    if (forest.size(root) < sigma) {
      return;
    }
    int parent = nodes.nodeOf(interval);
    int parentDepth = nodes.depth(parent);
    int low = indexes.rangeLow(root, rank, parentDepth + 1);
    if (indexes.rangeHigh(root, rank, parentDepth + 1) - low < sigma) {
      return;
    }
    Halves outer = forest.split(root, low);
    Halves inner = forest.split(outer.right(), sigma);
    int leaves = inner.left();
    forest.setOwner(leaves, interval); // For now, so that a walk upwards ends there.
    forest.setFirstShared(leaves, Integer.MAX_VALUE);
    int depth = forest.minShared(leaves);
    int node = nodes.addLeaf(depth, length(), indexes.latestExcept(length()));
    sigmaNodes.set(forest.fork(indexes.leastSharing(leaves)), node);
    forest.setFirstShared(leaves, depth);
    setRoot(interval, outer.left());
    setRoot(nodes.firstInterval(node), leaves);
    setRoot(nodes.addChild(parent, indexes.symbol(length(), parentDepth), node), inner.right());
  }

  private void setRoot(int interval, int root) {
    nodes.setRoot(interval, root);
    forest.setOwner(root, interval);
  }

  public boolean contains(byte[] pattern) {
    return pattern.length == 0 || locate(pattern) != NIL;
  }

  /** The end of each occurrence of a pattern that is not empty, in no particular order. */
  public int[] ends(byte[] pattern) {
    IntList ends = new IntList();
    visitOccurrences(pattern, (root, low, high) -> indexes.collect(root, low, high, ends));
    return ends.toArray();
  }

  /** The number of occurrences of a pattern that is not empty. */
  public int count(byte[] pattern) {
    int[] count = {0};
    visitOccurrences(pattern, (root, low, high) -> count[0] += high - low);
    return count[0];
  }

  /** Takes the suffixes of one interval's tree with the ranks from low up to high. */
  private interface RangeVisitor {
    void visit(int root, int low, int high);
  }

  private void visitOccurrences(byte[] pattern, RangeVisitor visitor) {
    int found = locate(pattern);
    if (found > NIL) {
      int root = nodes.root(forest.owner(found));
      int rank = forest.rank(found);
      int low = indexes.rangeLow(root, rank, pattern.length);
      visitor.visit(root, low, indexes.rangeHigh(root, rank, pattern.length));
    } else if (found < NIL) {
      IntList pending = new IntList();
      pending.add(~found);
      while (pending.size() > 0) {
        int next = pending.pop();
        if (next >= 0) {
          nodes.listBelow(next, pending);
        } else {
          int root = nodes.root(~next);
          visitor.visit(root, 0, forest.size(root));
        }
      }
    }
  }

  /** The complement of the σ-node that has all occurrences, or else one occurrence, or NIL. */
  private int locate(byte[] pattern) {
    int node = ROOT;
    while (nodes.depth(node) < pattern.length) {
      int depth = nodes.depth(node);
      int next = nodes.follow(node, BalancedIndexes.symbol(pattern, depth));
      if (next < 0) {
        return indexes.search(nodes.root(~next), pattern, depth);
      }
      int length = Math.min(pattern.length, nodes.depth(next));
      if (indexes.match(nodes.sample(next), pattern, depth + 1, length) < length) {
        return NIL;
      }
      node = next;
    }
    return ~node;
  }

  /**
   * Notes the newest suffix as the latest below the σ-nodes above it, down to the depth {@code
   * cap}. It or {@link #findLatest} must follow every append, with one cap, if the latter is to be
   * used.
   */
  public void restamp(int cap) {
    descend(cap);
    for (int i = 0; i < path.size(); i++) {
      nodes.setStamp(path.get(i), length());
    }
  }

  /**
   * Reports, for each length up to {@code cap}, the latest earlier end of the text's last so many
   * symbols, among other matches. Includes {@link #restamp}.
   */
  public void findLatest(int cap, MatchSink sink) {
    int depth = descend(cap);
    if (depth < cap) {
      indexes.findLatest(length(), depth, cap, sink);
    }
    while (path.size() > 0) {
      int node = path.pop();
      sink.accept(Math.min(nodes.depth(node), cap), nodes.stamp(node));
      nodes.setStamp(node, length());
    }
  }

  /** The newest suffix is in the tree, so no edge needs comparing. Returns the depth reached. */
  private int descend(int cap) {
    path.truncate(0);
    int node = ROOT;
    while (nodes.depth(node) < cap) {
      int next = nodes.follow(node, indexes.symbol(length(), nodes.depth(node)));
      if (next < 0) {
        break;
      }
      node = next;
      path.add(node);
    }
    return nodes.depth(node);
  }
}
