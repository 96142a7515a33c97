package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.MAX_LENGTH;

import io.lzfa.searching.Stretch;
import java.util.Arrays;

/**
 * The waiting tokens that lie on some nearly cheapest parse. They are few, and a shortest path over
 * them takes no branch, so a block can be parsed many times for the cost of one full parse.
 *
 * <p>An edge is {@code end << 32 | token}, and edges are in the order of their ends.
 */
final class Lattice {
  /** No text gets more edges a byte on average. */
  static final int MAX_DENSITY = 8;

  /** No more text waits once there are so many edges. */
  private static final int FULL = 2 * TokenMaker.MAX_WAITING;

  /** Room for the stretch that fills the lattice, and for the step that waited before it. */
  private static final int CAPACITY = FULL + (MAX_DENSITY + 1) * (Stretch.LENGTH + Pruner.MAX_STEP);

  private static final int MAX_POSITIONS = MAX_LENGTH + TokenMaker.MAX_WAITING + 1;

  /** The most heap that a lattice holds. */
  static final long MEMORY = (long) Long.BYTES * (CAPACITY + MAX_POSITIONS);

  private static final long DEAD_END = 1L << 62;

  private long[] edges = new long[0];
  private int size;

  /**
   * By position, after {@link Alphabet#MAX_LENGTH} spare ones: the cost from there to the end, over
   * the complement of the first token on the way. So a tie goes to the longer copy.
   */
  private long[] ways = new long[0];

  private int parsedLength;

  static long edge(int end, int token) {
    return (long) end << 32 | token;
  }

  void clear() {
    size = 0;
  }

  boolean isFull() {
    return size >= FULL;
  }

  /** Adds {@code source[0, count)}, whose ends fall and lie after those of all other edges. */
  void addReversed(long[] source, int count) {
    if (size + count > edges.length) {
      edges = Arrays.copyOf(edges, roomFor(size + count, CAPACITY));
    }
    for (int i = 0; i < count; i++) {
      edges[size + i] = source[count - 1 - i];
    }
    size += count;
  }

  /** The last step of growth is a large one, since old and new array are alive together. */
  private static int roomFor(int needed, int most) {
    return needed > most / 8 ? most : 2 * needed;
  }

  void dropAfter(int position) {
    size = firstAfter(position);
  }

  /** The key lies between the edges of two ends, whatever their order among themselves. */
  private int firstAfter(int position) {
    return -1 - Arrays.binarySearch(edges, 0, size, edge(position + 1, 0) - 1);
  }

  /**
   * Finds the cheapest parse between two positions that some path joins, and sets {@code counts} to
   * its symbols.
   */
  void parse(int from, int to, Prices prices, int[] counts) {
    parsedLength = to - from;
    int last = MAX_LENGTH + parsedLength;
    if (ways.length <= last) {
      ways = new long[roomFor(last + 1, MAX_POSITIONS)];
    }
    Arrays.fill(ways, 0, last, DEAD_END);
    ways[last] = 0;
    relax(firstAfter(from), firstAfter(to), MAX_LENGTH - from, prices.byHead(), prices.bySlot());
    Arrays.fill(counts, 0);
    for (int at = MAX_LENGTH; at < last; ) {
      int token = ~(int) ways[at];
      Tokens.count(token, 1, counts);
      at += Tokens.length(token);
    }
  }

  private void relax(int first, int limit, int shift, int[] headPrices, int[] slotPrices) {
    long[] edges = this.edges;
    long[] ways = this.ways;
    for (int i = limit - 1; i >= first; i--) {
      int token = (int) edges[i];
      int end = (int) (edges[i] >>> 32) + shift;
      int start = end - Tokens.length(token);
      int price = headPrices[Tokens.head(token)] + slotPrices[Tokens.slot(token)];
      long way = (ways[end] | 0xFFFF_FFFFL) + ((long) price << 32) - token;
      long gain = way - ways[start];
      ways[start] += gain & (gain >> 63);
    }
  }

  /** Appends the last parse. */
  void addTo(Tokens tokens) {
    int[] out = tokens.reserve(parsedLength);
    int count = tokens.size();
    for (int at = MAX_LENGTH; at < MAX_LENGTH + parsedLength; ) {
      int token = ~(int) ways[at];
      out[count++] = token;
      at += Tokens.length(token);
    }
    tokens.resize(count);
  }
}
