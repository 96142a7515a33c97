package io.lzfa.parse;

import io.lzfa.lz77.RepeatDistances;
import java.util.Arrays;

/**
 * The cheapest ways found to reach each node of a round, a few to a node, cheapest first. Those of
 * one node differ in their last distance, so that a dearer one can still win by repeating it.
 *
 * <pre>
 * int 0      price
 * int 1, 2   the last step: the arrival that it left, and its length
 * int 3..5   the repeat distances after it
 * int 6, 7   the model's state, and the run of literals
 * </pre>
 *
 * <p>An arrival is named by the index of its first int. Ints 0 to 3 are known when it is offered;
 * the rest is filled in once its node is reached.
 */
final class Arrivals {
  static final int UNREACHED = Integer.MAX_VALUE / 2;

  /** No arrival; see {@link #next}. */
  static final int NONE = -1;

  private static final int FIELDS = 8;
  private static final int SOURCE = 1;
  private static final int LENGTH = 2;
  private static final int REPEAT = 3;
  private static final int STATE = 6;
  private static final int RUN = 7;

  private final int hopeless;
  private final int[] savedStart = new int[FIELDS];
  private int[] ints = new int[FIELDS];
  private int nodeSize = FIELDS;

  /** An arrival that is dearer than its node's best by over {@code hopeless} is not followed up. */
  Arrivals(int hopeless) {
    this.hopeless = hopeless;
  }

  /** Makes room for {@code width} arrivals at each node up to the last, between rounds. */
  void reserve(int lastNode, int width) {
    nodeSize = width * FIELDS;
    if (ints.length < first(lastNode + 1)) {
      ints = Arrays.copyOf(ints, first(lastNode + 1));
      clear(lastNode);
    }
  }

  void saveStart() {
    System.arraycopy(ints, 0, savedStart, 0, FIELDS);
  }

  void restoreStart() {
    System.arraycopy(savedStart, 0, ints, 0, FIELDS);
  }

  /** Forgets the arrivals of the nodes up to {@code lastNode}. */
  void clear(int lastNode) {
    for (int at = 0; at < first(lastNode + 1); at += FIELDS) {
      ints[at] = UNREACHED;
    }
  }

  /** Makes an arrival, with its state, the only one of node 0. */
  void restartFrom(int arrival) {
    System.arraycopy(ints, arrival, ints, 0, FIELDS);
    ints[0] = 0;
  }

  /** Whether each node has one arrival, which is then {@link #only}. */
  boolean isNarrow() {
    return nodeSize == FIELDS;
  }

  static int only(int node) {
    return node * FIELDS;
  }

  /** A node's cheapest arrival. */
  int first(int node) {
    return node * nodeSize;
  }

  /** The node's next arrival that is worth following up, or {@link #NONE}. */
  int next(int first, int arrival) {
    int next = arrival + FIELDS;
    return next < first + nodeSize && price(next) <= price(first) + hopeless ? next : NONE;
  }

  int price(int arrival) {
    return ints[arrival];
  }

  /** The price that an offer must beat. */
  int priceToBeat(int node) {
    int first = first(node);
    return nodeSize == FIELDS
        ? price(first)
        : Math.min(price(first + nodeSize - FIELDS), price(first) + hopeless);
  }

  /**
   * Offers a step from {@code source}: a copy, or with length 0 a literal. {@code distance} is the
   * last distance after it. The price is below {@link #priceToBeat}.
   */
  void offer(int node, int price, int source, int length, int distance) {
    if (nodeSize == FIELDS) {
      set(first(node), price, source, length, distance);
    } else {
      insert(first(node), price, source, length, distance);
    }
  }

  private void insert(int first, int price, int source, int length, int distance) {
    int at = first;
    int last = first + nodeSize - FIELDS;
    while (at < last && price(at) != UNREACHED && distance(at) != distance) {
      at += FIELDS;
    }
    if (price >= price(at)) {
      return;
    }
    for (; at > first && price < price(at - FIELDS); at -= FIELDS) {
      int cheaper = at - FIELDS;
      set(at, price(cheaper), source(cheaper), length(cheaper), distance(cheaper));
    }
    set(at, price, source, length, distance);
  }

  boolean reachedByCopy(int node, int distance) {
    int first = first(node);
    for (int at = first; at != NONE && price(at) != UNREACHED; at = next(first, at)) {
      if (distance(at) == distance) {
        return length(at) > 0;
      }
    }
    return false;
  }

  void set(int arrival, int price, int source, int length, int distance) {
    ints[arrival] = price;
    ints[arrival + REPEAT] = distance;
    ints[arrival + SOURCE] = source;
    ints[arrival + LENGTH] = length;
  }

  int source(int arrival) {
    return ints[arrival + SOURCE];
  }

  /** The length of the last step if it is a copy, else 0. */
  int length(int arrival) {
    return ints[arrival + LENGTH];
  }

  int distance(int arrival) {
    return repeat(arrival, 0);
  }

  int state(int arrival) {
    return ints[arrival + STATE];
  }

  int run(int arrival) {
    return ints[arrival + RUN];
  }

  int repeat(int arrival, int rank) {
    return ints[arrival + REPEAT + rank];
  }

  int kind(int arrival, int distance) {
    return RepeatDistances.kindOf(
        distance, repeat(arrival, 0), repeat(arrival, 1), repeat(arrival, 2));
  }

  void setState(int arrival, int state, int run, int first, int second, int third) {
    ints[arrival + REPEAT] = first;
    ints[arrival + RUN] = run;
    ints[arrival + STATE] = state;
    ints[arrival + REPEAT + 1] = second;
    ints[arrival + REPEAT + 2] = third;
  }

  void setStateAfterLiterals(int arrival, int source, int count) {
    setState(
        arrival,
        state(source),
        run(source) + count,
        repeat(source, 0),
        repeat(source, 1),
        repeat(source, 2));
  }

  void setStateAfterCopy(int arrival, int source, int state, int kind, int distance) {
    int second = RepeatDistances.secondAfter(kind, repeat(source, 0), repeat(source, 1));
    int third = RepeatDistances.thirdAfter(kind, repeat(source, 1), repeat(source, 2));
    setState(arrival, state, 0, distance, second, third);
  }
}
