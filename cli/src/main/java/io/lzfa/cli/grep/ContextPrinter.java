package io.lzfa.cli.grep;

import io.lzfa.cli.grep.Layout.Line;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Prints the selected lines of one file with their context. It is shown every line, in order. */
final class ContextPrinter {
  private final Selection selection;
  private final Lines lines;
  private final Layout layout;

  /** Copies of the last lines that were not printed, in case the next one is selected. */
  private final Queue<Line> leading = new ArrayDeque<>();

  private long trailingOwed;
  private boolean gap = true;
  private long bytesSeen;

  /** Right only if the layout shows numbers. */
  private long linesSeen;

  ContextPrinter(Selection selection, Layout layout, long firstOffset) {
    this.selection = selection;
    this.layout = layout;
    lines = selection.lines();
    bytesSeen = firstOffset;
  }

  boolean owesContext() {
    return trailingOwed > 0;
  }

  /** Takes one selected line. */
  void select(byte[] text, int from, int to) {
    layout.startGroup(gap && selection.hasContext());
    gap = false;
    while (!leading.isEmpty()) {
      layout.line(leading.remove(), /* selected= */ false);
    }
    layout.line(nextLine(text, from, to), /* selected= */ true);
    trailingOwed = selection.after();
  }

  /** Takes any number of lines that are not selected. */
  void pass(byte[] text, int from, int to) {
    int start = from;
    for (; trailingOwed > 0 && start < to; trailingOwed--) {
      int end = lines.nextStart(text, start, to);
      layout.line(nextLine(text, start, end), /* selected= */ false);
      start = end;
    }
    int kept = to;
    for (long count = 0; count < selection.before() && kept > start; count++) {
      kept = lines.lastStart(text, start, kept - 1);
    }
    gap |= kept > start;
    bytesSeen += kept - start;
    if (layout.showsNumbers()) {
      linesSeen += lines.count(text, start, kept);
    }
    while (kept < to) {
      int end = lines.nextStart(text, kept, to);
      leading.add(nextLine(Arrays.copyOfRange(text, kept, end), 0, end - kept));
      kept = end;
      if (leading.size() > selection.before()) {
        leading.remove();
        gap = true;
      }
    }
  }

  private Line nextLine(byte[] text, int from, int to) {
    Line line = new Line(text, from, to, ++linesSeen, bytesSeen);
    bytesSeen += to - from;
    return line;
  }
}
