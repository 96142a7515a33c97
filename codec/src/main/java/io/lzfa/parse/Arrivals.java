package io.lzfa.parse;

import java.util.Arrays;

/**
 * The cheapest ways found to reach each node of a segment, a few to a node, cheapest first. Those
 * of one node differ in their last distance, so that a dearer one can still win by repeating it.
 *
 * <p>An arrival is named by {@code node * width + rank}. Its last step is known when it is offered;
 * the coder's state after that step is filled in once the node is reached.
 */
final class Arrivals {
  static final int UNREACHED = Integer.MAX_VALUE / 2;

  private static final int STEP_FIELDS = 3;
  private static final int SOURCE = 0;
  private static final int LENGTH = 1;
  private static final int DISTANCE = 2;

  private static final int STATE_FIELDS = 5;
  private static final int STATE = 0;
  private static final int RUN = 1;
  private static final int REPEAT = 2;

  private final int width;
  private final int[] savedStart = new int[STATE_FIELDS];
  private int[] prices = {UNREACHED};
  private int[] steps = new int[0];
  private int[] states = new int[STATE_FIELDS];

  Arrivals(int width) {
    this.width = width;
  }

  /** Makes room for the nodes up to {@code lastNode}, between segments. */
  void reserve(int lastNode) {
    int size = (lastNode + 1) * width;
    if (prices.length < size) {
      prices = new int[size];
      Arrays.fill(prices, UNREACHED);
      steps = new int[size * STEP_FIELDS];
      states = Arrays.copyOf(states, size * STATE_FIELDS);
    }
  }

  void saveStart() {
    System.arraycopy(states, 0, savedStart, 0, STATE_FIELDS);
  }

  void restoreStart() {
    System.arraycopy(savedStart, 0, states, 0, STATE_FIELDS);
  }

  int width() {
    return width;
  }

  /** Forgets the arrivals of the nodes up to {@code lastNode}. */
  void clear(int lastNode) {
    Arrays.fill(prices, 0, (lastNode + 1) * width, UNREACHED);
  }

  /** Makes an arrival, with its state, the only one of node 0. */
  void restartFrom(int arrival) {
    System.arraycopy(states, arrival * STATE_FIELDS, states, 0, STATE_FIELDS);
    prices[0] = 0;
  }

  int price(int arrival) {
    return prices[arrival];
  }

  /** The price that an offer must beat. */
  int worstPrice(int node) {
    return prices[node * width + width - 1];
  }

  /**
   * Offers a step from {@code source}: a copy, or with length 0 a literal. {@code distance} is the
   * last distance after it. The price is below {@link #worstPrice}.
   */
  void offer(int node, int price, int source, int length, int distance) {
    int first = node * width;
    int at = first;
    int last = first + width - 1;
    while (at < last && prices[at] != UNREACHED && distance(at) != distance) {
      at++;
    }
    if (price >= prices[at]) {
      return;
    }
    for (; at > first && price < prices[at - 1]; at--) {
      set(at, prices[at - 1], source(at - 1), length(at - 1), distance(at - 1));
    }
    set(at, price, source, length, distance);
  }

  boolean reachedByCopy(int node, int distance) {
    for (int at = node * width; at < (node + 1) * width && prices[at] != UNREACHED; at++) {
      if (distance(at) == distance) {
        return length(at) > 0;
      }
    }
    return false;
  }

  private void set(int arrival, int price, int source, int length, int distance) {
    prices[arrival] = price;
    steps[arrival * STEP_FIELDS + SOURCE] = source;
    steps[arrival * STEP_FIELDS + LENGTH] = length;
    steps[arrival * STEP_FIELDS + DISTANCE] = distance;
  }

  int source(int arrival) {
    return steps[arrival * STEP_FIELDS + SOURCE];
  }

  /** The length of the last step if it is a copy, else 0. */
  int length(int arrival) {
    return steps[arrival * STEP_FIELDS + LENGTH];
  }

  int distance(int arrival) {
    return steps[arrival * STEP_FIELDS + DISTANCE];
  }

  int state(int arrival) {
    return states[arrival * STATE_FIELDS + STATE];
  }

  int run(int arrival) {
    return states[arrival * STATE_FIELDS + RUN];
  }

  int repeat(int arrival, int rank) {
    return states[arrival * STATE_FIELDS + REPEAT + rank];
  }

  int kind(int arrival, int distance) {
    int kind = repeat(arrival, 2) == distance ? 2 : PriceModel.NEW_DISTANCE;
    kind = repeat(arrival, 1) == distance ? 1 : kind;
    return repeat(arrival, 0) == distance ? 0 : kind;
  }

  void setState(int arrival, int state, int run, int first, int second, int third) {
    int at = arrival * STATE_FIELDS;
    states[at + STATE] = state;
    states[at + RUN] = run;
    states[at + REPEAT] = first;
    states[at + REPEAT + 1] = second;
    states[at + REPEAT + 2] = third;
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
    int second = repeat(source, kind == 0 ? 1 : 0);
    int third = repeat(source, kind <= 1 ? 2 : 1);
    setState(arrival, state, 0, distance, second, third);
  }
}
