package io.lzfa.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;

/**
 * Sets a file's times. On Unix, Java turns a time before 1970 that has a fraction of a second into
 * 1970, and any time after 2262 into 2262. Those rare ones are left to {@code touch}.
 */
final class FileTimes {
  private FileTimes() {}

  static void copy(FileStatus model, Path file) throws IOException {
    Files.getFileAttributeView(file, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(nearest(model.modified()), nearest(model.accessed()), null);
    if (model.isUnix()) {
      touchIfBeyondJava("-m", model.modified(), file);
      touchIfBeyondJava("-a", model.accessed(), file);
    }
  }

  private static FileTime nearest(FileTime time) {
    return time.to(TimeUnit.NANOSECONDS) >= 0
        ? time
        : FileTime.from(time.toInstant().truncatedTo(ChronoUnit.SECONDS));
  }

  private static void touchIfBeyondJava(String which, FileTime time, Path file) {
    if (time.to(TimeUnit.NANOSECONDS) % 1_000_000_000 >= 0
        && time.to(TimeUnit.NANOSECONDS) < Long.MAX_VALUE) {
      return;
    }
    try {
      new ProcessBuilder("touch", "-c", which, "-d", time.toString(), "--", file.toString())
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException noTouch) {
      // The nearest time that Java can set stands.
    }
  }
}
