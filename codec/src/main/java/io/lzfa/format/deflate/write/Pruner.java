package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.write.Alphabet.MIN_LENGTH;

import io.lzfa.bytes.Loops;
import java.util.Arrays;

/**
 * Picks the tokens that are worth keeping in the {@link Lattice}. A token's price does not depend
 * on those before it, so a pass forwards finds one least cost for each position. A pass backwards
 * then keeps each token through which some parse comes within a margin of the cheapest.
 */
final class Pruner {
  /** The most text that is pruned at once. */
  static final int MAX_STEP = 1 << 14;

  /** The most heap that a pruner holds. */
  static final long MEMORY = (long) Long.BYTES * (3 * Lattice.MAX_DENSITY / 2 + 2) * MAX_STEP;

  private static final int UNREACHED = 1 << 29;

  /** Above this, a copy is shortened only to the greatest length of a symbol. */
  private static final int EXACT = 34;

  /** By length, the next that is tried. */
  private static final int[] NEXT = new int[MAX_LENGTH + 1];

  static {
    NEXT[MAX_LENGTH] = MAX_LENGTH + 1;
    for (int length = MAX_LENGTH; length >= MIN_LENGTH; length--) {
      boolean tried =
          length <= EXACT
              || length == MAX_LENGTH
              || Alphabet.lengthSymbol(length) != Alphabet.lengthSymbol(length + 1);
      NEXT[length - 1] = tried ? length : NEXT[length];
    }
  }

  private final Copies copies;
  private final int margin;

  // By position, after MAX_LENGTH unreached ones: the least cost of getting there, and how much
  // more than the cheapest parse the cheapest one through there costs.
  private int[] costs = new int[0];
  private int[] detours = new int[0];

  private int shift;
  private int[] headPrices = {};
  private int[] slotPrices = {};
  private long[] edges = new long[0];
  private int count;

  /** Makes a pruner whose margin is so many bits. */
  Pruner(Copies copies, int marginBits) {
    this.copies = copies;
    margin = marginBits * Prices.BIT;
  }

  /** Adds the tokens of {@code text[from, to)} to the lattice. */
  void prune(byte[] text, int from, int to, Prices prices, Lattice lattice) {
    headPrices = prices.byHead();
    slotPrices = prices.bySlot();
    shift = MAX_LENGTH - from;
    if (costs.length <= to + shift) {
      costs = new int[(to + shift) * 9 / 8];
      detours = new int[costs.length];
      Arrays.fill(costs, 0, MAX_LENGTH, UNREACHED);
    }
    findCosts(text, from, to);
    Arrays.fill(detours, 0, to + shift, UNREACHED);
    detours[to + shift] = 0;
    keepTokens(text, from, to);
    lattice.addReversed(edges, count);
  }

  private void findCosts(byte[] text, int from, int to) {
    int[] costs = this.costs;
    int[] headPrices = this.headPrices;
    int index = copies.limit(from);
    int best = 0;
    for (int end = from + 1; end <= to; end++) {
      int here = end + shift;
      best += headPrices[text[end - 1] & 0xFF];
      int cheapestStart = UNREACHED;
      int length = MIN_LENGTH;
      for (int limit = copies.limit(end); Loops.isBelow(index, limit); index++) {
        int copy = copies.get(index);
        int longest = Tokens.copyLength(copy);
        for (; length < longest; length = NEXT[length]) {
          cheapestStart =
              Math.min(cheapestStart, costs[here - length] + headPrices[Tokens.headOf(length)]);
        }
        cheapestStart =
            Math.min(cheapestStart, costs[here - longest] + headPrices[Tokens.head(copy)]);
        length = NEXT[longest];
        best = Math.min(best, cheapestStart + slotPrices[Tokens.slot(copy)]);
      }
      costs[here] = best;
    }
  }

  private void keepTokens(byte[] text, int from, int to) {
    count = 0;
    for (int end = to; end > from; end--) {
      int here = end + shift;
      if (detours[here] <= margin) {
        if (count + MAX_LENGTH > edges.length) {
          edges = Arrays.copyOf(edges, count + count / 2 + 2 * MAX_LENGTH);
        }
        int first = count;
        weighTokens(text, end, here);
        if (count > Lattice.MAX_DENSITY * (to - end) + 2 * MAX_LENGTH) {
          keepCheapest(first, here);
        }
      }
    }
  }

  /** Each length goes with the cheapest distance among the copies that reach it. */
  private void weighTokens(byte[] text, int end, int here) {
    int base = detours[here] - costs[here];
    int literal = Tokens.literal(text[end - 1]);
    weigh(Lattice.edge(end, literal), here - 1, base + headPrices[Tokens.head(literal)]);
    int cheapest = 0;
    int slotPrice = UNREACHED;
    int first = copies.limit(end - 1);
    for (int index = copies.limit(end); Loops.isBelow(first, index); ) {
      int copy = copies.get(--index);
      if (slotPrices[Tokens.slot(copy)] <= slotPrice) {
        cheapest = copy;
        slotPrice = slotPrices[Tokens.slot(copy)];
      }
      int longest = Tokens.copyLength(copy);
      int length = index == first ? MIN_LENGTH : NEXT[Tokens.copyLength(copies.get(index - 1))];
      for (int tried = 0; tried < longest; length = NEXT[tried]) {
        tried = Math.min(length, longest);
        int price = slotPrice + headPrices[Tokens.headOf(tried)];
        weigh(Lattice.edge(end, Tokens.withLength(cheapest, tried)), here - tried, base + price);
      }
    }
  }

  private void weigh(long edge, int start, int detourLessCost) {
    int detour = detourLessCost + costs[start];
    detours[start] = Math.min(detours[start], detour);
    edges[count] = edge;
    count += (detour - margin - 1) >>> 31;
  }

  /** Where ties abound, as in runs, a position keeps just one way in. */
  private void keepCheapest(int first, int here) {
    int least = Integer.MAX_VALUE;
    for (int i = first; i < count; i++) {
      int token = (int) edges[i];
      int cost =
          costs[here - Tokens.length(token)]
              + headPrices[Tokens.head(token)]
              + slotPrices[Tokens.slot(token)];
      if (cost < least) {
        least = cost;
        edges[first] = edges[i];
      }
    }
    count = first + 1;
  }
}
