package io.lzfa.cli.grep;

import io.lzfa.cli.grep.Selection.Binary;
import io.lzfa.cli.grep.Selection.Report;
import io.lzfa.cli.grep.input.Text;
import java.io.IOException;

/** Selects the lines of one file, and reads no further than the answer needs. */
final class FileSearch {
  private final Selection selection;
  private final Lines lines;
  private final LineMatcher matcher;
  private final Layout layout;
  private final LineReader reader;
  private final ContextPrinter printer;

  private long selected;
  private long limit;
  private boolean printing;
  private boolean matched;
  private boolean selectedBinary;

  FileSearch(Selection selection, LineMatcher matcher, Layout layout, Text text) {
    this.selection = selection;
    this.matcher = matcher;
    this.layout = layout;
    lines = selection.lines();
    reader = new LineReader(text.bytes(), lines, selection.nulIsBinary());
    printer = new ContextPrinter(selection, layout, text.start());
    printing = selection.report() == Report.LINES;
    limit =
        Math.min(
            selection.maxCount(),
            printing || selection.report() == Report.COUNT ? Long.MAX_VALUE : 1);
  }

  long selected() {
    return selected;
  }

  /** Whether a pattern matched, which with -v selects nothing. */
  boolean hasMatched() {
    return matched;
  }

  boolean readAll() {
    return reader.isExhausted();
  }

  /** Whether the user should hear that a line was not printed because it is binary. */
  boolean hidesBinary() {
    return selection.binary() == Binary.NOTED && (selectedBinary || layout.hasWithheld());
  }

  void run() throws IOException {
    while (selected < limit || (printing && printer.owesContext())) {
      int length = reader.read();
      if (reader.isBinary() && selection.binary() == Binary.SKIPPED) {
        selected = 0;
        return;
      }
      if (length == 0) {
        return;
      }
      if (printing && reader.isBinary()) {
        // All that is left to say is whether anything more matches.
        printing = false;
        limit = Math.min(limit, selected + 1);
      }
      search(reader.buffer(), length);
      // The next read may wait for a log that is still being written.
      layout.flush();
    }
  }

  private void search(byte[] text, int length) {
    int position = 0;
    while (position < length && selected < limit) {
      int hit = matcher.findLine(text, position, length);
      matched |= hit < length;
      int start = lines.lastStart(text, position, hit);
      int end = hit == length ? length : lines.nextStart(text, hit, length);
      take(text, position, start, selection.invert());
      take(text, start, end, !selection.invert());
      position = end;
    }
    take(text, position, length, false);
  }

  /** Lines past the limit are at most context. */
  private void take(byte[] text, int from, int to, boolean wanted) {
    int start = from;
    while (wanted && start < to && selected < limit) {
      int end = lines.nextStart(text, start, to);
      selected++;
      if (printing) {
        printer.select(text, start, end);
      } else if (selection.report() == Report.LINES) {
        selectedBinary = true;
        layout.startGroup(false);
      }
      start = end;
    }
    if (printing && start < to) {
      printer.pass(text, start, to);
    }
  }
}
