package io.lzfa.cli.grep;

import io.lzfa.search.MatchListener;
import io.lzfa.search.RegexAutomaton;
import io.lzfa.search.RegexAutomaton.Option;
import io.lzfa.search.RegexMatcher;
import io.lzfa.search.Search;
import java.util.List;
import java.util.Set;

/** Matches any patterns, as regular expressions. */
final class ExpressionMatcher implements LineMatcher, MatchListener {
  private final Search search;
  private final RegexMatcher matches;
  private int firstEnd;

  ExpressionMatcher(List<byte[]> patterns, Set<Option> options) {
    RegexAutomaton automaton = RegexAutomaton.compile(patterns, options);
    search = automaton.newSearch(this);
    matches = automaton.newMatcher();
  }

  @Override
  public int findLine(byte[] text, int from, int to) {
    search.reset();
    return search.feed(text, from, to - from) ? to : from + firstEnd;
  }

  @Override
  public boolean onMatch(long end, int word) {
    firstEnd = (int) end;
    return false;
  }

  @Override
  public void enterLine(byte[] text, int from, int to) {
    matches.reset(text, from, to - from);
  }

  @Override
  public boolean nextMatch() {
    return matches.find();
  }

  @Override
  public int matchStart() {
    return matches.start();
  }

  @Override
  public int matchEnd() {
    return matches.end();
  }
}
