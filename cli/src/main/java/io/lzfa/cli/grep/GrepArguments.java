package io.lzfa.cli.grep;

import io.lzfa.cli.UsageException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A command line, read by the rules of getopt_long, but for abbreviations. Patterns need those
 * rules: to picocli, {@code -e=x} would mean the pattern {@code x}, and {@code -e --} a missing
 * one.
 */
final class GrepArguments {
  private final List<GrepOption> options = new ArrayList<>();
  private final Map<GrepOption, List<String>> values = new EnumMap<>(GrepOption.class);
  private final List<String> operands = new ArrayList<>();

  GrepArguments(List<String> args) throws UsageException {
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      if (arg.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (arg.startsWith("--")) {
        readLong(arg, rest);
      } else if (arg.startsWith("-") && arg.length() > 1) {
        readCluster(arg, rest);
      } else {
        operands.add(arg);
      }
    }
    // With neither -e nor -f, the first operand is the pattern.
    if (!has(GrepOption.PATTERN) && !has(GrepOption.PATTERN_FILE) && !operands.isEmpty()) {
      add(GrepOption.PATTERN, operands.remove(0));
    }
  }

  boolean has(GrepOption option) {
    return options.contains(option);
  }

  /** Whether an option is given, and not followed by its rival. */
  boolean overrides(GrepOption option, GrepOption rival) {
    return options.lastIndexOf(option) > options.lastIndexOf(rival);
  }

  List<String> values(GrepOption option) {
    return values.getOrDefault(option, List.of());
  }

  List<String> files() {
    return operands;
  }

  private void readLong(String arg, Deque<String> rest) throws UsageException {
    int equals = arg.indexOf('=');
    String name = equals < 0 ? arg : arg.substring(0, equals);
    GrepOption option = named(name);
    if (option.takesValue()) {
      add(option, equals < 0 ? nextValue(name, rest) : arg.substring(equals + 1));
    } else if (equals < 0) {
      options.add(option);
    } else {
      throw new UsageException("option '" + name + "' takes no value");
    }
  }

  private void readCluster(String arg, Deque<String> rest) throws UsageException {
    for (int i = 1; i < arg.length(); i++) {
      String name = "-" + Character.toString(arg.codePointAt(i));
      GrepOption option = named(name);
      if (option.takesValue()) {
        add(option, i + 1 < arg.length() ? arg.substring(i + 1) : nextValue(name, rest));
        return;
      }
      options.add(option);
    }
  }

  private void add(GrepOption option, String value) {
    options.add(option);
    values.computeIfAbsent(option, unused -> new ArrayList<>()).add(value);
  }

  private static String nextValue(String name, Deque<String> rest) throws UsageException {
    if (rest.isEmpty()) {
      throw new UsageException("option '" + name + "' needs a value");
    }
    return rest.remove();
  }

  private static GrepOption named(String name) throws UsageException {
    for (GrepOption option : GrepOption.values()) {
      if (option.names().contains(name)) {
        return option;
      }
    }
    throw new UsageException("option '" + name + "' is not supported");
  }
}
