package io.lzfa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the process's standard streams are connected to, in the order of their descriptors. */
@SuppressWarnings("EnumOrdinal")
enum StandardStream {
  INPUT,
  OUTPUT,
  ERROR;

  /** The POSIX launcher lists the descriptors that are terminals in this property. */
  private static final String TERMINALS = "lzfa.terminals";

  boolean isTerminal() {
    String terminals = System.getProperty(TERMINALS);
    if (terminals != null) {
      return terminals.indexOf('0' + ordinal()) >= 0;
    }
    if (Files.exists(path())) {
      return isTerminal(path());
    }
    return isWindowsConsole();
  }

  /** Whether a path leads to a device that is named as terminals are. */
  static boolean isTerminal(Path path) {
    try {
      String device = path.toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | InvalidPathException e) {
      return false; // A pipe has no real path.
    }
  }

  private boolean isWindowsConsole() {
    if (this == INPUT) {
      return false;
    }
    // The JVM gives a stream an encoding of its own when, and only when, it is a console.
    String property = this == OUTPUT ? "stdout.encoding" : "stderr.encoding";
    String encoding = System.getProperty(property);
    return encoding == null
        ? System.getProperty("sun." + property) != null
        : !encoding.equals(System.getProperty("native.encoding"));
  }

  /** What the stream is connected to, where the system tells. */
  @Nullable FileStatus status() {
    try {
      return FileStatus.of(path());
    } catch (IOException e) {
      return null;
    }
  }

  private Path path() {
    return Path.of("/dev/fd/" + ordinal());
  }
}
