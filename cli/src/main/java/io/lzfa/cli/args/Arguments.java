package io.lzfa.cli.args;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A command line as it was typed.
 *
 * @param given the options in order, with repeats
 */
public record Arguments<O extends Described>(List<Given<O>> given, List<Word> operands) {
  /** One use of an option. */
  public record Given<O>(O option, @Nullable Word value) {}

  public boolean has(O option) {
    return count(option) > 0;
  }

  public int count(O option) {
    int count = 0;
    for (Given<O> use : given) {
      count += use.option().equals(option) ? 1 : 0;
    }
    return count;
  }

  /** The values that the option was given, in order. */
  public List<Word> words(O option) {
    List<Word> words = new ArrayList<>();
    for (Given<O> use : given) {
      if (use.option().equals(option) && use.value() != null) {
        words.add(use.value());
      }
    }
    return words;
  }

  public List<String> values(O option) {
    return texts(words(option));
  }

  /** The last value that the option was given, if any. */
  public @Nullable String value(O option) {
    List<Word> words = words(option);
    return words.isEmpty() ? null : words.get(words.size() - 1).text();
  }

  public List<String> files() {
    return texts(operands);
  }

  /** Null if the option is absent. The parser throws IllegalArgumentException for a bad value. */
  public <T> @Nullable T parse(O option, Function<String, T> parser) throws UsageException {
    String value = value(option);
    try {
      return value == null ? null : parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option, e);
    }
  }

  /**
   * Of options that contradict each other, the last one wins, so that an alias can be overruled.
   */
  @SafeVarargs
  public final @Nullable O lastOf(O... rivals) {
    for (int i = given.size() - 1; i >= 0; i--) {
      for (O rival : rivals) {
        if (given.get(i).option().equals(rival)) {
          return rival;
        }
      }
    }
    return null;
  }

  @SafeVarargs
  public final void refuseTogether(O option, O... others) throws UsageException {
    for (O other : others) {
      if (has(option) && has(other)) {
        throw new UsageException(option.title() + " does not go with " + other.title());
      }
    }
  }

  /** The same line, with its first operand, if it has one, as a value of {@code option}. */
  public Arguments<O> withFirstOperandAs(O option) {
    if (operands.isEmpty()) {
      return this;
    }
    List<Given<O>> more = new ArrayList<>(given);
    more.add(new Given<>(option, operands.get(0)));
    return new Arguments<>(more, operands.subList(1, operands.size()));
  }

  private static List<String> texts(List<Word> words) {
    List<String> texts = new ArrayList<>();
    for (Word word : words) {
      texts.add(word.text());
    }
    return texts;
  }
}
