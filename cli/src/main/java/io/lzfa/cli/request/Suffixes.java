package io.lzfa.cli.request;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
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
public final class Suffixes {
  private static final String TAR = ".tar";

  private final @Nullable String custom;
  private final List<FileFormat> named;
  private final List<String> marks = new ArrayList<>();

  /** The list is empty if no format was named. */
  Suffixes(@Nullable String custom, List<FileFormat> named) {
    this.custom = custom;
    this.named = named;
    if (custom != null) {
      marks.add(custom);
    }
    if (named.isEmpty()) {
      marks.add(FileFormat.LZFA.suffix());
    }
    for (FileFormat format : named) {
      marks.addAll(format.suffixes());
    }
  }

  static String check(String suffix) {
    if (suffix.isEmpty() || suffix.contains("/") || suffix.contains("\\")) {
      throw new IllegalArgumentException("'" + suffix + "' cannot end a file's name");
    }
    return suffix;
  }

  /** The format that the file's name claims, in any spelling. */
  public static @Nullable FileFormat formatOf(Path file) {
    String name = String.valueOf(file.getFileName());
    Compression claimed = Compression.bySuffix(name);
    return claimed == null || claimed.innerName(name).isEmpty() ? null : FileFormat.of(claimed);
  }

  /** The suffix by which this file is already what the request would make of it, if any. */
  public @Nullable String markOf(Path file) {
    for (String mark : marks) {
      if (endsIn(file, mark)) {
        return mark;
      }
    }
    return null;
  }

  /** Whether the name claims one of the request's formats. */
  boolean isReadable(Path file) {
    FileFormat format = formatOf(file);
    return markOf(file) != null || (format != null && named.contains(format));
  }

  /** Whether the name claims any of our formats. */
  boolean isKnown(Path file) {
    return plainOrNull(file) != null;
  }

  private static boolean endsIn(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(suffix) && name.length() > suffix.length();
  }

  public Path compressed(Path plain, FileFormat format) {
    return FileNames.withEnding(plain, "", custom != null ? custom : format.suffix());
  }

  public Path plain(Path compressed) throws Refusal {
    Path plain = plainOrNull(compressed);
    if (plain == null) {
      throw new Refusal("the name does not end in " + marks.get(0) + "; use -c, -o or -S");
    }
    return plain;
  }

  private @Nullable Path plainOrNull(Path file) {
    if (custom != null && endsIn(file, custom)) {
      return FileNames.withEnding(file, custom, "");
    }
    if (formatOf(file) == null) {
      return null;
    }
    String name = file.toString();
    String suffix = name.substring(name.lastIndexOf('.'));
    // As in .tgz.
    boolean tar = Character.toLowerCase(suffix.charAt(1)) == 't';
    return FileNames.withEnding(file, suffix, tar ? TAR : "");
  }

  /** The file itself, and each name that its output could get. */
  public List<Path> withTwins(Path file, boolean compressing) {
    List<Path> names = new ArrayList<>(List.of(file));
    if (compressing) {
      for (FileFormat format : FileFormat.orLzfa(named)) {
        names.add(compressed(file, format));
      }
    } else if (isKnown(file)) {
      names.add(plainOrNull(file));
    }
    return names;
  }
}
