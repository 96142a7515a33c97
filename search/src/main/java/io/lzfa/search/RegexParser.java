package io.lzfa.search;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Chars;
import io.lzfa.search.Expression.Choice;
import io.lzfa.search.Expression.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads POSIX regular expressions. Where POSIX leaves a form open it follows GNU grep, unless the
 * form means something else in Perl's dialect: those it refuses.
 */
final class RegexParser {
  /** Low enough for the recursion over a syntax tree to fit a small stack. */
  private static final int MAX_NESTING = 250;

  private static final Expression EMPTY = Expression.empty();
  private static final Expression ANY = new Chars(CharSet.range(0, Character.MAX_CODE_POINT));

  private final Syntax syntax;
  private final RepeatParser repeats;
  private final boolean ignoreCase;

  /** Folding case is slow, and long lists of words use the same few characters. */
  private final Map<Integer, Expression> literals = new HashMap<>();

  private int openGroups;

  /** How deep groups and repetitions nest in what was parsed last. It bounds all recursion. */
  private int height;

  RegexParser(Syntax syntax, boolean ignoreCase) {
    this.syntax = syntax;
    repeats = new RepeatParser(syntax);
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
      while (!atBranchEnd(in)) {
        items.add(repetition(in, items.isEmpty()));
        tallest = Math.max(tallest, height);
      }
      branches.add(new Sequence(items));
    } while (syntax.take(in, '|'));
    height = tallest;
    return branches.size() == 1 ? branches.get(0) : new Choice(branches);
  }

  private boolean atBranchEnd(PatternReader in) {
    return in.peek(0) == PatternReader.END
        || syntax.isAt(in, '|')
        || (openGroups > 0 && syntax.isAt(in, ')'));
  }

  /**
   * An operator with nothing before it repeats the empty string in an extended expression. In a
   * basic one it is an ordinary character there, and after an anchor too.
   */
  private Expression repetition(PatternReader in, boolean startsBranch) {
    height = 0;
    Expression leading = syntax == Syntax.EXTENDED ? repeats.parse(in, EMPTY) : null;
    Expression item = leading != null ? leading : atom(in, startsBranch);
    if (syntax == Syntax.BASIC && item instanceof Anchor) {
      return item;
    }
    for (Expression outer = repeats.parse(in, item);
        outer != null;
        outer = repeats.parse(in, item)) {
      item = outer;
      checkNesting(in, ++height);
    }
    return item;
  }

  private Expression atom(PatternReader in, boolean startsBranch) {
    if (syntax.take(in, '(')) {
      return group(in);
    }
    boolean extended = syntax == Syntax.EXTENDED;
    if (!extended && syntax.take(in, ')')) {
      throw in.error("unmatched \\)");
    }
    int c = in.next();
    return switch (c) {
      case '[' -> new Chars(new BracketParser(in, ignoreCase).parse());
      case '\\' -> escape(in);
      case '.' -> ANY;
      case '^' -> extended || startsBranch ? Anchor.LINE_START : literal(c);
      case '$' -> extended || atBranchEnd(in) ? Anchor.LINE_END : literal(c);
      default -> literal(c);
    };
  }

  private Expression group(PatternReader in) {
    if (syntax == Syntax.EXTENDED && in.take('?')) {
      throw in.error("Perl's (?...) groups are not supported");
    }
    checkNesting(in, ++openGroups);
    Expression body = parse(in);
    if (!syntax.take(in, ')')) {
      throw in.error("unmatched " + syntax.spell('('));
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
