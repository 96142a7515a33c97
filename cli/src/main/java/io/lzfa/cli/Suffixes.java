package io.lzfa.cli;

import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.Refusal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The names of compressed files and of their plain twins. */
final class Suffixes {
  static final String DEFAULT_SUFFIX = ".lzfa";
  private final String suffix;

  Suffixes(String suffix) {
    if (suffix.isEmpty() || suffix.contains("/") || suffix.contains("\\")) {
      throw new IllegalArgumentException("'" + suffix + "' cannot end a file's name");
    }
    this.suffix = suffix;
  }

  /** The suffix that marks this file as compressed, if it has one. */
  @Nullable String suffixOf(Path file) {
    String name = String.valueOf(file.getFileName());
    for (String known : new String[] {suffix, DEFAULT_SUFFIX}) {
      if (name.endsWith(known) && name.length() > known.length()) {
        return known;
      }
    }
    return null;
  }

  Path compressed(Path plain) {
    return FileNames.withEnding(plain, "", suffix);
  }

  Path plain(Path compressed) throws Refusal {
    String known = suffixOf(compressed);
    if (known == null) {
      throw new Refusal("the name does not end in " + suffix + "; use -c, -o or -S");
    }
    return FileNames.withEnding(compressed, known, "");
  }
}
