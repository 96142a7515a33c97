package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.parse.Prices.BIT;
import static io.lzfa.format.brotli.write.Commands.IMPLIED;
import static io.lzfa.format.brotli.write.Commands.SPELLED;

import io.lzfa.bytes.CommonLength;
import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.write.Commands;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import io.lzfa.parse.ParserSettings;
import java.util.Arrays;

/**
 * Finds the cheapest commands for some of the text; node n is the position n bytes into it. The
 * finder's matches end at a node, which pulls them from the nodes before it. Literals, short codes,
 * dictionary words and matches beyond the finder's cap are pushed to the nodes ahead.
 */
final class PathParser {
  /** Short enough for the nodes to stay in cache. */
  private static final int NODES = 2048;

  /** The choices this near to the last node are made again. No word is longer. */
  private static final int OVERLAP = 40;

  /** An arrival that is dearer than its node's best by this much seldom catches up. */
  private static final int LEAD = 9 * BIT;

  /** Few copies that spell out their distance cost less. */
  private static final int CHEAP_COPY = 13 * BIT;

  /**
   * A copy this long that passes the last node is taken at once. A shorter one is weighed again.
   */
  private static final int LONG_COPY = NODES / 2;

  /** A match of the finder's full length is followed back by at most so many nice lengths. */
  private static final int NICE_LENGTHS_BACK = 8;

  private static final int PUSHED_BITS = 6;

  private final Prices prices;
  private final WordReferences words;
  private final int window;
  private final int lengthCap;
  private final int niceLength;
  private final int starts;

  private final RingArrivals arrivals;

  // For each node, its cheapest arrival's price and row. Spelled distances start from that alone.
  private final int[] launchPrices = new int[NODES + 1];
  private final int[] launchRows = new int[NODES + 1];

  // The copies lately pushed, by a hash of their distance: up to which position, from what price.
  private final int[] pushedKeys = new int[1 << PUSHED_BITS];
  private final int[] pushedEnds = new int[1 << PUSHED_BITS];
  private final int[] pushedPrices = new int[1 << PUSHED_BITS];

  private final int[] trail = new int[NODES + 1];

  private byte[] text = new byte[0];
  private int start;
  private int limit;
  private int lastNode;
  private int farthestNode;

  /** The nodes before this lie inside a copy of nice length, and nothing else is tried there. */
  private int quietEnd;

  // A long copy, which ends the path. Its end is 0 while there is none.
  private int longEnd;
  private int longPrice;
  private int longSource;
  private int longDistance;
  private int longForm;

  PathParser(
      Prices prices, WordReferences words, int window, int lengthCap, ParserSettings settings) {
    this.prices = prices;
    this.words = words;
    this.window = window;
    this.lengthCap = lengthCap;
    niceLength = settings.niceLength();
    starts = settings.starts();

    arrivals = new RingArrivals(settings.arrivals(), LEAD);
  }

  /**
   * Parses some of {@code text[from, to)}, and returns where it stopped.
   *
   * @param wordGroup the group of words whose stems start at {@code from}
   */
  int parseSome(byte[] text, int from, int to, Matches matches, int wordGroup, Commands out) {
    this.text = text;
    start = from;
    limit = to;
    lastNode = Math.min(NODES, to - from);
    farthestNode = 0;
    longEnd = 0;
    quietEnd = 0;
    Arrays.fill(pushedEnds, 0);
    arrivals.start(lastNode, out);
    int node = 0;
    while (node < lastNode && longEnd == 0) {
      int first = arrivals.first(node);
      arrivals.settle(first);
      launchPrices[node] = arrivals.price(first);
      launchRows[node] = CommandPrices.row(arrivals.run(first));
      if (node >= quietEnd) {
        visit(node, matches, wordGroup);
      }
      node++;
    }
    int reached;
    if (longEnd > 0) {
      reached = start + longEnd;
      addCopy(commit(longSource, lastNode, out), reached, longDistance, longForm, out);
    } else {
      int stop = start + lastNode == limit ? lastNode : lastNode - OVERLAP;
      reached = commit(arrivals.first(lastNode), stop, out);
    }
    arrivals.clear(Math.min(lastNode, Math.max(node, farthestNode)));
    return reached;
  }

  private void visit(int node, Matches matches, int wordGroup) {
    int first = arrivals.first(node);
    pull(node + 1, matches);
    leave(node, first);
    for (int at = first + RingArrivals.SIZE; arrivals.isLive(first, at); at += RingArrivals.SIZE) {
      arrivals.settle(at);
      leave(node, at);
    }
    int wordLimit = words.first(wordGroup + node + 1);
    for (int word = words.first(wordGroup + node); word < wordLimit; word++) {
      pushWord(word);
    }
  }

