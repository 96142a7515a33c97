package io.lzfa.index.core;

import java.util.Arrays;

/**
 * A suffix tray: the σ-nodes of a suffix tree, those with at least σ leaves, over a suffix array.
 * What hangs between a node's σ-children is a suffix interval of fewer than σ² entries.
 *
 * <p>A node is the offset of its record. Children come before their parent, and the root, which
 * counts as a σ-node whatever its size, comes last.
 *
 * <pre>
 * σ-leaf       LOW HIGH DEPTH STAMP LEAF
 * one σ-child  LOW HIGH DEPTH STAMP separating character, child
 * branching    LOW HIGH DEPTH STAMP -(children), array over the alphabet, intervals (low, high)
 * </pre>
 *
 * An entry of the array is a σ-child, or the complemented offset of an interval.
 */
public final class Tray {
  /** The longest text whose nodes are sure to fit one array. */
  public static final int MAX_LENGTH = 1 << 28;

  private static final int LOW = 0;
  private static final int HIGH = 1;
  private static final int DEPTH = 2;
  private static final int STAMP = 3;
  private static final int SEPARATOR = 4;
  private static final int BRANCHES = 5;
  private static final int LEAF = 256;

  private final SuffixArray suffixes = new SuffixArray();
  private final IntList nodes = new IntList();

  /** The σ-nodes whose parent is not finished, from left to right. */
  private final IntList orphans = new IntList();

  /** Each byte's rank in the text's alphabet. A byte that is absent shares a neighbour's. */
  private final int[] columns = new int[256];

  private final int minSigma;
  private int alphabetSize;
  private int sigma;
  private int root;

  /**
   * Makes a tray whose σ is the size of the text's alphabet, or {@code minSigma} if that is more.
   */
  public Tray(int minSigma) {
    this.minSigma = minSigma;
  }

  /** An upper bound on the heap bytes, without the text, for a depth limit of at most 255. */
  public static long memory(long size) {
    long nodeInts = size * (BRANCHES + 2) + size / 2 + 1024;
    return SuffixArray.memory(size) + IntList.memory(nodeInts) + IntList.memory(1 << 16);
  }

  /**
   * Indexes {@code text[0, size)}, which must not change, in linear time. The tree is cut at {@code
   * depthLimit}, and patterns must be no longer than that.
   */
  public void build(byte[] text, int size, int depthLimit) {
    rankAlphabet(text, size);
    suffixes.build(text, size, depthLimit);
    nodes.truncate(0);
    orphans.truncate(0);
    IntList open = new IntList(); // The depth and low rank of each unfinished node but the deepest.
    int depth = 0;
    int low = 0;
    for (int rank = 1; rank <= size; rank++) {
      int shared = rank < size ? suffixes.shared(rank) : 0;
      int childLow = rank - 1;
      while (shared < depth) {
        if (rank - low >= sigma) {
          orphans.add(addNode(depth, low, rank));
        }
        childLow = low;
        low = open.pop();
        depth = open.pop();
      }
      if (shared > depth) {
        open.add(depth);
        open.add(low);
        depth = shared;
        low = childLow;
      }
    }
    root = addNode(0, 0, size);
    nodes.add(0); // child() reads one entry past a σ-leaf.
  }

  private void rankAlphabet(byte[] text, int size) {
    Arrays.fill(columns, 0);
    for (int i = 0; i < size; i++) {
      columns[text[i] & 0xFF] = 1;
    }
    int distinct = 0;
    for (int symbol = 0; symbol < columns.length; symbol++) {
      distinct += columns[symbol];
      columns[symbol] = Math.max(distinct - 1, 0);
    }
    alphabetSize = distinct;
    sigma = Math.max(distinct, minSigma);
  }

