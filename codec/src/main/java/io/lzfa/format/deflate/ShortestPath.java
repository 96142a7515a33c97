package io.lzfa.format.deflate;

import static io.lzfa.format.deflate.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.Alphabet.MIN_LENGTH;

import io.lzfa.bytes.Loops;
import java.util.Arrays;

/**
 * Finds the cheapest parse under fixed prices. A token's price does not depend on those before it,
 * so one cost for each position is all the state. The way there is not kept: the walk back finds it
 * again, for the few positions that it visits.
 */
final class ShortestPath {
  private static final int CAPACITY = MAX_LENGTH + SegmentParser.MAX_SEGMENT + 1;

  /** The most heap that the costs take. */
  static final long MEMORY = (long) Integer.BYTES * CAPACITY;

  private static final int UNREACHED = 1 << 30;

  /** Above this, a copy is shortened only to the greatest length of each symbol. */
  private static final int EXACT = 34;

  /** By length, the next that is tried. */
  private static final int[] NEXT = new int[512];

  static {
    for (int length = MAX_LENGTH; length >= MIN_LENGTH; length--) {
      boolean top =
          length <= EXACT
              || length >= MAX_LENGTH - 1
              || Alphabet.lengthSymbol(length) != Alphabet.lengthSymbol(length + 1);
      NEXT[length - 1] = top ? length : NEXT[length];
    }
    NEXT[MAX_LENGTH] = MAX_LENGTH + 1;
  }

  private final MatchCache cache;
  private final int[] literalPrices = new int[256];
  private final int[] lengthPrices = new int[512];
  private final int[] slotPrices = new int[32];

  /** By position, after {@link Alphabet#MAX_LENGTH} unreached ones. The walk back leaves tokens. */
  private int[] costs = new int[0];

  private int firstToken;
  private int tokensEnd;

  ShortestPath(MatchCache cache) {
    this.cache = cache;
  }

  /** Parses {@code text[from, to)}, and sets {@code counts} to its symbols. */
  void parse(byte[] text, int from, int to, Prices prices, int[] counts) {
    load(prices);
    tokensEnd = MAX_LENGTH + to - from + 1;
    if (costs.length < tokensEnd) {
      costs = new int[Math.min(CAPACITY, 2 * tokensEnd)];
    }
    Arrays.fill(costs, 0, MAX_LENGTH, UNREACHED);
    costs[MAX_LENGTH] = 0;
    findCosts(text, from, to);
    walkBack(text, from, to);
    Arrays.fill(counts, 0);
    Tokens.count(costs, firstToken, tokensEnd, counts);
  }

  /** Appends the last parse. */
  void addTo(Tokens tokens) {
    tokens.addAll(costs, firstToken, tokensEnd);
  }

  private void load(Prices prices) {
    for (int value = 0; value < literalPrices.length; value++) {
      literalPrices[value] = prices.of(value);
    }
    for (int length = MIN_LENGTH; length <= MAX_LENGTH; length++) {
      lengthPrices[length] = prices.of(Alphabet.lengthSymbol(length));
    }
    for (int slot = 0; slot < Alphabet.DISTANCES; slot++) {
      slotPrices[slot] = prices.of(Alphabet.FIRST_DISTANCE + slot);
    }
  }

  private void findCosts(byte[] text, int from, int to) {
    int[] costs = this.costs;
    int index = cache.limit(from);
    int best = 0;
    for (int end = from + 1; end <= to; end++) {
      int here = end - from + MAX_LENGTH;
      best += literalPrices[text[end - 1] & 0xFF];
      int cheapestStart = UNREACHED;
      int length = MIN_LENGTH;
      for (int limit = cache.limit(end); Loops.isBelow(index, limit); index++) {
        int copy = cache.copy(index);
        int longest = Tokens.copyLength(copy);
        for (; length < longest; length = NEXT[length]) {
          cheapestStart = Math.min(cheapestStart, costs[here - length] + lengthPrices[length]);
        }
        cheapestStart = Math.min(cheapestStart, costs[here - longest] + lengthPrices[longest]);
        length = NEXT[longest];
        best = Math.min(best, cheapestStart + slotPrices[Tokens.slot(copy)]);
      }
      costs[here] = best;
    }
  }

  /** Tokens overwrite the costs from the end, and never get ahead of the walk. */
  private void walkBack(byte[] text, int from, int to) {
    int[] costs = this.costs;
    int out = tokensEnd;
    for (int end = to; end > from; ) {
      int here = end - from + MAX_LENGTH;
      int token = Tokens.literal(text[end - 1]);
      int best = costs[here - 1] + literalPrices[text[end - 1] & 0xFF];
      long cheapestStart = Long.MAX_VALUE;
      int length = MIN_LENGTH;
      for (int index = cache.limit(end - 1); Loops.isBelow(index, cache.limit(end)); index++) {
        int copy = cache.copy(index);
        for (; Loops.isBelow(length, Tokens.copyLength(copy) + 1); length++) {
          long start = (long) (costs[here - length] + lengthPrices[length]) << 32 | length;
          cheapestStart = Math.min(cheapestStart, start);
        }
        int cost = (int) (cheapestStart >>> 32) + slotPrices[Tokens.slot(copy)];
        if (cost < best) {
          best = cost;
          token = Tokens.withLength(copy, (int) cheapestStart);
        }
      }
      costs[--out] = token;
      end -= Tokens.span(token);
    }
    firstToken = out;
  }
}
