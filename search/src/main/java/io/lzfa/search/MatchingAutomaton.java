package io.lzfa.search;

/**
 * A compiled pattern, after Crochemore and Hancart, <i>Automata for Matching Patterns</i>. It is
 * immutable, so threads may share it, each with a {@link Search} of its own.
 */
public sealed interface MatchingAutomaton
    permits WordAutomaton, DictionaryAutomaton, RegexAutomaton {
  /**
   * Starts a search.
   *
   * @param listener told of each match, in the order of their ends
   * @return a search at the start of a text
   */
  Search newSearch(MatchListener listener);
}
