package io.lzfa.cli.io;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Paths, also those whose names are not valid in the locale's encoding. */
public final class FileNames {
  /** What Java puts in place of a byte that the locale's encoding does not allow. */
  private static final char UNDECODABLE = '\uFFFD';

  private FileNames() {}

  /** The file that an argument names. */
  public static Path pathOf(String argument) throws Refusal {
    if (argument.isEmpty()) {
      throw new Refusal("the file name is empty");
    }
    try {
      Path path = Path.of(argument);
      if (argument.indexOf(UNDECODABLE) < 0 || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        return path;
      }
    } catch (InvalidPathException e) {
      if (argument.indexOf(UNDECODABLE) < 0) {
        throw new Refusal("not a valid file name: " + e.getReason());
      }
    }
    throw new Refusal("the name is not valid in this locale's encoding; use -r, or < and >");
  }

  /** What a directory holds, in the order of the names. */
  public static List<Path> entriesOf(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    Collections.sort(entries);
    return entries;
  }

  /** A file beside this one, with another end to its name. */
  public static Path withEnding(Path file, String oldEnding, String newEnding) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf(UNDECODABLE) < 0) {
      return file.resolveSibling(name.substring(0, name.length() - oldEnding.length()) + newEnding);
    }
    // A path from a directory listing knows its real bytes, and only its URI gives them away.
    String uri = file.toUri().toString();
    String stem = uri.substring(0, uri.length() - escape(oldEnding).length());
    return file.resolveSibling(Path.of(URI.create(stem + escape(newEnding))).getFileName());
  }

  private static String escape(String ending) {
    String uri = Path.of("/x" + ending + "x").toUri().toString();
    return uri.substring(uri.lastIndexOf('/') + 2, uri.length() - 1);
  }
}
