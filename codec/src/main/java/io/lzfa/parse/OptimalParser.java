package io.lzfa.parse;

import static io.lzfa.parse.Arrivals.UNREACHED;
import static io.lzfa.parse.PriceModel.NEW_DISTANCE;
import static io.lzfa.parse.PriceModel.REPEATS;

import io.lzfa.bytes.CommonLength;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.match.Matches;
import java.util.Arrays;

/**
 * Finds a cheapest path through the text, a segment at a time; node n is the position n bytes into
 * the segment. A finder's matches end at a node, so the node pulls them from the nodes before it.
 * Literals, repeated distances and matches that outgrow the finder's cap are pushed forwards.
 */
public final class OptimalParser {
  /** Short enough for the nodes to stay in cache and for the prices to follow the text. */
  private static final int SEGMENT = 2048;

  /** The choices this near to a segment's end are made again, with the text that follows. */
  private static final int OVERLAP = 24;

  private static final int PUSHED_SLOTS = 64;

  private final PriceModel prices;
  private final int lengthCap;
  private final int niceLength;
  private final int starts;
  private final int width;
  private final int shortestCopy;
  private final int shortestRepeat;
  private final ShortRepeats repeats = new ShortRepeats();
  private final Arrivals arrivals;

  // For each node, the cheapest way to start a copy with a new distance there.
  private final int[] launchPrices = new int[SEGMENT + 1];
  private final int[] launchContexts = new int[SEGMENT + 1];
  private final int[] launchArrivals = new int[SEGMENT + 1];

  // The distances lately pushed, by hash: up to which node, and from what price.
  private final int[] pushedDistances = new int[PUSHED_SLOTS];
  private final int[] pushedEnds = new int[PUSHED_SLOTS];
  private final int[] pushedPrices = new int[PUSHED_SLOTS];

  private final int[] trail = new int[SEGMENT + 1];

  private byte[] text = new byte[0];
  private int start;
  private int limit;
  private int lastNode;
  private int farthestNode;

  // A copy of nice length, which ends the segment; its length is 0 while there is none.
  private int longSource;
  private int longLength;
  private int longDistance;
  private int longEnd;

  /** Makes a parser for the matches of a finder with the given cap. */
  public OptimalParser(PriceModel prices, int lengthCap, ParserSettings settings) {
    this.prices = prices;
    this.lengthCap = lengthCap;
    niceLength = settings.niceLength();
    starts = settings.starts();
    width = settings.arrivals();
    shortestCopy = prices.shortestCopy();
    shortestRepeat = prices.shortestRepeat();
    arrivals = new Arrivals(settings.lead() * PriceModel.BIT);
  }

  /** Starts a new text in the model's first state, with the format's first repeat distances. */
  public void reset(int state, RepeatDistances first) {
    arrivals.setState(0, state, 0, first.first, first.second, first.third);
    repeats.reset();
  }

  /** Whether {@link ShortRepeats} may add an arrival, as they may at first. */
  public void allowWidening(boolean allowed) {
    repeats.heed(allowed);
  }

  /** Remembers where the parse stands. */
  public void mark() {
    arrivals.saveStart();
  }

  /** Goes back to the last {@link #mark}, to parse the same text with better prices. */
  public void rewind() {
    arrivals.restoreStart();
  }

  /** Takes {@code count} literals without looking at them. */
  public void addLiterals(int count, Sequences out) {
    arrivals.setStateAfterLiterals(0, 0, count);
    out.addLiterals(count);
  }

  /** Takes a copy that was found elsewhere. */
  public void addCopy(int position, int length, int distance, Sequences out) {
    int kind = arrivals.kind(0, distance);
    if (kind != 0 || arrivals.run(0) > 0) {
      prices.countCopy(position, arrivals.state(0), arrivals.run(0), kind, length, distance);
      settleCopy(0, 0, position, length, distance);
    }
    out.addCopy(length, distance);
  }

  /** Parses {@code text[from, to)}, for which {@code matches} lists the matches. */
  public void parse(byte[] text, int from, int to, Matches matches, Sequences out) {
    this.text = text;
    limit = to;
    start = from;
    int distance = arrivals.repeat(0, 0);
    if (arrivals.run(0) == 0 && distance <= from) {
      // The last call cut a copy short; going on with it is free.
      start += CommonLength.forward(text, from, distance, to);
      if (start > from) {
        out.addCopy(start - from, distance);
      }
    }
    while (start < to) {
      parseSegment(matches, out);
      prices.updatePrices();
    }
  }

