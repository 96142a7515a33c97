package io.lzfa.search;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Chars;
import io.lzfa.search.Expression.Choice;
import io.lzfa.search.Expression.Repeat;
import io.lzfa.search.Expression.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads POSIX extended regular expressions. Where POSIX leaves a form open it follows GNU grep,
 * unless the form means something else in Perl's dialect: those it refuses.
 */
final class RegexParser {
  static final int MAX_NESTING = 250;
  static final int MAX_COUNT = 32_767;

  private static final Expression EMPTY = new Sequence(List.of());
  private static final Expression ANY = new Chars(CharSet.range(0, Character.MAX_CODE_POINT));
  private static final int NO_COUNT = -1;

  private final boolean ignoreCase;

  /** Folding case is slow, and long lists of words use the same few characters. */
  private final Map<Integer, Expression> literals = new HashMap<>();

  private int openGroups;

  /** How deep groups and repetitions nest in what was parsed last. It bounds all recursion. */
  private int height;

  RegexParser(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Reads the characters as they are, with no operators. */
  Expression parseLiteral(PatternReader in) {
    List<Expression> items = new ArrayList<>();
    while (in.peek(0) != PatternReader.END) {
      items.add(literal(in.next()));
    }
    return new Sequence(items);
  }

  /** Reads branches up to the end of the expression or of the open group. */
  Expression parse(PatternReader in) {
    List<Expression> branches = new ArrayList<>();
    int tallest = 0;
    do {
      List<Expression> items = new ArrayList<>();
      while (!endsBranch(in.peek(0))) {
        items.add(repetition(in));
        tallest = Math.max(tallest, height);
      }
      branches.add(new Sequence(items));
    } while (in.take('|'));
    height = tallest;
    return branches.size() == 1 ? branches.get(0) : new Choice(branches);
  }

  private boolean endsBranch(int c) {
    return c == PatternReader.END || c == '|' || (c == ')' && openGroups > 0);
  }

  private Expression repetition(PatternReader in) {
    height = 0;
    // An operator with nothing before it repeats the empty string.
    Expression leading = repeat(in, EMPTY);
    Expression item = leading != null ? leading : atom(in);
    for (Expression outer = repeat(in, item); outer != null; outer = repeat(in, item)) {
      item = outer;
      checkNesting(in, ++height);
    }
    return item;
  }

  private static @Nullable Expression repeat(PatternReader in, Expression body) {
    if (in.take('*')) {
      return new Repeat(body, 0, Repeat.UNBOUNDED);
    }
    if (in.take('+')) {
      return new Repeat(body, 1, Repeat.UNBOUNDED);
    }
    if (in.take('?')) {
      return new Repeat(body, 0, 1);
    }
    return in.take('{') ? interval(in, body) : null;
  }

  /** Returns null, and gives the brace back, if it is an ordinary character. */
  private static @Nullable Expression interval(PatternReader in, Expression body) {
    int brace = in.position() - 1;
    int min = count(in);
    boolean comma = in.take(',');
    int max = comma ? count(in) : min;
    boolean closed = in.take('}');
    boolean malformed =
        closed ? (min == NO_COUNT && !comma) || (max != NO_COUNT && max < min) : in.take(',');
    if (malformed && !body.equals(EMPTY)) {
      throw in.error("invalid repetition count " + in.textSince(brace));
    }
    if (malformed || !closed) {
      in.moveTo(brace);
      return null;
    }
    if (Math.max(min, max) > MAX_COUNT) {
      throw in.error("a repetition count is over the limit of " + MAX_COUNT);
    }
    return new Repeat(body, Math.max(min, 0), max == NO_COUNT ? Repeat.UNBOUNDED : max);
  }

  private static int count(PatternReader in) {
    int count = NO_COUNT;
    while (in.peek(0) >= '0' && in.peek(0) <= '9') {
      count = Math.min(MAX_COUNT + 1, Math.max(count, 0) * 10 + in.next() - '0');
    }
    return count;
  }

  private Expression atom(PatternReader in) {
    int c = in.next();
    return switch (c) {
      case '(' -> group(in);
      case '[' -> new Chars(new BracketParser(in, ignoreCase).parse());
      case '\\' -> escape(in);
      case '.' -> ANY;
      case '^' -> Anchor.LINE_START;
      case '$' -> Anchor.LINE_END;
      default -> literal(c);
    };
  }

  private Expression group(PatternReader in) {
    if (in.take('?')) {
      throw in.error("Perl's (?...) groups are not supported");
    }
    checkNesting(in, ++openGroups);
    Expression body = parse(in);
    if (!in.take(')')) {
      throw in.error("unmatched (");
    }
    openGroups--;
    checkNesting(in, ++height);
    return body;
  }

  private Expression escape(PatternReader in) {
    int c = in.next();
    return switch (c) {
      case PatternReader.END -> throw in.error("trailing backslash");
      case 'w' -> new Chars(CharClasses.word());
      case 'W' -> new Chars(CharClasses.word().complement());
      case 's' -> new Chars(CharClasses.space());
      case 'S' -> new Chars(CharClasses.space().complement());
      case 'b' -> Anchor.WORD_EDGE;
      case 'B' -> Anchor.NOT_WORD_EDGE;
      case '<' -> Anchor.WORD_START;
      case '>' -> Anchor.WORD_END;
      case '`' -> Anchor.LINE_START;
      case '\'' -> Anchor.LINE_END;
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
          throw in.error("back-references such as \\" + (char) c + " are not supported");
      case 'd' -> throw in.error("\\d is not supported; write [0-9]");
      default -> {
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
          throw in.error("\\" + (char) c + " is not supported");
        }
        yield literal(c);
      }
    };
  }

  private Expression literal(int character) {
    return literals.computeIfAbsent(
        character,
        c -> new Chars(ignoreCase ? CharClasses.ignoringCase(CharSet.of(c)) : CharSet.of(c)));
  }

  private static void checkNesting(PatternReader in, int depth) {
    if (depth > MAX_NESTING) {
      throw in.error("groups and repetitions are over the nesting limit of " + MAX_NESTING);
    }
  }
}