  private int addNode(int depth, int low, int high) {
    int first = orphans.size();
    while (first > 0 && low(orphans.get(first - 1)) >= low) {
      first--;
    }
    int children = orphans.size() - first;
    int node = nodes.extend(recordSize(children));
    nodes.set(node + LOW, low);
    nodes.set(node + HIGH, high);
    nodes.set(node + DEPTH, depth);
    if (children == 0) {
      nodes.set(node + SEPARATOR, LEAF);
    } else if (children == 1) {
      nodes.set(node + SEPARATOR, suffixes.symbol(low(orphans.get(first)), depth));
      nodes.set(node + BRANCHES, orphans.get(first));
    } else {
      nodes.set(node + SEPARATOR, -children);
      fillArray(node, first);
    }
    orphans.truncate(first);
    return node;
  }

  private void fillArray(int node, int firstOrphan) {
    int array = node + BRANCHES;
    int interval = array + alphabetSize;
    int entry = array;
    nodes.set(interval + LOW, low(node));
    for (int i = firstOrphan; i < orphans.size(); i++) {
      int child = orphans.get(i);
      int childEntry = array + columns[suffixes.symbol(low(child), depth(node))];
      nodes.fill(entry, childEntry, ~interval);
      nodes.set(childEntry, child);
      entry = childEntry + 1;
      nodes.set(interval + HIGH, low(child));
      interval += 2;
      nodes.set(interval + LOW, high(child));
    }
    nodes.fill(entry, array + alphabetSize, ~interval);
    nodes.set(interval + HIGH, high(node));
  }

  private int recordSize(int children) {
    return BRANCHES + (children < 2 ? children : alphabetSize + 2 * (children + 1));
  }

  public SuffixArray suffixes() {
    return suffixes;
  }

  public int sigma() {
    return sigma;
  }

  public int root() {
    return root;
  }

  /** The node that was finished after this one. The first of all is 0. */
  public int following(int node) {
    return node + recordSize(childCount(node));
  }

  /** The node's number of σ-children. */
  int childCount(int node) {
    int separator = nodes.get(node + SEPARATOR);
    return separator < 0 ? -separator : separator == LEAF ? 0 : 1;
  }

  public int depth(int node) {
    return nodes.get(node + DEPTH);
  }

  /** The first rank below a node. */
  public int low(int node) {
    return nodes.get(node + LOW);
  }

  /** The rank after the last one below a node. */
  public int high(int node) {
    return nodes.get(node + HIGH);
  }

  /** A value that the tray keeps with the node for its user. */
  public int stamp(int node) {
    return nodes.get(node + STAMP);
  }

  public void setStamp(int node, int stamp) {
    nodes.set(node + STAMP, stamp);
  }

  /**
   * The σ-child for a symbol, or a negative number if the symbol leads to a suffix interval. A
   * symbol that is not in the text may get a child too, so the edge is still to be compared.
   */
  public int child(int node, int symbol) {
    int separator = nodes.get(node + SEPARATOR);
    // The kinds of node alternate at random, so masks choose between them faster than branches.
    int branching = separator >> 31;
    int otherSymbol = -(separator ^ symbol) >> 31; // Never set for a branching node.
    return nodes.get(node + BRANCHES + (columns[symbol] & branching)) | otherSymbol;
  }

  /** Which of the node's intervals, from the left, holds a symbol that has no σ-child. */
  int intervalFor(int node, int symbol) {
    int separator = nodes.get(node + SEPARATOR);
    if (separator < 0) {
      return (~child(node, symbol) - (node + BRANCHES + alphabetSize)) / 2;
    }
    return symbol < separator ? 0 : 1;
  }

  int intervalLow(int node, int index) {
    if (childCount(node) >= 2) {
      return low(node + BRANCHES + alphabetSize + 2 * index);
    }
    return index == 0 ? low(node) : high(nodes.get(node + BRANCHES));
  }

  int intervalHigh(int node, int index) {
    if (childCount(node) >= 2) {
      return high(node + BRANCHES + alphabetSize + 2 * index);
    }
    return index == childCount(node) ? high(node) : low(nodes.get(node + BRANCHES));
  }
}
