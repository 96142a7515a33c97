package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.search.RegexAutomaton;
import io.lzfa.search.RegexAutomaton.Option;
import io.lzfa.search.RegexMatcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A shell pattern that matches a name, or its end after any slash. The JDK's globs will not do:
 * they take braces for operators, have no classes, and stop a star at a slash.
 */
final class Glob {
  /** An escaped character, a whole bracket expression, or any other character. */
  private static final Pattern PIECE =
      Pattern.compile("\\\\(.)|\\[([!^]?+)(]?+(?:\\[:\\w+:]|[^]])*+)]|(.)", Pattern.DOTALL);

  private final RegexMatcher matcher;

  /** Throws PatternSyntaxException for a bad range or class. */
  Glob(String glob) {
    StringBuilder expression = new StringBuilder("/");
    for (Matcher piece = PIECE.matcher(glob); piece.find(); ) {
      if (piece.group(3) != null) {
        expression.append(piece.group(2).isEmpty() ? "[" : "[^").append(piece.group(3)).append(']');
      } else if (piece.group().equals("*") || piece.group().equals("?")) {
        expression.append(piece.group().equals("*") ? ".*" : ".");
      } else {
        String plain = piece.group(piece.group(1) != null ? 1 : 4);
        expression.append("\\.[()*+?{|^$".contains(plain) ? "\\" : "").append(plain);
      }
    }
    // A name may hold a line feed.
    matcher = RegexAutomaton.compile(expression + "$", Option.NUL_ENDS_LINE).newMatcher();
  }

  boolean matches(String name) {
    byte[] bytes = ("/" + name).getBytes(UTF_8);
    matcher.reset(bytes, 0, bytes.length);
    return matcher.find();
  }
}
