package io.lzfa.cli;

import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StandardStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a request's inputs, skips those that xz would, and goes on when one fails. */
final class Batch {
  /** What is done to each input. */
  interface Action {
    /** Returns false after reporting a failure itself. */
    boolean run(Source source) throws IOException;

    /** Follows the last input. */
    default void finish() throws IOException {}
  }

  private final Request request;
  private final Action action;
  private final Messages messages;
  private int status = Main.SUCCESS;

  Batch(Request request, Action action, Messages messages) {
    this.request = request;
    this.action = action;
    this.messages = messages;
  }

  /** Returns the exit status. */
  int run() throws IOException {
    for (String file : request.files()) {
      if (status == Main.BROKEN_PIPE) {
        break;
      }
      boolean standard = file.equals(Request.STANDARD);
      try {
        if (standard) {
          takeStandardInput();
        } else {
          takeArgument(FileNames.pathOf(file));
        }
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fail(standard ? Source.STANDARD_INPUT : file, e);
      }
    }
    action.finish();
    return status;
  }

  private void takeStandardInput() throws IOException {
    if (request.mode() != Request.Mode.COMPRESS && StandardStream.INPUT.isTerminal()) {
      throw new Refusal("compressed data is not read from a terminal; try 'lzfa --help'");
    }
    take(Source.standardInput());
  }

  private void takeArgument(Path path) throws IOException {
    FileStatus file = FileStatus.of(path);
    if (file.isDirectory()) {
      if (!request.recursive()) {
        throw new Refusal("is a directory; use -r, or tar");
      }
      takeDirectory(path);
      return;
    }
    if (!request.followLinks() && Files.isSymbolicLink(path)) {
      String option = request.removeSource() ? "-f" : "-k, -f or -c";
      throw new Refusal("is a symbolic link; use " + option + " to follow it");
    }
    if (!file.isRegular() && (request.derivesNames() || request.removeSource())) {
      throw new Refusal("is not a regular file; use -c to read it");
    }
    takeFile(path, file);
  }

  private void takeFile(Path path, FileStatus file) throws IOException {
    if (request.removeSource() && !request.force()) {
      if (file.linkCount() > 1) {
        throw new Refusal("has other hard links; use -f to remove this one anyway");
      }
      if (file.hasSpecialBits()) {
        throw new Refusal("has a setuid, setgid or sticky bit, which would be lost; use -f");
      }
    }
    take(Source.open(path, file));
  }

  private void take(Source source) throws IOException {
    try (source) {
      if (!action.run(source)) {
        status = Main.FAILURE;
      }
    }
  }

  private void takeDirectory(Path directory) throws IOException {
    // Listed in full first, so that the files we are about to write are not among them.
    for (Path entry : FileNames.entriesOf(directory)) {
      if (status == Main.BROKEN_PIPE) {
        break;
      }
      try {
        takeEntry(entry);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fail(entry.toString(), e);
      }
    }
  }

  /** The user did not name this file, so it is no error if it does not suit. */
  private void takeEntry(Path entry) throws IOException {
    boolean link = Files.isSymbolicLink(entry);
    if (!link && Files.isDirectory(entry)) {
      takeDirectory(entry);
      return;
    }
    boolean compressed = request.names().suffixOf(entry) != null;
    if (compressed == (request.mode() == Request.Mode.COMPRESS)) {
      return;
    }
    if (link && !(request.force() && Files.isRegularFile(entry))) {
      messages.warn(entry.toString(), "is a symbolic link; skipped");
      return;
    }
    FileStatus file = FileStatus.of(entry);
    if (file.isRegular()) {
      takeFile(entry, file);
    } else {
      messages.warn(entry.toString(), "is not a regular file; skipped");
    }
  }

  private void fail(String file, Throwable failure) {
    if (Failures.isBrokenPipe(failure)) {
      status = Main.BROKEN_PIPE;
    } else {
      messages.error(file, Failures.explain(failure));
      status = Main.FAILURE;
    }
  }
}
