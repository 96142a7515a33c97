package io.lzfa.cli.io;

import java.io.PrintStream;

/** Standard error: one line for each message, and a status line that gives way to them. */
public final class Messages {
  private final PrintStream err;
  private final int verbosity;
  private int statusLength;
  private boolean silenced;

  /** The verbosity is 0 by default, one more for each -v and one less for each -q. */
  public Messages(PrintStream err, int verbosity) {
    this.err = err;
    this.verbosity = verbosity;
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

  private synchronized void print(int leastVerbosity, String line) {
    if (verbosity >= leastVerbosity && !silenced) {
      showStatus("");
      err.println(printable(line));
    }
  }

  /** Replaces the status line; the empty string removes it. */
  synchronized void showStatus(String line) {
    if (!silenced && (statusLength > 0 || !line.isEmpty())) {
      String padding = " ".repeat(Math.max(0, statusLength - line.length()));
      err.print("\r" + printable(line) + padding + "\r");
      err.flush();
      statusLength = line.length();
    }
  }

  /** For the shutdown hook: whatever fails after a signal is no news. */
  public synchronized void silence() {
    showStatus("");
    silenced = true;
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
