package io.lzfa.cli.args;

import io.lzfa.cli.args.Arguments.Given;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line by the rules of getopt_long, but for abbreviations, which a new option would
 * break.
 *
 * <p>No library serves. Picocli takes longer to start than the JVM does, and both it and
 * commons-cli misread patterns such as those of {@code -e=x} and {@code -e --}.
 */
public final class ArgumentParser<O extends Described> {
  /** Where the commands differ. */
  public enum Dialect {
    GETOPT,

    /**
     * {@code -o=x} means {@code -o x}, blanks after short options are ignored, and a number such as
     * {@code -0.5} is an operand.
     */
    LENIENT
  }

  private static final int DESCRIPTION_COLUMN = 30;

  private final Map<String, O> byName = new HashMap<>();
  private final Dialect dialect;
  private final List<String> args;
  private final List<Given<O>> given = new ArrayList<>();
  private final List<Word> operands = new ArrayList<>();

  /** The index of the argument being read. */
  private int at;

  private ArgumentParser(O[] options, Dialect dialect, List<String> args) {
    for (O option : options) {
      for (String name : option.names()) {
        byName.put(name, option);
      }
    }
    this.dialect = dialect;
    this.args = args;
  }

  /** For {@link Word#bytes} to work, {@code args} must be the last arguments of the process. */
  public static <O extends Described> Arguments<O> parse(
      O[] options, Dialect dialect, List<String> args) throws UsageException {
    return new ArgumentParser<>(options, dialect, args).read();
  }

  /** The lines of the help that list the options. */
  public static String describe(Described[] options) {
    StringBuilder lines = new StringBuilder();
    for (Described option : options) {
      if (option.description().isEmpty()) {
        continue;
      }
      String forms = (option.spelling().startsWith("--") ? "      " : "  ") + formsOf(option);
      int gap = DESCRIPTION_COLUMN - forms.length();
      lines.append(forms).append(gap > 1 ? " ".repeat(gap) : "\n" + " ".repeat(DESCRIPTION_COLUMN));
      lines.append(option.description()).append('\n');
    }
    return lines.toString();
  }

  private static String formsOf(Described option) {
    String names = option.spelling().replace(" ", ", ");
    if (!option.takesValue()) {
      return names;
    }
    return names + (option.needsValue() ? "=" + option.label() : option.label().replace("[", "[="));
  }

  private Arguments<O> read() throws UsageException {
    boolean optionsEnded = false;
    for (; at < args.size(); at++) {
      String arg = args.get(at);
      if (optionsEnded || isOperand(arg)) {
        operands.add(wordFrom(0));
      } else if (arg.equals("--")) {
        optionsEnded = true;
      } else if (arg.startsWith("--")) {
        readLong(arg);
      } else {
        readCluster(dialect == Dialect.LENIENT ? arg.stripTrailing() : arg);
      }
    }
    return new Arguments<>(given, operands);
  }

  private boolean isOperand(String arg) {
    if (!arg.startsWith("-") || arg.equals("-")) {
      return true;
    }
    // A bare -0 is xz's level, and deserves to be told so.
    return dialect == Dialect.LENIENT
        && !arg.startsWith("--")
        && (!arg.equals("-0") || args.contains("--"))
        && !byName.containsKey(arg.substring(0, 2))
        && isNumber(arg);
  }

  private static boolean isNumber(String arg) {
    try {
      Double.parseDouble(arg);
      return true;
    } catch (NumberFormatException e) {
      return arg.matches("-(0[xX]|#)\\p{XDigit}+");
    }
  }

  private void readLong(String arg) throws UsageException {
    int equals = arg.indexOf('=');
    String name = equals < 0 ? arg : arg.substring(0, equals);
    O option = named(name);
    if (equals < 0) {
      add(option, option.needsValue() ? nextValue(name) : null);
    } else if (option.takesValue()) {
      add(option, wordFrom(equals + 1));
    } else {
      throw new UsageException("option '" + name + "' takes no value");
    }
  }

  private void readCluster(String arg) throws UsageException {
    if (arg.length() == 1) {
      throw new UsageException("option '" + args.get(at) + "' is not supported");
    }
    for (int start = 1, end; start < arg.length(); start = end) {
      end = endOfName(arg, start);
      String name = "-" + arg.substring(start, end);
      O number = byName.get(Described.DIGITS);
      if (isDigit(arg, start) && number != null && !byName.containsKey(name)) {
        add(number, new Word(name, 1, args.size() - 1 - at));
        continue;
      }
      O option = named(name);
      if (option.takesValue() && end < arg.length()) {
        add(option, wordFrom(dialect == Dialect.LENIENT && arg.charAt(end) == '=' ? end + 1 : end));
        return;
      }
      add(option, option.needsValue() ? nextValue(name) : null);
    }
  }

  /** A short name is one character, or a whole run of digits. */
  private static int endOfName(String arg, int start) {
    int end = arg.offsetByCodePoints(start, 1);
    while (isDigit(arg, start) && isDigit(arg, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String arg, int index) {
    return index < arg.length() && arg.charAt(index) >= '0' && arg.charAt(index) <= '9';
  }

  private void add(O option, @Nullable Word value) {
    given.add(new Given<>(option, value));
  }

  private Word nextValue(String name) throws UsageException {
    if (++at == args.size()) {
      throw new UsageException("option '" + name + "' needs a value");
    }
    return wordFrom(0);
  }

  private Word wordFrom(int start) {
    return new Word(args.get(at), start, args.size() - 1 - at);
  }

  private O named(String name) throws UsageException {
    O option = byName.get(name);
    if (option == null) {
      throw new UsageException("option '" + name + "' is not supported");
    }
    return option;
  }
}
