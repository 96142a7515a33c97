package io.lzfa.cli.grep;

import io.lzfa.cli.grep.Selection.Report;
import java.io.IOException;

/** Selects the lines of one file, and reads no further than the answer needs. */
final class FileSearch {
  private final Selection selection;
  private final LineMatcher matcher;
  private final LinePrinter printer;
  private final Output out;

  private long selected;
  private long limit;
  private boolean printing;
  private boolean selectedBinary;

  FileSearch(Selection selection, LineMatcher matcher, Output out, byte[] linePrefix) {
    this.selection = selection;
    this.matcher = matcher;
    this.out = out;
    printer = new LinePrinter(selection, out, linePrefix);
    printing = selection.report() == Report.LINES;
    limit = printing || selection.report() == Report.COUNT ? selection.maxCount() : 1;
  }

  long selected() {
    return selected;
  }

  /** Whether a line that should have been printed was binary. */
  boolean hidesBinary() {
    return selectedBinary || printer.hasWithheld();
  }

  void run(LineReader reader) throws IOException {
    while (selected < limit || (printing && printer.owesContext())) {
      int length = reader.read();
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
      out.flush();
    }
  }

  private void search(byte[] lines, int length) {
    int position = 0;
    while (position < length && selected < limit) {
      int hit = matcher.find(lines, position, length);
      int start = Lines.lastStart(lines, position, hit);
      int end = hit == length ? length : Lines.nextStart(lines, hit, length);
      take(lines, position, start, selection.invert());
      take(lines, start, end, !selection.invert());
      position = end;
    }
    take(lines, position, length, false);
  }

  /** Lines past the limit are at most context. */
  private void take(byte[] lines, int from, int to, boolean wanted) {
    int start = from;
    while (wanted && start < to && selected < limit) {
      int end = Lines.nextStart(lines, start, to);
      selected++;
      if (printing) {
        printer.select(lines, start, end);
      } else if (selection.report() == Report.LINES) {
        selectedBinary = true;
        out.startGroup(false);
      }
      start = end;
    }
    if (printing && start < to) {
      printer.pass(lines, start, to);
    }
  }
}
