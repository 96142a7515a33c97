package io.lzfa.cli.action;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.lzfa.cli.io.ExitStatus;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Finds a request's inputs, hands each to the action, and goes on when one fails. */
public final class Walk {
  private final Request request;
  private final Action action;
  private final Messages messages;
  private final ExitStatus status;

  public Walk(Request request, Action action, Messages messages, ExitStatus status) {
    this.request = request;
    this.action = action;
    this.messages = messages;
    this.status = status;
  }

  public void run() throws IOException {
    for (String file : request.files()) {
      if (status.get() == ExitStatus.BROKEN_PIPE) {
        break;
      }
      boolean standard = file.equals(Request.STANDARD);
      try {
        if (standard) {
          action.take(Input.STANDARD);
        } else {
          takeArgument(FileNames.pathOf(file));
        }
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fail(standard ? Source.STANDARD_INPUT : file, e);
      }
    }
    action.catchUp();
    action.finish();
  }

  private void takeArgument(Path path) throws IOException {
    if (request.recursive() && Files.isDirectory(path)) {
      // Earlier arguments may be writing to it.
      action.catchUp();
      takeDirectory(path, path.toRealPath());
    } else {
      action.take(argument(path));
    }
  }

  private static Input argument(Path path) {
    try {
      BasicFileAttributes file = attributesOf(path);
      Path directory = file.isRegularFile() ? path.resolveSibling(".").toRealPath() : null;
      return new Input(path, true, directory, file.size());
    } catch (IOException e) {
      // An earlier argument may yet make it. If not, opening it reports the failure.
      return new Input(path, true, null, 0);
    }
  }

  private void takeDirectory(Path directory, Path real) throws IOException {
    // Listed in full first, so that the files we are about to write are not among them.
    for (Path entry : FileNames.entriesOf(directory)) {
      if (status.get() == ExitStatus.BROKEN_PIPE) {
        break;
      }
      try {
        BasicFileAttributes file = attributesOf(entry);
        if (file.isDirectory()) {
          takeDirectory(entry, real.resolve(entry.getFileName()));
        } else if (request.picks(entry)) {
          action.take(new Input(entry, false, file.isRegularFile() ? real : null, file.size()));
        }
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        // A file that was not ours to take may vanish.
        if (!(e instanceof NoSuchFileException) || request.picks(entry)) {
          fail(entry.toString(), e);
        }
      }
    }
  }

  private static BasicFileAttributes attributesOf(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
  }

  private void fail(String file, Throwable failure) {
    action.catchUp();
    status.fail(messages, file, failure);
  }
}
