package io.lzfa.match;

import java.util.Arrays;

/**
 * The matches that end at each position of a stretch of text. At one position, lengths and
 * distances both rise, and a match also stands for the lengths down to the one before it.
 */
public final class Matches {
  private static final int INITIAL_CAPACITY = 1024;

  private final int averageLimit;
  private int[] limits = new int[INITIAL_CAPACITY];
  private int[] distances = new int[INITIAL_CAPACITY];
  private byte[] lengths = new byte[INITIAL_CAPACITY];
  private int start;
  private int positions;
  private int count;

  /**
   * Makes an empty list that keeps {@code averageLimit} matches a position on average, which bounds
   * its memory. Past that, a longer match replaces the one before it.
   */
  public Matches(int averageLimit) {
    this.averageLimit = averageLimit;
  }

  /** Empties the list. The first position added will be the end {@code start + 1}. */
  public void clear(int start) {
    this.start = start;
    positions = 0;
    count = 0;
  }

  /** Adds a match to the open position; it is longer and farther than those added there before. */
  public void add(int length, int distance) {
    reserve(1);
    addIf(1, length, distance);
  }

  /** Makes room for {@code more} calls of {@link #addIf}. */
  void reserve(int more) {
    if (count + more > distances.length) {
      distances = Arrays.copyOf(distances, count + count / 2 + more);
      lengths = Arrays.copyOf(lengths, distances.length);
    }
  }

  /** Adds a match if {@code wanted} is 1 and not if it is 0, without a branch. */
  void addIf(int wanted, int length, int distance) {
    distances[count] = distance;
    lengths[count] = (byte) length;
    count += wanted;
  }

  /** Closes the open position and opens the next. */
  public void endPosition() {
    if (++positions == limits.length) {
      limits = Arrays.copyOf(limits, 2 * positions);
    }
    long allowed = (long) averageLimit * positions + MatchFinder.MAX_LENGTH_CAP;
    if (count > allowed) {
      distances[(int) allowed - 1] = distances[count - 1];
      lengths[(int) allowed - 1] = lengths[count - 1];
      count = (int) allowed;
    }
    limits[positions] = count;
  }

  /**
   * Adds a match from another source to the position last closed, unless a longer one or the same
   * is there. It may tie with the longest and be nearer or farther.
   */
  public void offerLast(int length, int distance) {
    boolean empty = count == limits[positions - 1];
    if (empty || (length >= length(count - 1) && distance != distance(count - 1))) {
      positions--;
      add(length, distance);
      endPosition();
    }
  }

  /** The index of the first match that ends at {@code end}. */
  public int first(int end) {
    return limits[end - start - 1];
  }

  /** The index after the last match that ends at {@code end}. */
  public int limit(int end) {
    return limits[end - start];
  }

  public int length(int index) {
    return lengths[index] & 0xFF;
  }

  public int distance(int index) {
    return distances[index];
  }
}
