package io.lzfa.cli.io;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Standard error, with a last line that one job at a time may draw on. */
final class StatusLine {
  private final PrintStream err;
  private @Nullable Object owner;
  private int length;
  private boolean silenced;

  StatusLine(PrintStream err) {
    this.err = err;
  }

  synchronized void printAbove(String line) {
    if (!silenced) {
      draw("");
      err.println(Messages.printable(line));
    }
  }

  /** The first to ask has the line until it leaves. */
  synchronized void show(Object asker, String line) {
    if (owner == null || owner == asker) {
      owner = asker;
      draw(line);
    }
  }

  synchronized void leave(Object asker) {
    if (owner == asker) {
      owner = null;
      draw("");
    }
  }

  synchronized void silence() {
    draw("");
    silenced = true;
  }

  private void draw(String line) {
    if (!silenced && (length > 0 || !line.isEmpty())) {
      String padding = " ".repeat(Math.max(0, length - line.length()));
      err.print("\r" + Messages.printable(line) + padding + "\r");
      err.flush();
      length = line.length();
    }
  }
}