  /** Pushes a literal, and the copies that an arrival's short codes name. */
  private void leave(int node, int arrival) {
    int last = arrivals.distance(arrival, 0);
    if (arrivals.isCopy(arrival) && arrivals.isReachedByCopy(node + 1, last)) {
      return; // Its copy goes on, and what could start here can start where that ends.
    }
    int position = start + node;
    int price =
        arrivals.price(arrival)
            + prices.literals.price(text, position)
            + prices.commands.longerRun(arrivals.run(arrival));
    if (price < arrivals.priceToBeat(node + 1)) {
      arrivals.offer(node + 1, price, arrival, RingArrivals.LITERAL, last);
    }
    if (limit - position < MatchFinder.MIN_LENGTH) {
      return;
    }
    int farthest = Math.min(position, window);
    for (int slot = 0; slot < 2; slot++) {
      int distance = arrivals.distance(arrival, slot);
      for (long set = Neighbours.matching(text, position, distance, farthest);
          set != 0;
          set &= set - 1) {
        int offset = Neighbours.offset(set);
        pushShort(node, arrival, DistanceRing.shortCode(slot, offset), distance + offset);
      }
    }
    for (int slot = 2; slot < DistanceRing.SIZE; slot++) {
      int distance = arrivals.distance(arrival, slot);
      if (Neighbours.repeats(text, position, distance, farthest)) {
        pushShort(node, arrival, slot, distance);
      }
    }
  }

  private void pushShort(int node, int arrival, int code, int distance) {
    int row = CommandPrices.row(arrivals.run(arrival));
    int base = arrivals.price(arrival);
    int slot = pushedSlot(distance);
    boolean known = pushedKeys[slot] == distance && pushedEnds[slot] > node;
    int end =
        known ? pushedEnds[slot] : node + CommonLength.forward(text, start + node, distance, limit);
    int whole = base + shortPrice(row, end - node, code);
    if (end > lastNode && end - node >= LONG_COPY) {
      takeLong(arrival, end, whole, distance, shortForm(row, end - node, code));
      return;
    }
    // If a cheaper start has offered these nodes, all lengths again would be quadratic for nothing.
    if (known && whole >= pushedPrices[slot]) {
      return;
    }
    notePushed(slot, distance, end, whole);
    for (int length = Math.min(end, lastNode) - node; length >= MatchFinder.MIN_LENGTH; length--) {
      int price = base + shortPrice(row, length, code);
      if (price < arrivals.priceToBeat(node + length)) {
        arrivals.offer(node + length, price, arrival, shortForm(row, length, code), distance);
      }
    }
    reach(node, end);
  }

  /** Notes that a copy was offered to all nodes up to its end. Others may start near that. */
  private void reach(int node, int end) {
    farthestNode = Math.max(farthestNode, end);
    if (end - node >= niceLength) {
      quietEnd = Math.max(quietEnd, end - niceLength / 4);
    }
  }

  private int shortPrice(int row, int length, int code) {
    int price = prices.copy(row, length, code);
    return code == 0 ? Math.min(price, prices.commands.implying(row, length)) : price;
  }

  private int shortForm(int row, int length, int code) {
    return code == 0 && prices.commands.implying(row, length) <= prices.copy(row, length, 0)
        ? IMPLIED
        : code;
  }

  private void pushWord(int word) {
    int from = words.start(word) - start;
    int to = words.end(word) - start;
    if (from < 0 || to > lastNode) {
      return;
    }
    int distance = WordReferences.distance(words.id(word), words.start(word), window);
    int price =
        launchPrices[from]
            + prices.copy(launchRows[from], words.wordLength(word), DistancePrices.symbol(distance))
            + prices.distances.postfix(distance);
    if (price < arrivals.priceToBeat(to)) {
      int source = arrivals.first(from);
      int step = RingArrivals.wordStep(words.wordLength(word), words.id(word));
      arrivals.offer(to, price, source, step, arrivals.distance(source, 0));
      farthestNode = Math.max(farthestNode, to);
    }
  }

