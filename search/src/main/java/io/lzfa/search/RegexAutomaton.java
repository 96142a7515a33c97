package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Choice;
import io.lzfa.search.Expression.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of POSIX extended regular expressions (Crochemore and Hancart, section 4), over
 * lines of UTF-8. It reports once each position at which some match ends, when it has read the next
 * character or at {@link Search#finish}. No match holds a line feed. A last line needs none, an
 * empty text has no lines, and a carriage return is an ordinary character.
 *
 * <p>Each search determinises the automaton as far as its text needs, in a cache of about 16 MiB
 * that starts afresh when full. Time is linear in the text for every pattern: a byte costs one
 * table look-up, or on a cache miss O(s log s) for the s states that are alive.
 *
 * <p>GNU's {@code \w \W \s \S \b \B \< \> \` \'} are understood. Ranges go by code point, and
 * classes and letter case by the running JDK's version of Unicode. A byte that is not valid UTF-8
 * matches only itself.
 *
 * <p>Back-references, {@code (?...)}, other escaped ASCII letters and digits, and line feeds are
 * refused. So are counts over 32,767, groups and repetitions nested more than 250 deep, and
 * expressions that need more than 4,000,000 states in all, at about two for a character. A later
 * release may accept what this one refuses.
 */
public final class RegexAutomaton extends MatchingAutomaton {
  private static final long CACHE_BYTES = 16 << 20;

  /** Changes how expressions are read. A later release may add constants. */
  public enum Option {
    /** No character is an operator. */
    LITERAL,
    /** Characters with the same upper case match each other. */
    IGNORE_CASE,
    /** A match has no letter, digit or underscore on either side. */
    WHOLE_WORD,
    /** A match is a whole line. With this, {@link #WHOLE_WORD} has no effect. */
    WHOLE_LINE
  }

  private final Nfa nfa;
  private final int start;
  private final Alphabet alphabet;
  private final @Nullable PairFilter filter;

  private RegexAutomaton(NfaBuilder builder, List<byte[]> requiredWords) {
    nfa = builder.nfa();
    start = builder.start();
    alphabet = new Alphabet(nfa);
    filter = requiredWords.isEmpty() ? null : new PairFilter(requiredWords);
  }

  /**
   * Compiles one expression.
   *
   * @param expression the expression
   * @param options how to read it
   * @return the automaton
   * @throws PatternSyntaxException if the expression is malformed, not supported or over a limit,
   *     or holds half a surrogate pair
   */
  public static RegexAutomaton compile(String expression, Option... options) {
    // Encoding would put the operator '?' in its place.
    if (!UTF_8.newEncoder().canEncode(expression)) {
      throw new PatternSyntaxException("half a surrogate pair is no character", expression, -1);
    }
    return compile(List.of(expression.getBytes(UTF_8)), Set.copyOf(Arrays.asList(options)));
  }

  /**
   * Compiles the union of any number of expressions. A match does not tell which of them it is of,
   * and with none nothing matches.
   *
   * @param expressions the expressions, in UTF-8; they are not kept
   * @param options how to read them
   * @return the automaton
   * @throws PatternSyntaxException if an expression is malformed, not supported or over a limit
   */
  public static RegexAutomaton compile(List<byte[]> expressions, Set<Option> options) {
    NfaBuilder builder = newBuilder(options);
    RegexParser parser = new RegexParser(options.contains(Option.IGNORE_CASE));
    List<Expression> trees = new ArrayList<>();
    for (byte[] expression : expressions) {
      PatternReader in = new PatternReader(expression);
      checkFits(in);
      Expression tree =
          options.contains(Option.LITERAL) ? parser.parseLiteral(in) : parser.parse(in);
      // One more than the filter takes is enough to show that there are too many.
      if (trees.size() <= PairFilter.MAX_WORDS) {
        trees.add(tree);
      }
      try {
        builder.add(tree);
      } catch (Nfa.TooLargeException e) {
        throw tooLarge(in);
      }
    }
    return new RegexAutomaton(builder, RequiredWords.of(new Choice(trees)));
  }

  @Override
  public Search newSearch(MatchListener listener) {
    return newSearch(newDfa(CACHE_BYTES), listener);
  }

  Search newSearch(LazyDfa dfa, MatchListener listener) {
    return new RegexSearch(dfa, filter, listener);
  }

  LazyDfa newDfa(long cacheBytes) {
    return new LazyDfa(nfa, start, alphabet, cacheBytes);
  }

  private static NfaBuilder newBuilder(Set<Option> options) {
    if (options.contains(Option.WHOLE_LINE)) {
      return new NfaBuilder(Anchor.LINE_START, Anchor.LINE_END);
    }
    if (options.contains(Option.WHOLE_WORD)) {
      return new NfaBuilder(Anchor.NO_WORD_BEFORE, Anchor.NO_WORD_AFTER);
    }
    return new NfaBuilder(new Sequence(List.of()), new Sequence(List.of()));
  }

  /** Refuses, before a syntax tree is spent on it, what no line or no automaton can hold. */
  private static void checkFits(PatternReader in) {
    if (in.peek(Nfa.MAX_STATES) != PatternReader.END) {
      throw tooLarge(in);
    }
    for (int c = in.next(); c != PatternReader.END; c = in.next()) {
      if (c == '\n') {
        throw in.error("a line feed is not supported, since matches lie within a line");
      }
    }
    in.moveTo(0);
  }

  private static PatternSyntaxException tooLarge(PatternReader in) {
    return in.error("the patterns are over the size limit of " + Nfa.MAX_STATES + " states");
  }
}
