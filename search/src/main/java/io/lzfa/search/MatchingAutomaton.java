package io.lzfa.search;

/**
 * A compiled pattern, after Crochemore and Hancart, <i>Automata for Matching Patterns</i>. It is
 * immutable, so threads may share it, each with a {@link Search} of its own.
 *
 * <p>Only this package has subclasses, and a later release may add more.
 */
public abstract class MatchingAutomaton {
  // Not sealed, or a new automaton would break the callers that switch over the old ones.
  MatchingAutomaton() {}

  /**
   * Starts a search.
   *
   * @param listener told of each match, in the order of their ends
   * @return a search at the start of a text
   */
  public abstract Search newSearch(MatchListener listener);
}
