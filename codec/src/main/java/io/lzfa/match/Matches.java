package io.lzfa.match;

import java.util.Arrays;

/**
 * The matches that end at each position of a stretch of text. At one position, lengths and
 * distances both rise with the index, and a match also stands for the lengths down to the one
 * before it.
 *
 * <p>The automaton meets the longest match first, so entries are stored in that order and an index
 * is the complement of its entry's. Indices are therefore negative.
 */
public final class Matches {
  private static final int INITIAL_CAPACITY = 256;

  /** The entries grow by one part in so many. */
  private static final int GROWTH_PARTS = 4;

  private static final int ENTRY_BYTES = Integer.BYTES + 1;

  private final int averageLimit;

  /** How many entries there are up to each position. */
  private int[] counts = new int[INITIAL_CAPACITY];

  private int[] distances = new int[INITIAL_CAPACITY];
  private byte[] lengths = new byte[INITIAL_CAPACITY];
  private int start;
  private int positions;
  private int count;

  /**
   * Makes an empty list that keeps {@code averageLimit} matches a position on average, which bounds
   * its memory. Past that, a position keeps its longest ones.
   */
  public Matches(int averageLimit) {
    this.averageLimit = averageLimit;
  }

  /** The most heap that a list of up to so many positions holds; that number is a power of two. */
  public static long maxMemory(int averageLimit, int positions) {
    long entries = (long) averageLimit * positions + 3 * INITIAL_CAPACITY;
    return (entries + entries / GROWTH_PARTS) * ENTRY_BYTES + (positions + 1L) * Integer.BYTES;
  }

  /** The heap that this list holds. */
  public long memory() {
    return (long) distances.length * ENTRY_BYTES + (long) counts.length * Integer.BYTES;
  }

  /** Empties the list. The first position added will be the end {@code start + 1}. */
  public void clear(int start) {
    this.start = start;
    positions = 0;
    count = 0;
  }

  /** Adds a match to the open position; it is longer and farther than those added there before. */
  public void add(int length, int distance) {
    int at = open(1);
    for (count++; at > counts[positions]; at--) {
      set(at, lengths[at - 1], distances[at - 1]);
    }
    set(at, length, distance);
  }

  /**
   * Makes room for {@code more} entries, to be {@link #set} longest first, and returns the first.
   */
  int open(int more) {
    if (count + more > distances.length) {
      distances = Arrays.copyOf(distances, count + count / GROWTH_PARTS + more + INITIAL_CAPACITY);
      lengths = Arrays.copyOf(lengths, distances.length);
    }
    return count;
  }

  void set(int entry, int length, int distance) {
    distances[entry] = distance;
    lengths[entry] = (byte) length;
  }

  /** Closes the open position and opens the next. */
  public void endPosition() {
    endPosition(count);
  }

  /** The same with the entries before {@code entry} as the position's. */
  void endPosition(int entry) {
    if (++positions == counts.length) {
      growCounts(positions);
    }
    count = (int) Math.min(entry, (long) averageLimit * positions + MatchFinder.MAX_LENGTH_CAP);
    counts[positions] = count;
  }

  /** Makes room for the least power of two of positions that takes in {@code last}. */
  private void growCounts(int last) {
    counts = Arrays.copyOf(counts, 2 * Integer.highestOneBit(last - 1) + 1);
  }

  /** Adds so many positions with one match each, which grows from {@code length + 1} to the cap. */
  public void follow(int more, int length, int lengthCap, int distance) {
    int entry = open(more);
    if (positions + more >= counts.length) {
      growCounts(positions + more);
    }
    for (int i = 1; i <= more; i++) {
      set(entry++, Math.min(lengthCap, length + i), distance);
      counts[positions + i] = entry;
    }
    positions += more;
    count = entry;
  }

  /**
   * Adds a match from another source to the position last closed, unless a longer one or the same
   * is there. It may tie with the longest and be nearer or farther.
   */
  public void offerLast(int length, int distance) {
    int longest = counts[positions - 1];
    if (count == longest
        || (length >= (lengths[longest] & 0xFF) && distance != distances[longest])) {
      positions--;
      add(length, distance);
      endPosition();
    }
  }

  /** The index of the first match that ends at {@code end}. */
  public int first(int end) {
    return -counts[end - start];
  }

  /** The index after the last match that ends at {@code end}. */
  public int limit(int end) {
    return -counts[end - start - 1];
  }

  public int length(int index) {
    return lengths[~index] & 0xFF;
  }

  public int distance(int index) {
    return distances[~index];
  }
}