  private void parseSegment(Matches matches, Sequences out) {
    lastNode = Math.min(SEGMENT, limit - start);
    arrivals.reserve(lastNode, repeats.arrivals(width));
    farthestNode = 0;
    longLength = 0;
    Arrays.fill(pushedEnds, 0);
    arrivals.restartFrom(0);
    int node = 0;
    while (node < lastNode) {
      noteLaunch(node);
      pull(node + 1, matches);
      leave(node++);
      if (longLength > 0) {
        break;
      }
      settle(node);
    }
    if (longLength > 0) {
      commit(longSource, Integer.MAX_VALUE, out);
      verify(start, longLength, longDistance);
      addCopy(start, longLength, longDistance, out);
      start += longLength;
    } else {
      commit(
          arrivals.first(lastNode), start + lastNode == limit ? lastNode : lastNode - OVERLAP, out);
    }
    arrivals.clear(Math.min(lastNode, Math.max(node + 1, farthestNode)));
  }

  private void noteLaunch(int node) {
    int first = arrivals.first(node);
    int launchPrice = UNREACHED;
    int launch = first;
    for (int at = first; at != Arrivals.NONE; at = arrivals.next(first, at)) {
      int price =
          arrivals.price(at) + prices.copyStart(arrivals.state(at), arrivals.run(at), NEW_DISTANCE);
      if (price < launchPrice) {
        launchPrice = price;
        launch = at;
      }
    }
    launchPrices[node] = launchPrice;
    launchArrivals[node] = launch;
    launchContexts[node] =
        prices.lengthContext(arrivals.state(launch), arrivals.run(launch), NEW_DISTANCE);
  }

  /** Pushes a literal and the repeated distances from each arrival. */
  private void leave(int node) {
    int position = start + node;
    int first = arrivals.first(node);
    for (int at = first; at != Arrivals.NONE; at = arrivals.next(first, at)) {
      int lastDistance = arrivals.repeat(at, 0);
      int run = arrivals.run(at);
      if (node > 0 && arrivals.length(at) > 0 && arrivals.reachedByCopy(node + 1, lastDistance)) {
        continue; // Its copy goes on, which is nearly always cheaper than whatever could follow
        // here.
      }
      int literal =
          arrivals.price(at)
              + prices.literal(text, position, arrivals.state(at), run, lastDistance);
      if (literal < arrivals.priceToBeat(node + 1)) {
        arrivals.offer(node + 1, literal, at, 0, lastDistance);
      }
      for (int kind = run == 0 ? 1 : 0; kind < REPEATS; kind++) {
        int distance = arrivals.repeat(at, kind);
        if (distance <= position && text[position] == text[position - distance]) {
          pushRepeat(node, at, kind, distance);
        }
      }
    }
  }

  private void pushRepeat(int node, int arrival, int kind, int distance) {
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

  private void takeLong(int arrival, int from, int end, int distance) {
    if (longLength == 0 || end > longEnd) {
      longSource = arrival;
      longLength = end - from;
      longDistance = distance;
      longEnd = end;
    }
  }

  /** Works out the state of each arrival at a node, now that no more will be offered. */
  private void settle(int node) {
    int first = arrivals.first(node);
    for (int at = first; at != Arrivals.NONE; at = arrivals.next(first, at)) {
      int length = arrivals.length(at);
      if (length == 0) {
        arrivals.setStateAfterLiterals(at, arrivals.source(at), 1);
      } else {
        settleCopy(at, arrivals.source(at), start + node - length, length, arrivals.distance(at));
      }
    }
  }

  private void settleCopy(int arrival, int source, int position, int length, int distance) {
    int kind = arrivals.kind(source, distance);
    int state = prices.afterCopy(position, arrivals.run(source), kind, length);
    arrivals.setStateAfterCopy(arrival, source, state, kind, distance);
  }

  /** Emits the path to an arrival, up to {@code stopNode}, and starts the next segment there. */
  private void commit(int target, int stopNode, Sequences out) {
    int steps = 0;
    for (int at = target; at != 0; at = arrivals.source(at)) {
      trail[steps++] = at;
    }
    int at = 0;
    int node = 0;
    while (steps > 0) {
      int next = trail[--steps];
      int length = arrivals.length(next);
      if (node + Math.max(1, length) > stopNode && node > 0) {
        break;
      }
      int state = arrivals.state(at);
      if (length == 0) {
        prices.countLiteral(text, start + node, state, arrivals.run(at), arrivals.repeat(at, 0));
        out.addLiterals(1);
        node++;
      } else {
        int distance = arrivals.distance(next);
        int kind = arrivals.kind(at, distance);
        verify(start + node, length, distance);
        prices.countCopy(start + node, state, arrivals.run(at), kind, length, distance);
        repeats.count(kind, length);
        out.addCopy(length, distance);
        node += length;
      }
      at = next;
    }
    start += node;
    arrivals.restartFrom(at);
  }

  /** A finder never looks at the text of its matches; a fault in one must not reach a file. */
  private void verify(int position, int length, int distance) {
    if (CommonLength.forward(text, position, distance, position + length) != length) {
      throw new IllegalStateException("the match finder reported a match that is none");
    }
  }
}
