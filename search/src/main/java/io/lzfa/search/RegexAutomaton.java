package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of POSIX regular expressions, extended by default (Crochemore and Hancart, section
 * 4), over lines of UTF-8. It reports once each position at which some match ends, when it has read
 * the next character or at {@link Search#finish}. No match holds a line feed. A last line needs
 * none, an empty text has no lines, and a carriage return is an ordinary character. A {@link
 * RegexMatcher} tells where matches start.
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
  /** Holds every state that everyday patterns reach, and is small beside a default heap. */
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
    WHOLE_LINE,
    /**
     * Expressions are POSIX basic ones, with GNU's {@code \| \+ \?}. With {@link #LITERAL} this has
     * no effect.
     */
    BASIC,
    /** A NUL byte takes the place of the line feed, which becomes an ordinary character. */
    NUL_ENDS_LINE
  }

  private final Nfa nfa;
  private final int start;
  private final Alphabet alphabet;
  private final @Nullable PairFilter filter;

  private RegexAutomaton(NfaBuilder builder, List<Outline> requiredWords, byte lineEnd) {
    nfa = builder.nfa();
    start = builder.start();
    alphabet = new Alphabet(nfa, lineEnd);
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
    Syntax syntax = options.contains(Option.BASIC) ? Syntax.BASIC : Syntax.EXTENDED;
    byte lineEnd = options.contains(Option.NUL_ENDS_LINE) ? 0 : (byte) '\n';
    RegexParser parser = new RegexParser(syntax, options.contains(Option.IGNORE_CASE));
    List<Expression> trees = new ArrayList<>();
    for (byte[] expression : expressions) {
      PatternReader in = new PatternReader(expression);
      checkFits(in, lineEnd);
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
    return new RegexAutomaton(builder, RequiredWords.of(new Choice(trees)), lineEnd);
  }

  /**
   * Tells whether {@link Option#BASIC} changes how an expression is read, so that a program can
   * warn a user who may have meant the other syntax.
   *
   * @param expression the expression, in UTF-8
   * @return true if it has other operators in the two syntaxes, or is malformed in just one
   */
  public static boolean dependsOnSyntax(byte[] expression) {
    return !Objects.equals(treeOf(expression, Syntax.BASIC), treeOf(expression, Syntax.EXTENDED));
  }

  private static @Nullable Expression treeOf(byte[] expression, Syntax syntax) {
    try {
      return new RegexParser(syntax, false).parse(new PatternReader(expression));
    } catch (PatternSyntaxException e) {
      return null;
    }
  }

  /** {@return a matcher with an empty text, and a cache of its own} */
  public RegexMatcher newMatcher() {
    return newMatcher(CACHE_BYTES);
  }

  RegexMatcher newMatcher(long cacheBytes) {
    return new RegexMatcher(new LazyDfa(nfa, start, alphabet, /* anchored= */ true, cacheBytes));
  }

  @Override
  public Search newSearch(MatchListener listener) {
    return newSearch(newDfa(CACHE_BYTES), listener);
  }

  Search newSearch(LazyDfa dfa, MatchListener listener) {
    return new RegexSearch(dfa, filter, listener);
  }

  LazyDfa newDfa(long cacheBytes) {
    return new LazyDfa(nfa, start, alphabet, /* anchored= */ false, cacheBytes);
  }

  private static NfaBuilder newBuilder(Set<Option> options) {
    if (options.contains(Option.WHOLE_LINE)) {
      return new NfaBuilder(Anchor.LINE_START, Anchor.LINE_END);
    }
    if (options.contains(Option.WHOLE_WORD)) {
      return new NfaBuilder(Anchor.NO_WORD_BEFORE, Anchor.NO_WORD_AFTER);
    }
    return new NfaBuilder(Expression.empty(), Expression.empty());
  }

  /** Refuses, before a syntax tree is spent on it, what no line or no automaton can hold. */
  private static void checkFits(PatternReader in, byte lineEnd) {
    if (in.peek(Nfa.MAX_STATES) != PatternReader.END) {
      throw tooLarge(in);
    }
    for (int c = in.next(); c != PatternReader.END; c = in.next()) {
      if (c == lineEnd) {
        String name = c == 0 ? "a NUL byte" : "a line feed";
        throw in.error(name + " is not supported, since matches lie within a line");
      }
    }
    in.moveTo(0);
  }

  private static PatternSyntaxException tooLarge(PatternReader in) {
    return in.error("the patterns are over the size limit of " + Nfa.MAX_STATES + " states");
  }
}
