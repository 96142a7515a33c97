package io.lzfa.index.core;

/** Takes the matches that an index finds, in any order. */
@FunctionalInterface
public interface MatchSink {
  /**
   * The suffix that the index knows by this number shares {@code length} symbols with the query.
   */
  void accept(int length, int suffix);
}
