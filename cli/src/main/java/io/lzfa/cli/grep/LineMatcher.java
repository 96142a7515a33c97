package io.lzfa.cli.grep;

import io.lzfa.search.RegexAutomaton.Option;
import java.util.List;
import java.util.Set;

/** Finds the lines that match, and the matches within a line. */
interface LineMatcher {
  /** The cheapest matcher that the patterns allow. */
  static LineMatcher of(List<byte[]> patterns, Set<Option> options, Lines lines) {
    return WordMatcher.suits(patterns, options, lines)
        ? new WordMatcher(patterns, options.contains(Option.WHOLE_LINE), lines)
        : new ExpressionMatcher(patterns, options);
  }

  /** An index within the first matching line of some whole lines, or {@code to} if none matches. */
  int findLine(byte[] text, int from, int to);

  /** Turns to the matches of one line, given with its end. */
  void enterLine(byte[] text, int from, int to);

  /** Moves to the line's next leftmost-longest match that is not empty, if there is one. */
  boolean nextMatch();

  int matchStart();

  int matchEnd();
}