  /** Offers the matches that end at a node, longest first, each from its cheapest start. */
  private void pull(int node, Matches matches) {

    int first = matches.first(start + node);
    for (int i = matches.limit(start + node) - 1; i >= first; i--) {
      int shortest = i > first ? matches.length(i - 1) + 1 : MatchFinder.MIN_LENGTH;
      int longest = Math.min(matches.length(i), node);
      if (shortest > node) {
        continue;
      }
      // A later start is seldom cheaper, so what is left cannot win either.
      if (longest < lengthCap
          && launchPrices[node - longest] + CHEAP_COPY >= arrivals.priceToBeat(node)) {
        return;
      }
      int distance = matches.distance(i);
      int fewest = Math.min(longest, Math.max(shortest, longest + 1 - starts));
      long best = cheapestStart(node, fewest, longest, distance);
      int price = (int) (best >> 32);
      if (price < arrivals.priceToBeat(node)) {
        arrivals.offer(node, price, arrivals.first(node - (int) best), SPELLED, distance);
      }
      if (longest == lengthCap) {
        pushLong(node, distance);
      }
    }
  }

  /** The lowest price << 32 | length of the copies that end at a node and spell out a distance. */
  private long cheapestStart(int node, int shortest, int longest, int distance) {
    int symbol = DistancePrices.symbol(distance);
    long best = (long) RingArrivals.UNREACHED << 32;
    for (int length = shortest; length <= longest; length++) {
      int price =
          launchPrices[node - length] + prices.copy(launchRows[node - length], length, symbol);
      long gain = ((long) price << 32 | length) - best;
      best += gain & (gain >> 63);
    }
    return best + ((long) prices.distances.postfix(distance) << 32);
  }

  /** Follows a match of the finder's full length to both its ends. */
  private void pushLong(int node, int distance) {
    int slot = pushedSlot(-distance);
    if (pushedKeys[slot] == -distance && pushedEnds[slot] >= node) {
      return;
    }
    int listedStart = start + node - lengthCap;
    int floor = Math.max(start, listedStart - NICE_LENGTHS_BACK * niceLength);
    int behind = lengthCap + CommonLength.backward(text, listedStart, distance, floor);
    int ahead = CommonLength.forward(text, start + node, distance, limit);
    int end = node + ahead;
    notePushed(slot, -distance, end, 0);
    long best = cheapestStart(end, ahead + lengthCap / 2, ahead + behind, distance);
    int from = end - (int) best;
    int source = arrivals.first(from);
    if (end > lastNode && end - from >= LONG_COPY) {
      takeLong(source, end, (int) (best >> 32), distance, SPELLED);
      return;
    }
    int base = (int) (best >> 32) - prices.commands.spelling(launchRows[from], end - from);
    for (int to = Math.min(end, lastNode); to >= node; to--) {
      int price = base + prices.commands.spelling(launchRows[from], to - from);
      if (price < arrivals.priceToBeat(to)) {
        arrivals.offer(to, price, source, SPELLED, distance);
      }
    }
    reach(node, end);
  }

  private static int pushedSlot(int key) {
    return (key * 0x9E37_79B1) >>> (Integer.SIZE - PUSHED_BITS);
  }

  private void notePushed(int slot, int key, int end, int price) {
    pushedKeys[slot] = key;
    pushedEnds[slot] = end;
    pushedPrices[slot] = price;
  }

  private void takeLong(int source, int end, int price, int distance, int form) {
    if (end > longEnd || (end == longEnd && price < longPrice)) {
      longEnd = end;
      longPrice = price;
      longSource = source;
      longDistance = distance;
      longForm = form;
    }
  }

  /** Emits the path to an arrival, as far as {@code stopNode}, and returns the position reached. */
  private int commit(int target, int stopNode, Commands out) {
    int steps = 0;
    for (int at = target; at != 0; at = arrivals.source(at)) {
      trail[steps++] = at;
    }
    int position = start;
    while (steps > 0) {
      int at = trail[--steps];
      int form = arrivals.form(at);
      int end = form == RingArrivals.LITERAL ? position + 1 : start + arrivals.node(at);
      if (end > start + stopNode && position > start) {
        break;
      }
      if (form == RingArrivals.LITERAL) {
        out.addLiterals(1);
      } else if (arrivals.isCopy(at)) {
        addCopy(position, end, arrivals.distance(at, 0), form, out);
      } else {
        out.addCopy(
            end - position, WordReferences.distance(arrivals.wordId(at), position, window), form);
      }
      position = end;
    }
    return position;
  }

  /** Brotli has no checksum, so a fault in a finder would go unnoticed if it reached a file. */
  private void addCopy(int from, int to, int distance, int form, Commands out) {
    if (distance > window || CommonLength.forward(text, from, distance, to) != to - from) {
      throw new IllegalStateException("the match finder reported a match that is none");
    }
    out.addCopy(to - from, distance, form);
  }
}
