package io.lzfa.parse;

import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.parse.Arrivals.UNREACHED;
import static io.lzfa.parse.PriceModel.NEW_DISTANCE;

import io.lzfa.bytes.CommonLength;
import io.lzfa.match.Matches;
import java.util.Arrays;

/**
 * Finds a cheapest path over all of a finder's matches. A finder's matches end at a node, so the
 * node pulls them from the nodes before it. Literals, repeated distances and matches that outgrow
 * the finder's cap are pushed forwards.
 */
public final class OptimalParser extends PricedParser {
  private static final int PUSHED_SLOTS = 64;
  private final int lengthCap;
  private final int starts;
  private final int shortestCopy;
  private final int shortestRepeat;

  // The distances lately pushed, by hash: up to which node, and from what price.
  private final int[] pushedDistances = new int[PUSHED_SLOTS];
  private final int[] pushedEnds = new int[PUSHED_SLOTS];
  private final int[] pushedPrices = new int[PUSHED_SLOTS];
  private Matches matches = new Matches(0);

  /** Makes a parser for the matches of a finder with the given cap. */
  public OptimalParser(PriceModel prices, int lengthCap, ParserSettings settings) {
    super(prices, settings);
    this.lengthCap = lengthCap;
    starts = settings.starts();
    shortestCopy = prices.shortestCopy();
    shortestRepeat = prices.shortestRepeat();
  }

  /** Parses {@code text[from, to)}, for which {@code matches} lists the matches. */
  public void parse(byte[] text, int from, int to, Matches matches, Sequences out) {
    this.matches = matches;
    parseInRounds(text, from, to, out);
  }

  @Override
  int visitNodes() {
    Arrays.fill(pushedEnds, 0);
    if (arrivals.isNarrow()) {
      return visitNarrowNodes();
    }
    int node = 0;
    while (node < lastNode) {
      noteLaunch(node);
      pull(node + 1, matches);
      leave(node++);
      if (hasLong()) {
        break;
      }
      settle(node);
    }
    return node;
  }

  /**
   * The same steps for one arrival a node, without the loops over them, which cost half the time.
   */
  private int visitNarrowNodes() {
    int node = 0;
    while (node < lastNode) {
      int at = Arrivals.only(node);
      int next = Arrivals.only(node + 1);
      int price = arrivals.price(at);
      int state = arrivals.state(at);
      int run = arrivals.run(at);
      int distance = arrivals.distance(at);
      launchPrices[node] = price + prices.copyStart(state, run, NEW_DISTANCE);
      launchContexts[node] = prices.lengthContext(state, run, NEW_DISTANCE);
      launchArrivals[node] = at;
      pullToOnly(node + 1);
      // A copy that goes on is nearly always cheaper than whatever could follow here.
      int goesOn =
          -node
              & -arrivals.length(at)
              & ((arrivals.distance(next) ^ distance) - 1)
              & (arrivals.price(next) - UNREACHED);
      if (goesOn >= 0) {
        int literal = price + prices.literal(text, start + node, state, run, distance);
        if (literal < arrivals.price(next)) {
          arrivals.set(next, literal, at, 0, distance);
        }
        pushRepeats(node, at);
      }
      node++;
      if (hasLong()) {
        break;
      }
      int length = arrivals.length(next);
      if (length == 0) {
        arrivals.setStateAfterLiterals(next, at, 1);
      } else {
        settleCopy(
            next, arrivals.source(next), start + node - length, length, arrivals.distance(next));
      }
    }
    return node;
  }

  private void pullToOnly(int node) {
    int at = Arrivals.only(node);
    int tried = isSketching() ? 1 : starts;
    int first = matches.first(start + node);
    for (int i = matches.limit(start + node) - 1; isBelow(first - 1 - i, 0); i--) {
      int longest = Math.min(matches.length(i), node);
      if (longest < shortestCopy
          || (longest < lengthCap
              && launchPrices[node - longest] + prices.cheapCopy() >= arrivals.price(at))) {
        return;
      }
      int distance = matches.distance(i);
      int code = prices.distanceCode(distance);
      int best = Integer.MAX_VALUE;
      for (int later = 0; isBelow(later, tried); later++) {
        int length = Math.max(shortestCopy, longest - later);
        int price =
            launchPrices[node - length]
                + prices.length(launchContexts[node - length], length)
                + prices.distance(code, length);
        best = Math.min(best, price << Byte.SIZE | length);
      }
      if (best >> Byte.SIZE < arrivals.price(at)) {
        arrivals.set(
            at, best >> Byte.SIZE, Arrivals.only(node - (best & 0xFF)), best & 0xFF, distance);
      }
      if (longest == lengthCap) {
        pushLong(node, longest, distance, code);
      }
    }
  }

