package io.lzfa.parse;

import static io.lzfa.parse.Arrivals.UNREACHED;
import static io.lzfa.parse.PriceModel.BIT;

import io.lzfa.bytes.CommonLength;
import io.lzfa.match.LongRepeats;
import org.jspecify.annotations.Nullable;

/**
 * Weighs hashed {@link Candidates} at real prices, and visits only a few nodes for each copy. A
 * copy is offered only at its full length, since the next one can as well start later. A node is
 * passed over unless it is clearly cheaper than the farthest one reached.
 */
public final class SparseParser extends PricedParser {
  /** A node is left by a literal or a repeat if it is so much cheaper than the farthest. */
  private static final int LEAD_TO_LEAVE = 4 * BIT;

  /** The same for a search, which takes most of the time. */
  private static final int LEAD_TO_SEARCH = 12 * BIT;

  private static final int SHORTEST_MATCH = 3;

  /**
   * After so many literals any match is taken. Prices that have seen only literals never choose a
   * copy, not even one whose distance would make counters nearly free.
   */
  private static final int MAX_RUN = 4096;

  private final int window;
  private final Candidates candidates;
  private final LongRepeats longRepeats;

  /** The nodes of this round that were not passed over, in order. */
  private final int[] launches = new int[MAX_NODES];

  private int launchCount;
  private int nextRepeat;

  // How far the matches of this search have gone from its node, each way.
  private int mostAhead;
  private int mostBehind;

  /** Makes a parser that also weighs what the caller has had {@code longRepeats} scan. */
  public SparseParser(
      PriceModel prices,
      int window,
      HashSettings hash,
      ParserSettings settings,
      LongRepeats longRepeats) {
    super(prices, settings);
    this.window = window;
    this.longRepeats = longRepeats;
    candidates = new Candidates(hash);
  }

  /** The heap that the tables take. */
  public static long memory(HashSettings hash) {
    return Candidates.memory(hash);
  }

  /**
   * Starts a text.
   *
   * @param length its content has at most so many bytes, or is {@link HashParser#UNBOUNDED}
   * @param dictionaryTable from {@link HashSettings#tableOf}, if there is a dictionary
   */
  public void startText(int start, int length, @Nullable HashTable dictionaryTable) {
    candidates.start(start, length, dictionaryTable);
  }

  /** Parses {@code text[from, to)}. */
  public void parse(byte[] text, int from, int to, Sequences out) {
    candidates.moveTo(from);
    nextRepeat = 0;
    parseInRounds(text, from, to, out);
  }

  @Override
  int visitNodes() {
    launchCount = 0;
    int node = 0;
    for (; node < lastNode && !hasLong(); node++) {
      int lead = node >= farthestNode ? UNREACHED : price(farthestNode) - price(node);
      if (lead >= LEAD_TO_LEAVE) {
        if (node > 0) {
          settle(node);
        }
        noteLaunch(node);
        launches[launchCount++] = node;
        leave(node);
        if (lead >= LEAD_TO_SEARCH && start + node <= limit - Long.BYTES) {
          search(node);
        }
      }
    }
    if (!hasLong()) {
      settle(lastNode);
    }
    return node;
  }

  private int price(int node) {
    return arrivals.price(arrivals.first(node));
  }

  @Override
  void pushRepeat(int node, int arrival, int kind, int distance) {
    int ahead = CommonLength.forward(text, start + node, distance, limit);
    if (ahead >= niceLength) {
      takeLong(arrival, node, node + ahead, distance);
      return;
    }
    int length = Math.min(ahead, lastNode - node);
    if (length >= prices.shortestRepeat()) {
      int state = arrivals.state(arrival);
      int run = arrivals.run(arrival);
      int price =
          arrivals.price(arrival)
              + prices.copyStart(state, run, kind)
              + prices.length(prices.lengthContext(state, run, kind), length);
      offer(node + length, price, arrival, length, distance);
    }
  }

  private void search(int node) {
    int at = start + node;
    int count = candidates.find(text, at, limit);
    mostAhead = SHORTEST_MATCH - 1;
    mostBehind = 0;
    for (int i = 0; i < count; i++) {
      weigh(node, candidates.distance(i));
    }
    while (nextRepeat < longRepeats.count() && longRepeats.end(nextRepeat) <= at) {
      nextRepeat++;
    }
    if (nextRepeat < longRepeats.count() && longRepeats.start(nextRepeat) <= at) {
      weigh(node, longRepeats.distance(nextRepeat));
    }
  }

  /** Offers a match from its cheapest start, unless a nearer one covers all of it. */
  private void weigh(int node, int distance) {
    if (distance <= 0 || distance > window) {
      return;
    }
    int ahead = CommonLength.forward(text, start + node, distance, limit);
    if (ahead < Math.max(SHORTEST_MATCH, mostAhead)) {
      return;
    }
    int behind = CommonLength.backward(text, start + node, distance, start);
    if (ahead == mostAhead && behind <= mostBehind) {
      return;
    }
    mostAhead = ahead;
    mostBehind = Math.max(mostBehind, behind);
    int end = ahead >= niceLength ? node + ahead : Math.min(lastNode, node + ahead);
    if (end - node < prices.shortestCopy()) {
      return;
    }
    int code = prices.distanceCode(distance);
    long best = Long.MAX_VALUE;
    for (int i = launchCount - 1; i >= 0 && launches[i] >= node - behind; i--) {
      int from = launches[i];
      int price =
          launchPrices[from]
              + prices.length(launchContexts[from], end - from)
              + prices.distance(code, end - from);
      best = Math.min(best, (long) price << 32 | from);
    }
    int from = (int) best;
    if (ahead >= niceLength || arrivals.run(launchArrivals[from]) > MAX_RUN) {
      takeLong(launchArrivals[from], from, end, distance);
    } else {
      offer(end, (int) (best >>> 32), launchArrivals[from], end - from, distance);
    }
  }

  private void offer(int node, int price, int source, int length, int distance) {
    if (price < arrivals.priceToBeat(node)) {
      arrivals.offer(node, price, source, length, distance);
      farthestNode = Math.max(farthestNode, node);
    }
  }
}
