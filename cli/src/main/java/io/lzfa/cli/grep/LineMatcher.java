package io.lzfa.cli.grep;

import io.lzfa.search.DictionaryAutomaton;
import io.lzfa.search.MatchListener;
import io.lzfa.search.MatchingAutomaton;
import io.lzfa.search.RegexAutomaton;
import io.lzfa.search.RegexAutomaton.Option;
import io.lzfa.search.Search;
import io.lzfa.search.WordAutomaton;
import java.util.List;
import java.util.Set;

/** Finds the next line that matches, with the cheapest automaton that the patterns allow. */
final class LineMatcher implements MatchListener {
  private static final String OPERATORS = "\\.[()*+?{|^$";

  private final List<byte[]> patterns;
  private final Search search;

  /** Word automata know nothing of lines, so for -x their matches are checked here. */
  private final boolean checksWholeLine;

  private byte[] lines = {};
  private int from;
  private int matchEnd;

  LineMatcher(List<byte[]> patterns, Set<Option> options) {
    this.patterns = patterns;
    boolean words = areWords(patterns, options);
    checksWholeLine = words && options.contains(Option.WHOLE_LINE);
    MatchingAutomaton automaton;
    if (!words) {
      automaton = RegexAutomaton.compile(patterns, options);
    } else if (patterns.size() == 1) {
      automaton = WordAutomaton.of(patterns.get(0));
    } else {
      automaton = DictionaryAutomaton.of(patterns);
    }
    search = automaton.newSearch(this);
  }

  /** An index within the first matching line of some whole lines, or {@code to} if none matches. */
  int find(byte[] lines, int from, int to) {
    this.lines = lines;
    this.from = from;
    search.reset();
    return search.feed(lines, from, to - from) ? to : matchEnd;
  }

  @Override
  public boolean onMatch(long end, int word) {
    matchEnd = from + (int) end;
    if (!checksWholeLine) {
      return false;
    }
    int start = matchEnd - patterns.get(word).length;
    return lines[matchEnd] != Lines.END || (start > from && lines[start - 1] != Lines.END);
  }

  private static boolean areWords(List<byte[]> patterns, Set<Option> options) {
    if (options.contains(Option.IGNORE_CASE) || options.contains(Option.WHOLE_WORD)) {
      return false;
    }
    for (byte[] pattern : patterns) {
      if (pattern.length == 0 || (!options.contains(Option.LITERAL) && hasOperator(pattern))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOperator(byte[] pattern) {
    for (byte b : pattern) {
      if (OPERATORS.indexOf(b) >= 0) {
        return true;
      }
    }
    return false;
  }
}