  @Override
  void pushRepeat(int node, int arrival, int kind, int distance) {
    int state = arrivals.state(arrival);
    int run = arrivals.run(arrival);
    int price = arrivals.price(arrival) + prices.copyStart(state, run, kind);
    int slot = pushedSlot(distance);
    int end;
    boolean outdone = false;
    if (pushedDistances[slot] == distance && pushedEnds[slot] > node) {
      end = pushedEnds[slot];
      // If a cheaper start has offered these nodes, all lengths again would be quadratic for
      // nothing.
      outdone = price >= pushedPrices[slot];
    } else {
      end = node + CommonLength.forward(text, start + node, distance, limit);
    }
    if (end - node >= niceLength) {
      takeLong(arrival, node, end, distance);
      return;
    }
    if (!outdone) {
      notePushed(slot, distance, end, price);
    }
    int context = prices.lengthContext(state, run, kind);
    int longest = Math.min(end, lastNode) - node;
    for (int length = Math.max(shortestRepeat, outdone ? end - node : 1);
        length <= longest;
        length++) {
      int total = price + prices.length(context, length);
      if (total < arrivals.priceToBeat(node + length)) {
        arrivals.offer(node + length, total, arrival, length, distance);
      }
    }
    farthestNode = Math.max(farthestNode, end);
  }

  /** Offers the matches that end at a node, longest first, each from its cheapest start. */
  private void pull(int node, Matches matches) {
    int end = start + node;
    int first = matches.first(end);
    for (int i = matches.limit(end) - 1; i >= first; i--) {
      int shortest = Math.max(shortestCopy, i > first ? matches.length(i - 1) + 1 : 0);
      int longest = Math.min(matches.length(i), node);
      if (shortest > node || longest < shortestCopy) {
        continue;
      }
      // A later start is seldom cheaper, so what is left cannot win either.
      if (longest < lengthCap
          && launchPrices[node - longest] + prices.cheapCopy() >= arrivals.priceToBeat(node)) {
        return;
      }
      int distance = matches.distance(i);
      int code = prices.distanceCode(distance);
      long best = cheapestStart(node, Math.max(shortest, longest + 1 - starts), longest, code);
      int price = (int) (best >>> 32);
      if (price < arrivals.priceToBeat(node)) {
        arrivals.offer(node, price, launchArrivals[node - (int) best], (int) best, distance);
      }
      if (longest == lengthCap) {
        pushLong(node, longest, distance, code);
      }
    }
  }

  /** The lowest price << 32 | length of the copies that end at a node. */
  private long cheapestStart(int node, int shortest, int longest, int distanceCode) {
    long best = Long.MAX_VALUE;
    for (int length = shortest; length <= longest; length++) {
      int price =
          launchPrices[node - length]
              + prices.length(launchContexts[node - length], length)
              + prices.distance(distanceCode, length);
      long offer = (long) price << 32 | length;
      best += (offer - best) & ((offer - best) >> 63);
    }
    return best;
  }

  /** Follows a match of the finder's full length to both its ends. */
  private void pushLong(int node, int known, int distance, int distanceCode) {
    int slot = pushedSlot(-distance);
    if (pushedDistances[slot] == -distance && pushedEnds[slot] >= node) {
      return;
    }
    int position = start + node;
    int floor = Math.max(start, position - known - niceLength);
    int behind = known + CommonLength.backward(text, position - known, distance, floor);
    int end = node + CommonLength.forward(text, position, distance, limit);
    notePushed(slot, -distance, end, 0);
    int ahead = end - node;
    int from = end - (int) cheapestStart(end, ahead + known / 2, ahead + behind, distanceCode);
    if (ahead >= niceLength) {
      takeLong(launchArrivals[from], from, end, distance);
      return;
    }
    int price = launchPrices[from] + prices.distance(distanceCode, end - from);
    for (int to = node; to <= Math.min(end, lastNode); to++) {
      int total = price + prices.length(launchContexts[from], to - from);
      if (total < arrivals.priceToBeat(to)) {
        arrivals.offer(to, total, launchArrivals[from], to - from, distance);
      }
    }
    farthestNode = Math.max(farthestNode, end);
  }

  private static int pushedSlot(int key) {
    return (key * 0x9E37_79B1) >>> (32 - Integer.numberOfTrailingZeros(PUSHED_SLOTS));
  }

  private void notePushed(int slot, int key, int end, int price) {
    pushedDistances[slot] = key;
    pushedEnds[slot] = end;
    pushedPrices[slot] = price;
  }
}
