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
