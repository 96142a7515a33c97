package io.lzfa.cli.action;

import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StandardStream;
import io.lzfa.cli.request.LevelChoice;
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that was found but not yet opened. Opening it refuses what xz would.
 *
 * @param path null for standard input
 * @param named whether the user named it, and so it is an error if it does not suit
 * @param directory the real path of a regular file's directory; null for all else, links too
 * @param size of a regular file, when it was found
 */
public record Input(@Nullable Path path, boolean named, @Nullable Path directory, long size) {
  static final Input STANDARD = new Input(null, true, null, 0);

  String name() {
    return path == null ? Source.STANDARD_INPUT : path.toString();
  }

  /** Looks at the file afresh. Returns null for one that is skipped. */
  @Nullable Source open(Request request, Messages messages) throws IOException {
    if (path == null) {
      if (request.readsCompressed() && StandardStream.INPUT.isTerminal()) {
        throw new Refusal("compressed data is not read from a terminal; try 'lzfa --help'");
      }
      return Source.standardInput();
    }
    FileStatus file = named ? checkArgument(path, request) : checkEntry(path, request, messages);
    if (file == null || (!named && request.passesOverCompressed() && isCompressed(path))) {
      return null;
    }
    if (request.removeSource() && !request.force()) {
      if (file.linkCount() > 1) {
        throw new Refusal("has other hard links; use -f to remove this one anyway");
      }
      if (file.hasSpecialBits()) {
        throw new Refusal("has a setuid, setgid or sticky bit, which would be lost; use -f");
      }
    }
    return Source.open(path, file);
  }

  private static FileStatus checkArgument(Path path, Request request) throws IOException {
    if (path.toString().equals(request.quality()) && !Files.exists(path)) {
      throw new Refusal("No such file or directory; " + LevelChoice.forQuality(path.toString()));
    }
    FileStatus file = FileStatus.of(path);
    if (file.isDirectory()) {
      throw new Refusal("is a directory; use -r, or tar");
    }
    if (!request.followLinks() && Files.isSymbolicLink(path)) {
      String option = request.removeSource() ? "-f" : "-k, -f or -c";
      throw new Refusal("is a symbolic link; use " + option + " to follow it");
    }
    if (!file.isRegular() && (request.derivesNames() || request.removeSource())) {
      throw new Refusal("is not a regular file; use -c to read it");
    }
    return file;
  }

  private static @Nullable FileStatus checkEntry(Path path, Request request, Messages messages)
      throws IOException {
    if (Files.isSymbolicLink(path) && !(request.force() && Files.isRegularFile(path))) {
      messages.warn(path.toString(), "is a symbolic link; skipped");
      return null;
    }
    FileStatus file = FileStatus.of(path);
    if (!file.isRegular()) {
      messages.warn(path.toString(), "is not a regular file; skipped");
      return null;
    }
    return file;
  }

  private static boolean isCompressed(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return FileFormat.of(in.readNBytes(Source.HEAD_SIZE)) != null;
    }
  }
}
