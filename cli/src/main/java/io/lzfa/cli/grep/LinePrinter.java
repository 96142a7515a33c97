package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Prints the selected lines of one file with their context. It is shown every line, in order. */
final class LinePrinter {
  private final Selection selection;
  private final Output out;
  private final byte[] name;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final CharBuffer decoded = CharBuffer.allocate(1024);

  /** Copies of the last lines that were not printed, in case the next one is selected. */
  private final Queue<byte[]> leading = new ArrayDeque<>();

  private long trailingOwed;
  private long linesSeen;
  private boolean gap = true;
  private boolean withheld;

  /** The name is empty if lines do not bear it. */
  LinePrinter(Selection selection, Output out, byte[] name) {
    this.selection = selection;
    this.out = out;
    this.name = name;
  }

  boolean owesContext() {
    return trailingOwed > 0;
  }

  /** Whether a line was left out because it is not UTF-8. */
  boolean hasWithheld() {
    return withheld;
  }

  /** Takes one selected line. */
  void select(byte[] lines, int from, int to) {
    out.startGroup(gap && selection.hasContext());
    gap = false;
    while (!leading.isEmpty()) {
      byte[] line = leading.remove();
      print(line, 0, line.length, linesSeen - leading.size(), '-');
    }
    print(lines, from, to, ++linesSeen, ':');
    trailingOwed = selection.after();
  }

  /** Takes any number of lines that are not selected. */
  void pass(byte[] lines, int from, int to) {
    int start = from;
    for (; trailingOwed > 0 && start < to; trailingOwed--) {
      int end = Lines.nextStart(lines, start, to);
      print(lines, start, end, ++linesSeen, '-');
      start = end;
    }
    if (selection.numbered()) {
      linesSeen += Lines.count(lines, start, to);
    }
    int kept = to;
    for (long count = 0; count < selection.before() && kept > start; count++) {
      kept = Lines.lastStart(lines, start, kept - 1);
    }
    gap |= kept > start;
    while (kept < to) {
      int end = Lines.nextStart(lines, kept, to);
      leading.add(Arrays.copyOfRange(lines, kept, end));
      kept = end;
      if (leading.size() > selection.before()) {
        leading.remove();
        gap = true;
      }
    }
  }

  private void print(byte[] lines, int from, int to, long number, char separator) {
    if (!selection.binaryIsText() && !isUtf8(lines, from, to)) {
      withheld = true;
      return;
    }
    if (name.length > 0) {
      out.field(name, separator);
    }
    if (selection.numbered()) {
      out.field(number, separator);
    }
    out.write(lines, from, to);
  }

  private boolean isUtf8(byte[] lines, int from, int to) {
    int ascii = from;
    while (ascii < to && lines[ascii] >= 0) {
      ascii++;
    }
    if (ascii == to) {
      return true;
    }
    ByteBuffer rest = ByteBuffer.wrap(lines, ascii, to - ascii);
    utf8.reset();
    CoderResult result;
    do {
      result = utf8.decode(rest, decoded.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
