package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Arguments.Given;
import io.lzfa.cli.args.UsageException;
import java.math.BigInteger;
import java.util.List;

/**
 * Which lines to select, and what to report about them.
 *
 * @param maxCount the most lines to select in a file
 * @param before lines of leading context; {@link #NO_CONTEXT} differs from 0 in printing no "--"
 * @param after lines of trailing context, likewise
 */
record Selection(
    Report report,
    Lines lines,
    boolean invert,
    long maxCount,
    Binary binary,
    long before,
    long after) {

  static final long NO_CONTEXT = -1;

  enum Report {
    LINES,
    COUNT,
    NAME_IF_SELECTED,
    NAME_UNLESS_SELECTED,
    NOTHING
  }

  /** What becomes of NUL bytes and invalid UTF-8. */
  enum Binary {
    NOTED,
    TEXT,
    SKIPPED
  }

  static Selection of(Arguments<GrepOption> arguments) throws UsageException {
    long maxCount = number(arguments, Long.MAX_VALUE, GrepOption.MAX_COUNT);
    long context = number(arguments, NO_CONTEXT, GrepOption.CONTEXT, GrepOption.CONTEXT_DIGITS);
    GrepOption binary = arguments.lastOf(GrepOption.TEXT, GrepOption.SKIP_BINARY);
    return new Selection(
        reportOf(arguments),
        new Lines(arguments.has(GrepOption.NULL_DATA) ? 0 : Lines.LINE_FEED),
        arguments.has(GrepOption.INVERT),
        maxCount < 0 ? Long.MAX_VALUE : maxCount,
        binary == null ? Binary.NOTED : binary == GrepOption.TEXT ? Binary.TEXT : Binary.SKIPPED,
        number(arguments, context, GrepOption.BEFORE),
        number(arguments, context, GrepOption.AFTER));
  }

  boolean hasContext() {
    return before != NO_CONTEXT || after != NO_CONTEXT;
  }

  boolean nulIsBinary() {
    return binary != Binary.TEXT && lines.end() != 0;
  }

  private static Report reportOf(Arguments<GrepOption> arguments) {
    if (arguments.has(GrepOption.QUIET)) {
      return Report.NOTHING;
    }
    GrepOption list = arguments.lastOf(GrepOption.LIST, GrepOption.LIST_OTHERS);
    if (list != null) {
      return list == GrepOption.LIST ? Report.NAME_IF_SELECTED : Report.NAME_UNLESS_SELECTED;
    }
    return arguments.has(GrepOption.COUNT) ? Report.COUNT : Report.LINES;
  }

  /** The options' last value. As in grep, only -m may be negative, and no value is too large. */
  private static long number(Arguments<GrepOption> arguments, long absent, GrepOption... options)
      throws UsageException {
    long number = absent;
    for (Given<GrepOption> use : arguments.given()) {
      if (use.value() == null || !List.of(options).contains(use.option())) {
        continue;
      }
      String value = use.value().text();
      if (!value.matches(use.option() == GrepOption.MAX_COUNT ? "\\s*[-+]?\\d+" : "\\s*\\+?\\d+")) {
        throw new UsageException(
            use.option().names().get(0) + ": '" + value + "' is not a line count");
      }
      BigInteger exact = new BigInteger(value.strip());
      number = exact.bitLength() < Long.SIZE ? exact.longValue() : Long.MAX_VALUE;
    }
    return number;
  }
}
