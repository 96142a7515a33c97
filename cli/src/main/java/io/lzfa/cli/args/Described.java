package io.lzfa.cli.args;

import java.util.List;

/** An option, as the parser and the help see it. */
public interface Described {
  /** The name of the option that takes a run of digits, as in {@code -15}, for its value. */
  String DIGITS = "-NUM";

  /** The names with spaces between them, the short one first: {@code "-o --output"}. */
  String spelling();

  /**
   * What the help calls the value; empty if there is none. In brackets, as in {@code [WHEN]}, the
   * value may be left out, and so must be attached with {@code =}.
   */
  String label();

  /** The line in the help; empty for an option that the help leaves out. */
  String description();

  default List<String> names() {
    return List.of(spelling().split(" "));
  }

  /** The name to use in messages. */
  default String title() {
    List<String> names = names();
    return names.get(Math.min(1, names.size() - 1));
  }

  default boolean takesValue() {
    return !label().isEmpty();
  }

  default boolean needsValue() {
    return takesValue() && !label().startsWith("[");
  }
}
