package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.Arrivals.UNREACHED;
import static io.lzfa.parse.PriceModel.NEW_DISTANCE;
import static io.lzfa.parse.PriceModel.REPEATS;

import io.lzfa.bytes.CommonLength;
import io.lzfa.lz77.RepeatDistances;

/**
 * Finds a cheap path through the text, a round at a time; node n is the position n bytes into the
 * round. A subclass says which copies lead from node to node.
 */
public abstract sealed class PricedParser permits OptimalParser, SparseParser {
  /** What a parse is for. */
  public enum Pass {
    /** It shows roughly what the prices are, with one arrival and one start. */
    SKETCH,
    /** It teaches the prices, and will be made again. */
    DRAFT,
    FINAL
  }

  /** Short enough for the nodes to stay in cache and for the prices to follow the text. */
  static final int MAX_NODES = 2048;

  /** The choices this near to a round's end are made again, with the text that follows. */
  private static final int OVERLAP = 24;

  /** A draft teaches the prices as much with so many arrivals as with more. */
  private static final int DRAFT_WIDTH = 2;

  final PriceModel prices;
  final int niceLength;
  final Arrivals arrivals;
  private final int width;
  private Pass pass = Pass.FINAL;

  /** The bytes of a word that the shortest copy with a repeated distance has. */
  private final long repeatMask;

  private final ShortRepeats repeats = new ShortRepeats();

  // For each node, the cheapest way to start a copy with a new distance there.
  final int[] launchPrices = new int[MAX_NODES + 1];
  final int[] launchContexts = new int[MAX_NODES + 1];
  final int[] launchArrivals = new int[MAX_NODES + 1];

  private final int[] trail = new int[MAX_NODES + 1];

  byte[] text = new byte[0];
  int start;
  int limit;
  int lastNode;
  int farthestNode;

  // A copy of nice length, which ends the round; its length is 0 while there is none.
  private int longSource;
  private int longLength;
  private int longDistance;
  private int longEnd;

  PricedParser(PriceModel prices, ParserSettings settings) {
    this.prices = prices;
    niceLength = settings.niceLength();
    width = settings.arrivals();
    repeatMask = (1L << (Byte.SIZE * prices.shortestRepeat())) - 1;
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

  public void setPass(Pass pass) {
    this.pass = pass;
  }

  final boolean isSketching() {
    return pass == Pass.SKETCH;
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

  final void parseInRounds(byte[] text, int from, int to, Sequences out) {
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
      parseRound(out);
      prices.updatePrices();
    }
  }

  private void parseRound(Sequences out) {
    lastNode = Math.min(MAX_NODES, limit - start);
    int wanted = pass == Pass.DRAFT ? Math.min(width, DRAFT_WIDTH) : width;
    arrivals.reserve(lastNode, isSketching() ? 1 : repeats.arrivals(wanted));
    farthestNode = 0;
    longLength = 0;
    arrivals.restartFrom(0);
    int node = visitNodes();
    if (hasLong()) {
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

  /** Goes on until the last node is settled or {@link #hasLong}, and returns the node it is at. */
  abstract int visitNodes();

  /** Offers copies with a repeated distance, whose first byte is known to match. */
  abstract void pushRepeat(int node, int arrival, int kind, int distance);

  final boolean hasLong() {
    return longLength > 0;
  }

  final void noteLaunch(int node) {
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
  final void leave(int node) {
    int position = start + node;
    int first = arrivals.first(node);
    for (int at = first; at != Arrivals.NONE; at = arrivals.next(first, at)) {
      int lastDistance = arrivals.repeat(at, 0);
      int run = arrivals.run(at);
      // A copy that goes on is nearly always cheaper than whatever could follow here.
      if (node > 0 && arrivals.length(at) > 0 && arrivals.reachedByCopy(node + 1, lastDistance)) {
        continue;
      }
      int literal =
          arrivals.price(at)
              + prices.literal(text, position, arrivals.state(at), run, lastDistance);
      if (literal < arrivals.priceToBeat(node + 1)) {
        arrivals.offer(node + 1, literal, at, 0, lastDistance);
      }
      pushRepeats(node, at);
    }
  }

  /** Pushes the repeated distances from an arrival. Most match nowhere, which one test shows. */
  final void pushRepeats(int node, int arrival) {
    int position = start + node;
    int first = arrivals.repeat(arrival, 0);
    int second = arrivals.repeat(arrival, 1);
    int third = arrivals.repeat(arrival, 2);
    if (position > limit - Long.BYTES || position < Math.max(first, Math.max(second, third))) {
      for (int kind = arrivals.run(arrival) == 0 ? 1 : 0; kind < REPEATS; kind++) {
        int distance = arrivals.repeat(arrival, kind);
        if (distance <= position && text[position] == text[position - distance]) {
          pushRepeat(node, arrival, kind, distance);
        }
      }
      return;
    }
    long word = getLong(text, position);
    int kinds = startsAlike(word, position - first) & (-arrivals.run(arrival) >>> 31);
    kinds |= startsAlike(word, position - second) << 1 | startsAlike(word, position - third) << 2;
    for (; kinds != 0; kinds &= kinds - 1) {
      int kind = Integer.numberOfTrailingZeros(kinds);
      pushRepeat(node, arrival, kind, arrivals.repeat(arrival, kind));
    }
  }

  /** 1 if the shortest copy with a repeated distance could come from a position, else 0. */
  private int startsAlike(long word, int source) {
    return (int) ((((word ^ getLong(text, source)) & repeatMask) - 1) >>> 63);
  }

  final void takeLong(int arrival, int from, int end, int distance) {
    if (longLength == 0 || end > longEnd) {
      longSource = arrival;
      longLength = end - from;
      longDistance = distance;
      longEnd = end;
    }
  }

  /** Works out the state of each arrival at a node, now that no more will be offered. */
  final void settle(int node) {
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

  final void settleCopy(int arrival, int source, int position, int length, int distance) {
    int kind = arrivals.kind(source, distance);
    int state = prices.afterCopy(position, arrivals.run(source), kind, length);
    arrivals.setStateAfterCopy(arrival, source, state, kind, distance);
  }

  /** Emits the path to an arrival, up to {@code stopNode}, and starts the next round there. */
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
