package io.lzfa.cli.grep;

import io.lzfa.search.DictionaryAutomaton;
import io.lzfa.search.MatchListener;
import io.lzfa.search.MatchingAutomaton;
import io.lzfa.search.RegexAutomaton.Option;
import io.lzfa.search.Search;
import io.lzfa.search.WordAutomaton;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Matches plain strings, of which there may be more than an expression could hold. */
final class WordMatcher implements LineMatcher, MatchListener {
  /** Those of either syntax. */
  private static final String OPERATORS = "\\.[()*+?{|^$";

  private final List<byte[]> words;
  private final Search search;
  private final Lines lines;

  /** Word automata know nothing of lines, so for -x their matches are checked here. */
  private final boolean wholeLine;

  private byte[] text = {};
  private int from;
  private int to;
  private int start;
  private int end;

  /** Whether the search is for all matches of a line, and not for the first of many lines. */
  private boolean listing;

  /** For each byte of the line, the length of the longest word that starts there. */
  private int[] longest = {};

  WordMatcher(List<byte[]> words, boolean wholeLine, Lines lines) {
    this.words = words;
    this.wholeLine = wholeLine;
    this.lines = lines;
    MatchingAutomaton automaton =
        words.size() == 1 ? WordAutomaton.of(words.get(0)) : DictionaryAutomaton.of(words);
    search = automaton.newSearch(this);
  }

  /** Whether the patterns match just their own bytes. */
  static boolean suits(List<byte[]> patterns, Set<Option> options, Lines lines) {
    if (options.contains(Option.IGNORE_CASE) || options.contains(Option.WHOLE_WORD)) {
      return false;
    }
    for (byte[] pattern : patterns) {
      if (pattern.length == 0
          || lines.count(pattern, 0, pattern.length) > 0
          || (!options.contains(Option.LITERAL) && hasOperator(pattern))) {
        return false;
      }
    }
    return true;
  }

  static boolean hasOperator(byte[] pattern) {
    for (byte b : pattern) {
      if (OPERATORS.indexOf(b) >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int findLine(byte[] text, int from, int to) {
    listing = false;
    return scan(text, from, to) ? to : end;
  }

  @Override
  public void enterLine(byte[] text, int from, int to) {
    if (longest.length < to - from) {
      longest = new int[to - from];
    }
    Arrays.fill(longest, 0, to - from, 0);
    listing = true;
    scan(text, from, to);
    end = from;
  }

  private boolean scan(byte[] text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
    search.reset();
    return search.feed(text, from, to - from);
  }

  @Override
  public boolean onMatch(long position, int word) {
    end = from + (int) position;
    if (!listing && !wholeLine) {
      return false;
    }
    start = end - words.get(word).length;
    if (wholeLine
        && (text[end] != lines.end() || (start > from && text[start - 1] != lines.end()))) {
      return true;
    }
    if (listing) {
      // Matches come in the order of their ends, so the last from a start is the longest.
      longest[start - from] = end - start;
    }
    return listing;
  }

  @Override
  public boolean nextMatch() {
    for (start = end; start < to; start++) {
      if (longest[start - from] > 0) {
        end = start + longest[start - from];
        return true;
      }
    }
    return false;
  }

  @Override
  public int matchStart() {
    return start;
  }

  @Override
  public int matchEnd() {
    return end;
  }
}
