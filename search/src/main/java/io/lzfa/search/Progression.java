package io.lzfa.search;

import java.util.stream.IntStream;

/**
 * Evenly spaced positions in a text.
 *
 * @param first the smallest position; 0 if there are none
 * @param step the distance from each to the next; 0 if there are fewer than two
 * @param count how many there are
 */
public record Progression(int first, int step, int count) {
  static final Progression EMPTY = new Progression(0, 0, 0);

  /**
   * Allows one form for each set of positions, so that equal sets are equal records.
   *
   * @param first the smallest position; 0 if there are none
   * @param step the distance from each to the next; 0 if there are fewer than two
   * @param count how many there are
   * @throws IllegalArgumentException if a number is negative or not as described, or the last
   *     position is too large for an {@code int}
   */
  public Progression {
    if ((first | step | count) < 0
        || (count == 0 && first != 0)
        || (count < 2) != (step == 0)
        || first + step * (count - 1L) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "not a progression: first " + first + ", step " + step + ", count " + count);
    }
  }

  /**
   * Lists the positions.
   *
   * @return the positions, ascending
   */
  public IntStream positions() {
    return IntStream.range(0, count).map(i -> first + i * step);
  }

  static Progression of(int first, int last, int count) {
    return new Progression(first, count > 1 ? (last - first) / (count - 1) : 0, count);
  }

  /** Appends later positions. The caller knows that the whole is evenly spaced. */
  Progression followedBy(Progression later) {
    if (count == 0 || later.count == 0) {
      return count == 0 ? later : this;
    }
    return of(first, later.first + later.step * (later.count - 1), count + later.count);
  }
}
