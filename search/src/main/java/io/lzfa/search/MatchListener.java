package io.lzfa.search;

/**
 * Receives the matches of a {@link Search}, overlapping ones included. It is called from within
 * {@link Search#feed} and {@link Search#finish}, and must not call that search itself. An exception
 * that it throws ends the search and passes on to their caller.
 */
@FunctionalInterface
public interface MatchListener {
  /**
   * Takes one match.
   *
   * @param end the number of bytes from the start of the text to the end of the match
   * @param word the index of the word in a {@link DictionaryAutomaton}; 0 for the other automata
   * @return true to go on, false to end the search
   */
  boolean onMatch(long end, int word);
}
