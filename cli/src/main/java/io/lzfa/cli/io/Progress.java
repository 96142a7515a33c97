package io.lzfa.cli.io;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A progress bar on the status line, redrawn by a timer until it is closed. */
public final class Progress implements AutoCloseable {
  /** Quick jobs end before the first drawing, so they do not flicker. */
  private static final long DELAY_MILLIS = 500;

  private static final long PERIOD_MILLIS = 250;
  private static final int BAR_WIDTH = 16;
  private static final int NAME_WIDTH = 18;

  private final StatusLine screen;
  private final String name;
  private boolean visible;
  private @Nullable TimerTask redraw;

  /** One thread draws for all jobs, and starts only if one is visible. */
  private static final class Drawing {
    static final Timer TIMER = new Timer("lzfa-progress", true);
  }

  public Progress(Messages messages, String name, boolean visible) {
    this.screen = messages.statusLine();
    this.name = name;
    this.visible = visible;
  }

  /** Starts drawing. The total is in the unit of {@code done}, or 0 if it is not known. */
  public synchronized void follow(long total, LongSupplier done, LongSupplier plain) {
    if (!visible) {
      return;
    }
    if (redraw != null) {
      redraw.cancel();
    }
    long start = System.nanoTime();
    redraw =
        new TimerTask() {
          @Override
          public void run() {
            double seconds = (System.nanoTime() - start) / 1e9;
            try {
              show(line(name, total, done.getAsLong(), plain.getAsLong(), seconds));
            } catch (OutOfMemoryError e) {
              cancel(); // The work will run out too, and report it.
            }
          }
        };
    Drawing.TIMER.schedule(redraw, DELAY_MILLIS, PERIOD_MILLIS);
  }

  private synchronized void show(String line) {
    if (visible) {
      screen.show(this, line);
    }
  }

  @Override
  public synchronized void close() {
    visible = false;
    if (redraw != null) {
      redraw.cancel();
      // The task holds the codec's stream, and the timer would hold the task.
      Drawing.TIMER.purge();
      screen.leave(this);
    }
  }

  /** Fits 79 columns. The amount and the rate are of plain bytes, in either direction. */
  static String line(String name, long total, long done, long plain, double seconds) {
    int excess = name.length() - NAME_WIDTH;
    String label = excess > 0 ? "..." + name.substring(excess + 3) : name;
    String amount = Sizes.format(plain) + "  " + Sizes.format((long) (plain / seconds)) + "/s";
    if (total <= 0 || done > total) {
      return label + "  " + amount + "  " + clock(seconds);
    }
    double share = (double) done / total;
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    String left = done == 0 ? "-:--" : clock(seconds / share - seconds);
    return String.format(
        Locale.ROOT, "%s [%s] %d%% %s  %s left", label, bar, (int) (100 * share), amount, left);
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%dh%02d", whole / 3600, whole / 60 % 60);
  }
}
