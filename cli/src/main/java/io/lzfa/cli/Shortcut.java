package io.lzfa.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain command lines without picocli, which takes longer to start than the JVM does. It
 * gives up on anything doubtful or wrong, and otherwise agrees with {@link Syntax}.
 */
final class Shortcut {
  private final List<Option> options = new ArrayList<>();
  private final Map<Option, String> values = new EnumMap<>(Option.class);
  private final List<String> files = new ArrayList<>();
  private final Iterator<String> words;

  private Shortcut(String[] args) {
    words = List.of(args).iterator();
  }

  static @Nullable Arguments parse(String... args) {
    Shortcut line = new Shortcut(args);
    while (line.words.hasNext()) {
      if (!line.takeWord(line.words.next())) {
        return null;
      }
    }
    return new Arguments(line.options, line.values, line.files);
  }

  private boolean takeWord(String word) {
    if (!word.startsWith("-") || word.equals(Request.STANDARD)) {
      return files.add(word);
    }
    if (word.startsWith("--")) {
      Option option = Option.named(word);
      return option != null && take(option, "");
    }
    for (int i = 1; i < word.length(); i++) {
      Option option = Option.named("-" + word.charAt(i));
      if (option == null || (option.isLevel() && Character.isDigit(word.charAt(i - 1)))) {
        return false;
      }
      if (option.takesValue()) {
        return take(option, word.substring(i + 1));
      }
      options.add(option);
    }
    return true;
  }

  private boolean take(Option option, String attached) {
    options.add(option);
    if (!option.takesValue()) {
      return true;
    }
    String value = attached.isEmpty() && words.hasNext() ? words.next() : attached;
    values.put(option, value);
    return !value.isBlank() && !value.startsWith("-") && !value.contains("=");
  }
}
