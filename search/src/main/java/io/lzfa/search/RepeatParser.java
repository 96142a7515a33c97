package io.lzfa.search;

import io.lzfa.search.Expression.Repeat;
import org.jspecify.annotations.Nullable;

/** Reads the repetition operators: {@code * + ?} and counts in braces. */
final class RepeatParser {
  private static final int MAX_COUNT = 32_767;
  private static final int NO_COUNT = -1;

  private final Syntax syntax;

  RepeatParser(Syntax syntax) {
    this.syntax = syntax;
  }

  /** The body under the operator that comes next, or null if none does. */
  @Nullable Expression parse(PatternReader in, Expression body) {
    if (in.take('*')) {
      return new Repeat(body, 0, Repeat.UNBOUNDED);
    }
    if (syntax.take(in, '+')) {
      return new Repeat(body, 1, Repeat.UNBOUNDED);
    }
    if (syntax.take(in, '?')) {
      return new Repeat(body, 0, 1);
    }
    return syntax.isAt(in, '{') ? interval(in, body) : null;
  }

  /** Returns null, and gives the brace back, if it is an ordinary character. */
  private @Nullable Expression interval(PatternReader in, Expression body) {
    int brace = in.position();
    syntax.take(in, '{');
    int min = count(in);
    boolean comma = in.take(',');
    int max = comma ? count(in) : min;
    boolean closed = syntax.take(in, '}');
    boolean malformed =
        closed
            ? (min == NO_COUNT && !comma) || (max != NO_COUNT && max < min)
            : in.take(',') || syntax == Syntax.BASIC;
    if (malformed && (syntax == Syntax.BASIC || !body.equals(Expression.empty()))) {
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
}
