package io.lzfa.match;

/**
 * Which finder lists the matches, and how thoroughly.
 *
 * @param lengthCap the longest match that it tracks
 * @param budget the bytes of the automaton's pool
 */
public record FinderSettings(FinderKind kind, int lengthCap, long budget) {
  public FinderSettings withKind(FinderKind other) {
    return new FinderSettings(other, lengthCap, budget);
  }

  public MatchFinder create(int window) {
    return kind.create(window, lengthCap, budget);
  }

  /** An upper bound on the finder's heap bytes. */
  public long memory(int window) {
    return kind.memory(window, budget);
  }
}
