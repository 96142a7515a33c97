package io.lzfa.cli;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A command line as it was typed.
 *
 * @param options in order, with repeats
 * @param values the last value of each option that has one
 */
record Arguments(List<Option> options, Map<Option, String> values, List<String> files) {
  boolean has(Option option) {
    return options.contains(option);
  }

  int count(Option option) {
    return Collections.frequency(options, option);
  }

  @Nullable String value(Option option) {
    return values.get(option);
  }

  /** Null if the option is absent. The parser throws IllegalArgumentException for a bad value. */
  <T> @Nullable T parse(Option option, Function<String, T> parser) throws UsageException {
    String value = values.get(option);
    try {
      return value == null ? null : parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option, e);
    }
  }

  void refuseTogether(Option option, Option... others) throws UsageException {
    Option other = lastOf(others);
    if (has(option) && other != null) {
      throw new UsageException(option.title() + " does not go with " + other.title());
    }
  }

  /**
   * Of options that contradict each other, the last one wins, so that an alias can be overruled.
   */
  @Nullable Option lastOf(Option... rivals) {
    for (int i = options.size() - 1; i >= 0; i--) {
      if (List.of(rivals).contains(options.get(i))) {
        return options.get(i);
      }
    }
    return null;
  }
}
