package io.lzfa.format.brotli.parse;

import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.write.Commands;
import java.util.Arrays;

/**
 * The cheapest ways found to reach each node, cheapest first. Those of one node differ in their
 * last distance, so that a dearer one can still win by a short code.
 *
 * <pre>
 * int 0     price
 * int 1     the arrival that the last step left
 * int 2     that step: {@link #LITERAL} or a copy's form, and above it a word's number
 * int 3     the run of literals
 * int 4..7  the ring of distances
 * </pre>
 *
 * <p>An arrival is named by the index of its first int. The run and the older distances are filled
 * in by {@link #settle}, as most offers are beaten before that.
 */
final class RingArrivals {
  /** Two of these and a path's price still fit an int. */
  static final int UNREACHED = 1 << 29;

  /** The step over one literal. */
  static final int LITERAL = 63;

  static final int SIZE = 8;

  private static final int FORM_BITS = 6;
  private static final int SOURCE = 1;
  private static final int STEP = 2;
  private static final int RUN = 3;
  private static final int RING = 4;

  private final int nodeSize;
  private final int lead;
  private int[] ints = new int[0];

  /** Keeps {@code width} arrivals a node, of which none is over {@code lead} above the cheapest. */
  RingArrivals(int width, int lead) {
    nodeSize = width * SIZE;
    this.lead = lead;
  }

  static int wordStep(int wordLength, int id) {
    return id << FORM_BITS | Commands.word(wordLength);
  }

  /** Makes room for the nodes up to the last, and puts the end of a parse at node 0. */
  void start(int lastNode, Commands parse) {
    if (ints.length < first(lastNode + 1)) {
      ints = new int[first(lastNode + 1)];
      Arrays.fill(ints, UNREACHED);
    }
    set(0, 0, 0, LITERAL, 0);
    ints[RUN] = parse.trailingLiterals();
    System.arraycopy(parse.ring(), 0, ints, RING, DistanceRing.SIZE);
  }

  /** Forgets the arrivals of the nodes up to the last. */
  void clear(int lastNode) {
    for (int at = 0; at < first(lastNode + 1); at += SIZE) {
      ints[at] = UNREACHED;
    }
  }

  /** A node's cheapest arrival. */
  int first(int node) {
    return node * nodeSize;
  }

  int node(int arrival) {
    return arrival / nodeSize;
  }

  /** The price that an offer must beat. */
  int priceToBeat(int node) {
    int first = first(node);
    return Math.min(ints[first + nodeSize - SIZE], ints[first] + lead);
  }

  /** Offers a step, at a price below {@link #priceToBeat}, with the last distance after it. */
  void offer(int node, int price, int source, int step, int distance) {
    int first = first(node);
    int at = first;
    while (at < first + nodeSize - SIZE && price(at) != UNREACHED && distance(at, 0) != distance) {
      at += SIZE;
    }
    if (price < price(at)) {
      for (; at > first && price < price(at - SIZE); at -= SIZE) {
        int other = at - SIZE;
        set(at, price(other), source(other), ints[other + STEP], distance(other, 0));
      }
      set(at, price, source, step, distance);
    }
  }

  private void set(int arrival, int price, int source, int step, int distance) {
    ints[arrival] = price;
    ints[arrival + SOURCE] = source;
    ints[arrival + STEP] = step;
    ints[arrival + RING] = distance;
  }

  /** Whether an index, from the node's first arrival on, is one that is worth following up. */
  boolean isLive(int first, int arrival) {
    return arrival < first + nodeSize && price(arrival) < price(first) + lead;
  }

  /** Completes an arrival, once no more are offered at its node. */
  void settle(int arrival) {
    if (arrival != 0) {
      int source = source(arrival);
      int form = form(arrival);
      int older = source + RING + (Commands.pushes(form) ? 0 : 1);
      ints[arrival + RUN] = form == LITERAL ? run(source) + 1 : 0;
      ints[arrival + RING + 1] = ints[older];
      ints[arrival + RING + 2] = ints[older + 1];
      ints[arrival + RING + 3] = ints[older + 2];
    }
  }

  /** Whether an arrival's step is a copy from the window. */
  boolean isCopy(int arrival) {
    return ints[arrival + STEP] <= Commands.SPELLED;
  }

  boolean isReachedByCopy(int node, int distance) {
    int first = first(node);
    for (int at = first; isLive(first, at) && price(at) != UNREACHED; at += SIZE) {
      if (distance(at, 0) == distance) {
        return isCopy(at);
      }
    }
    return false;
  }

  int price(int arrival) {
    return ints[arrival];
  }

  int source(int arrival) {
    return ints[arrival + SOURCE];
  }

  int form(int arrival) {
    return ints[arrival + STEP] & ((1 << FORM_BITS) - 1);
  }

  int wordId(int arrival) {
    return ints[arrival + STEP] >> FORM_BITS;
  }

  int run(int arrival) {
    return ints[arrival + RUN];
  }

  int distance(int arrival, int slot) {
    return ints[arrival + RING + slot];
  }
}
