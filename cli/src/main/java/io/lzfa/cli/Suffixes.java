package io.lzfa.cli;

import io.lzfa.cli.format.Format;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of compressed files and of their plain twins. Unless formats are named, only {@code
 * .lzfa} and the suffix of -S mark a file as compressed, so that -r leaves all others alone.
 */
final class Suffixes {
  private static final String TAR = ".tar";

  private final @Nullable String custom;
  private final List<Format> formats;
  private final List<String> marks = new ArrayList<>();
  private final List<String> known = new ArrayList<>();

  /** The list is empty if no format was named. */
  Suffixes(@Nullable String custom, List<Format> named) {
    this.custom = custom;
    formats = named.isEmpty() ? List.of(Format.LZFA) : named;
    if (custom != null) {
      marks.add(custom);
      known.add(custom);
    }
    for (Format format : formats) {
      marks.addAll(named.isEmpty() ? List.of(format.suffix()) : format.suffixes());
    }
    for (Format format : Format.ALL) {
      known.addAll(format.suffixes());
    }
  }

  static String check(String suffix) {
    if (suffix.isEmpty() || suffix.contains("/") || suffix.contains("\\")) {
      throw new IllegalArgumentException("'" + suffix + "' cannot end a file's name");
    }
    return suffix;
  }

  /** The format that the file's name claims, if any. */
  static @Nullable Format formatOf(Path file) {
    for (Format format : Format.ALL) {
      if (ending(file, format.suffixes()) != null) {
        return format;
      }
    }
    return null;
  }

  /** The suffix that marks this file as compressed in one of the request's formats, if any. */
  @Nullable String markOf(Path file) {
    return ending(file, marks);
  }

  /** Whether the file has the suffix of any of our formats. */
  boolean isKnown(Path file) {
    return ending(file, known) != null;
  }

  private static @Nullable String ending(Path file, List<String> suffixes) {
    String name = String.valueOf(file.getFileName());
    for (String suffix : suffixes) {
      if (name.endsWith(suffix) && name.length() > suffix.length()) {
        return suffix;
      }
    }
    return null;
  }

  Path compressed(Path plain, Format format) {
    return FileNames.withEnding(plain, "", custom != null ? custom : format.suffix());
  }

  Path plain(Path compressed) throws Refusal {
    String suffix = ending(compressed, known);
    if (suffix == null) {
      throw new Refusal("the name does not end in " + marks.get(0) + "; use -c, -o or -S");
    }
    return without(suffix, compressed);
  }

  private Path without(String suffix, Path file) {
    Format format = formatOf(file);
    boolean tar = format != null && !suffix.equals(custom) && !suffix.equals(format.suffix());
    return FileNames.withEnding(file, suffix, tar ? TAR : "");
  }

  /** The file itself, and each name that its output could get. */
  List<Path> withTwins(Path file, boolean compressing) {
    List<Path> names = new ArrayList<>(List.of(file));
    String suffix = ending(file, known);
    if (compressing) {
      for (Format format : formats) {
        names.add(compressed(file, format));
      }
    } else if (suffix != null) {
      names.add(without(suffix, file));
    }
    return names;
  }
}
