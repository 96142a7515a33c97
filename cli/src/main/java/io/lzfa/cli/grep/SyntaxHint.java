package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.args.Arguments;
import io.lzfa.search.RegexAutomaton;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/**
 * Our default syntax is extended and zgrep's is basic, so a pattern typed from habit can find
 * nothing in silence. This says so, at most once, to a user who has chosen no syntax.
 */
final class SyntaxHint {
  /** How much of a pattern a message shows. */
  private static final int SHOWN_LENGTH = 60;

  private final List<byte[]> patterns;
  private final Surroundings surroundings;
  private boolean due;

  SyntaxHint(Arguments<GrepOption> arguments, List<byte[]> patterns, Surroundings surroundings) {
    this.patterns = patterns;
    this.surroundings = surroundings;
    due = arguments.lastOf(GrepOption.EXTENDED, GrepOption.BASIC, GrepOption.FIXED) == null;
  }

  /** Before the search: other patterns, or a bar in the text, could hide this mistake. */
  void checkForEscapedBar() {
    for (int i = 0; due && i < patterns.size(); i++) {
      byte[] pattern = patterns.get(i);
      if (hasEscapedBar(pattern) && RegexAutomaton.dependsOnSyntax(pattern)) {
        warn(quote(pattern) + ": \\| is a plain bar here; for \"or\", write | or use -G");
      }
    }
  }

  void explainNoMatch() {
    for (int i = 0; due && i < patterns.size(); i++) {
      byte[] pattern = patterns.get(i);
      if (WordMatcher.hasOperator(pattern) && RegexAutomaton.dependsOnSyntax(pattern)) {
        warn(
            "nothing matched "
                + quote(pattern)
                + " read as with -E; with -G, as in zgrep, it means something else");
      }
    }
  }

  /** The message for a pattern that is refused. */
  String explain(PatternSyntaxException refusal) {
    byte[] pattern = refusal.getPattern().getBytes(UTF_8);
    boolean goodAsBasic = due && isBasicExpression(pattern);
    return quote(pattern)
        + ": "
        + refusal.getDescription()
        + (goodAsBasic ? "; -G accepts it" : "");
  }

  /** One that reads alike in both syntaxes would be refused again, which can take long. */
  private static boolean isBasicExpression(byte[] pattern) {
    try {
      if (RegexAutomaton.dependsOnSyntax(pattern)) {
        RegexAutomaton.compile(new String(pattern, UTF_8), RegexAutomaton.Option.BASIC);
        return true;
      }
    } catch (PatternSyntaxException e) {
      // It is wrong in both.
    }
    return false;
  }

  private static boolean hasEscapedBar(byte[] pattern) {
    for (int i = 0; i + 1 < pattern.length; i += pattern[i] == '\\' ? 2 : 1) {
      if (pattern[i] == '\\' && pattern[i + 1] == '|') {
        return true;
      }
    }
    return false;
  }

  private static String quote(byte[] pattern) {
    String text = new String(pattern, UTF_8);
    return "'"
        + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text)
        + "'";
  }

  private void warn(String warning) {
    surroundings.say("warning: " + warning);
    due = false;
  }
}
