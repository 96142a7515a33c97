package io.lzfa.cli.io;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user is told on standard error, one line for each message. */
public final class Messages {
  private final StatusLine screen;
  private final int verbosity;

  /** Null if lines are printed at once. */
  private final @Nullable List<String> held;

  /** The verbosity is 0 by default, one more for each -v and one less for each -q. */
  public Messages(PrintStream err, int verbosity) {
    this(new StatusLine(err), verbosity, null);
  }

  private Messages(StatusLine screen, int verbosity, @Nullable List<String> held) {
    this.screen = screen;
    this.verbosity = verbosity;
    this.held = held;
  }

  /** Messages that wait for {@link #release}, for a job that may end before its turn. */
  public Messages deferred() {
    return new Messages(screen, verbosity, new ArrayList<>());
  }

  public void release() {
    while (held != null && !held.isEmpty()) {
      screen.printAbove(held.remove(0));
    }
  }

  public void error(String text) {
    print(-1, "lzfa: " + text);
  }

  public void error(String file, String text) {
    error(file + ": " + text);
  }

  public void warn(String file, String text) {
    print(0, "lzfa: " + file + ": " + text);
  }

  public void report(String file, String text) {
    print(1, file + ": " + text);
  }

  private void print(int leastVerbosity, String line) {
    if (verbosity < leastVerbosity) {
      return;
    }
    if (held != null) {
      held.add(line);
    } else {
      screen.printAbove(line);
    }
  }

  StatusLine statusLine() {
    return screen;
  }

  /** For the shutdown hook: whatever fails after a signal is no news. */
  public void silence() {
    screen.silence();
  }

  /** Keeps a file's name from breaking the line or steering the terminal. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
