package io.lzfa.bench;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Shows how far a run is: one line that changes on a terminal, and else a line for each step. */
final class Progress {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final long startNanos = System.nanoTime();

  /** The launcher lists the descriptors that are terminals, since Java cannot ask. */
  private final boolean terminal = System.getProperty("lzfa.terminals", "").contains("2");

  private String step = "";

  Progress(PrintWriter err) {
    this.err = err;
  }

  void step(int number, int count, String title) {
    step = "step " + number + "/" + count + "  " + title;
    if (terminal) {
      activity("");
    } else {
      err.println(elapsed() + "  " + step);
      err.flush();
    }
  }

  void activity(String text) {
    if (terminal) {
      rewrite(elapsed() + "  " + step + "  " + text.replaceAll("\\p{Cc}", "?"));
    }
  }

  void erase() {
    if (terminal) {
      rewrite("");
    }
  }

  String elapsed() {
    Duration time = Duration.ofNanos(System.nanoTime() - startNanos);
    return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
  }

  private void rewrite(String line) {
    err.print("\r\033[K" + line.substring(0, Math.min(WIDTH, line.length())));
    err.flush();
  }
}
