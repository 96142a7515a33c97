package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import java.math.BigInteger;

/**
 * Which lines to select, and what to print about them.
 *
 * @param maxCount the most lines to select in a file
 * @param before lines of leading context; {@link #NO_CONTEXT} differs from 0 in printing no "--"
 * @param after lines of trailing context, likewise
 */
record Selection(
    Report report,
    boolean invert,
    long maxCount,
    boolean binaryIsText,
    boolean numbered,
    long before,
    long after) {

  static final long NO_CONTEXT = -1;

  enum Report {
    LINES,
    COUNT,
    NAME,
    NOTHING
  }

  static Selection of(Arguments<GrepOption> arguments) throws UsageException {
    long maxCount = number(arguments, GrepOption.MAX_COUNT, Long.MAX_VALUE);
    long context = number(arguments, GrepOption.CONTEXT, NO_CONTEXT);
    return new Selection(
        reportOf(arguments),
        arguments.has(GrepOption.INVERT),
        maxCount < 0 ? Long.MAX_VALUE : maxCount,
        arguments.has(GrepOption.TEXT),
        arguments.has(GrepOption.NUMBER),
        number(arguments, GrepOption.BEFORE, context),
        number(arguments, GrepOption.AFTER, context));
  }

  boolean hasContext() {
    return before != NO_CONTEXT || after != NO_CONTEXT;
  }

  private static Report reportOf(Arguments<GrepOption> arguments) {
    if (arguments.has(GrepOption.QUIET)) {
      return Report.NOTHING;
    }
    if (arguments.has(GrepOption.LIST)) {
      return Report.NAME;
    }
    return arguments.has(GrepOption.COUNT) ? Report.COUNT : Report.LINES;
  }

  /** The option's last value. As in grep, only -m may be negative, and no value is too large. */
  private static long number(Arguments<GrepOption> arguments, GrepOption option, long absent)
      throws UsageException {
    long number = absent;
    for (String value : arguments.values(option)) {
      if (!value.matches(option == GrepOption.MAX_COUNT ? "\\s*[-+]?\\d+" : "\\s*\\+?\\d+")) {
        throw new UsageException(option.names().get(0) + ": '" + value + "' is not a line count");
      }
      BigInteger exact = new BigInteger(value.strip());
      number = exact.bitLength() < Long.SIZE ? exact.longValue() : Long.MAX_VALUE;
    }
    return number;
  }
}
