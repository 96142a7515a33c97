package io.lzfa.match;

import io.lzfa.index.core.IntList;
import io.lzfa.index.core.SuffixArray;
import io.lzfa.index.core.Tray;

/**
 * Stamps for the nodes of the suffix tree that a tray leaves out. With them, the latest neighbours
 * of a suffix in its interval take a few steps up from its leaf, where a scan would read up to σ
 * entries.
 *
 * <pre>
 * STAMP  SHAPE (offset to the parent: 16 bits, parent's depth: 8, depth: 8)
 * </pre>
 */
final class SubtreeStamps {
  private static final int STAMP = 0;
  private static final int SHAPE = 1;
  private static final int NODE_SIZE = 2;

  /** The stamp of a node with no suffix passed: too far for any window. */
  private static final int NEVER = 1 << 30;

  private final IntList nodes = new IntList();

  /** For each suffix still to be passed, the node that its leaf hangs from. */
  private int[] leafNodes = new int[0];

  static long memory(long size) {
    return IntList.memory(NODE_SIZE * size) + Integer.BYTES * size;
  }

  /**
   * Makes the nodes, and stamps them and the σ-nodes as if all but the first {@code unpassed}
   * suffixes had been passed. It visits the suffix tree bottom up, so it meets the σ-nodes in the
   * tray's order.
   */
  void build(Tray tray, int lengthCap, int unpassed) {
    if (leafNodes.length <= unpassed) {
      leafNodes = new int[unpassed + 1];
    }
    SuffixArray suffixes = tray.suffixes();
    int size = suffixes.size();
    // The unfinished nodes, from the root down.
    int[] openNodes = new int[lengthCap + 1];
    int[] openDepths = new int[lengthCap + 1];
    int[] openLows = new int[lengthCap + 1];
    int[] openStamps = new int[lengthCap + 1];
    int top = 0;
    int sigmaNode = 0;
    nodes.truncate(0);
    nodes.set(nodes.extend(NODE_SIZE) + SHAPE, 0);
    for (int rank = 0; rank < size; rank++) {
      int shared = rank + 1 < size ? suffixes.shared(rank + 1) : 0;
      int suffix = suffixes.start(rank);
      int stamp = suffix < unpassed ? NEVER : suffix;
      int low = rank;
      leafNodes[Math.min(suffix, unpassed)] =
          shared > openDepths[top] ? nodes.size() : openNodes[top];
      for (; shared < openDepths[top]; top--) {
        stamp = Math.min(stamp, openStamps[top]);
        low = openLows[top];
        if (rank + 1 - low >= tray.sigma()) {
          tray.setStamp(sigmaNode, stamp);
          sigmaNode = tray.following(sigmaNode);
        }
        // The offset may overflow only if the parent is a σ-node, which is never climbed to.
        int node = openNodes[top];
        int parent = shared > openDepths[top - 1] ? nodes.size() : openNodes[top - 1];
        int parentDepth = Math.max(shared, openDepths[top - 1]);
        nodes.set(node + STAMP, stamp);
        nodes.set(node + SHAPE, (parent - node) << 16 | parentDepth << 8 | openDepths[top]);
      }
      if (shared > openDepths[top]) {
        top++;
        openNodes[top] = nodes.extend(NODE_SIZE);
        openDepths[top] = shared;
        openLows[top] = low;
        openStamps[top] = stamp;
      } else {
        openStamps[top] = Math.min(openStamps[top], stamp);
      }
    }
  }

  /** The depth of the node that a suffix hangs from. */
  int leafDepth(int suffix) {
    return nodes.get(leafNodes[suffix] + SHAPE) & 0xFF;
  }

  /** Offers and renews the stamps from a suffix's leaf up to its deepest σ-node. */
  void climb(int suffix, int leafDepth, int sigmaDepth, NearestMatches nearest) {
    int node = leafNodes[suffix];
    for (int depth = leafDepth; depth > sigmaDepth; ) {
      nearest.offerShorter(depth, nodes.get(node + STAMP) - suffix);
      nodes.set(node + STAMP, suffix);
      int shape = nodes.get(node + SHAPE);
      depth = (shape >> 8) & 0xFF;
      node += shape >> 16;
    }
  }
}
