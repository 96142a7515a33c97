package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.grep.Colors.Color;
import io.lzfa.cli.grep.Selection.Binary;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Writes lines, matches, names and counts as GNU grep lays them out, byte for byte. */
final class Layout {
  private static final byte[] GROUP_SEPARATOR = {'-', '-'};
  private static final byte[] AFTER_SELECTED = {':'};
  private static final byte[] AFTER_CONTEXT = {'-'};

  private final Selection selection;
  private final LineMatcher matcher;
  private final Colors colors;
  private final GrepOutput out;
  private final boolean numbers;
  private final boolean offsets;
  private final boolean onlyMatches;
  private final boolean nulAfterName;
  private final boolean lineBuffered;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final CharBuffer decoded = CharBuffer.allocate(1024);

  private byte[] name = {};
  private boolean named;
  private boolean withheld;
  private boolean hasGroup;

  /** A line with its end, in {@code text[from, to)}, and where it stands in its file. */
  @SuppressWarnings("ArrayRecordComponent") // A view of a buffer, never compared.
  record Line(byte[] text, int from, int to, long number, long offset) {}

  Layout(
      Arguments<GrepOption> arguments,
      Selection selection,
      LineMatcher matcher,
      Colors colors,
      GrepOutput out) {
    this.selection = selection;
    this.matcher = matcher;
    this.colors = colors;
    this.out = out;
    numbers = arguments.has(GrepOption.NUMBER);
    offsets = arguments.has(GrepOption.OFFSET);
    onlyMatches = arguments.has(GrepOption.ONLY_MATCHES);
    nulAfterName = arguments.has(GrepOption.NULL_NAMES);
    lineBuffered = arguments.has(GrepOption.LINE_BUFFERED);
  }

  /** Turns to a file, whose lines and count bear its name only if it is {@code named}. */
  void startFile(byte[] name, boolean named) {
    this.name = name;
    this.named = named;
    withheld = false;
  }

  boolean showsNumbers() {
    return numbers;
  }

  /** Whether something of this file was left out because it is not UTF-8. */
  boolean hasWithheld() {
    return withheld;
  }

  /** Precedes each selected line. The first group of the whole output needs no separator. */
  void startGroup(boolean separate) {
    if (separate && hasGroup) {
      write(colors.separator(), GROUP_SEPARATOR);
      out.write(Lines.LINE_FEED);
    }
    hasGroup = true;
  }

  void line(Line line, boolean selected) {
    boolean matching = selected != selection.invert();
    Color matchColor = selected ? colors.selectedMatch() : colors.contextMatch();
    if (onlyMatches) {
      if (matching) {
        matches(line, selected, matchColor);
      }
    } else if (isPrintable(line.text(), line.from(), line.to())) {
      prefix(line, line.from(), selected);
      Color lineColor = selected ? colors.selectedLine() : colors.contextLine();
      boolean marked = matching && matchColor != Color.NONE;
      tail(line, marked ? markMatches(line, lineColor, matchColor) : line.from(), lineColor);
    }
    if (lineBuffered) {
      out.flush();
    }
  }

  void name() {
    write(colors.name(), name);
    out.write(nulAfterName ? 0 : Lines.LINE_FEED);
  }

  void count(long count) {
    nameField(AFTER_SELECTED);
    write(Color.NONE, digits(count));
    out.write(Lines.LINE_FEED);
  }

  void flush() {
    out.flush();
  }

  private void matches(Line line, boolean selected, Color color) {
    matcher.enterLine(line.text(), line.from(), line.to());
    while (matcher.nextMatch()
        && isPrintable(line.text(), matcher.matchStart(), matcher.matchEnd())) {
      prefix(line, matcher.matchStart(), selected);
      write(color, line.text(), matcher.matchStart(), matcher.matchEnd());
      out.write(selection.lines().end());
    }
  }

  /** Writes up to the end of the last match, and returns that index. */
  private int markMatches(Line line, Color lineColor, Color matchColor) {
    int written = line.from();
    matcher.enterLine(line.text(), line.from(), line.to());
    while (matcher.nextMatch()) {
      out.write(lineColor.on);
      out.write(line.text(), written, matcher.matchStart());
      written = matcher.matchEnd();
      write(matchColor, line.text(), matcher.matchStart(), written);
    }
    return written;
  }

  /** A carriage return stays outside the colour, or erasing would wipe the line. */
  private void tail(Line line, int from, Color color) {
    int end = line.to() - 1;
    if (end > from && line.text()[end - 1] == '\r') {
      end--;
    }
    if (end > from) {
      write(color, line.text(), from, end);
    }
    out.write(line.text(), end, line.to());
  }

  private void prefix(Line line, int index, boolean selected) {
    byte[] separator = selected ? AFTER_SELECTED : AFTER_CONTEXT;
    nameField(separator);
    if (numbers) {
      write(colors.number(), digits(line.number()));
      write(colors.separator(), separator);
    }
    if (offsets) {
      write(colors.offset(), digits(line.offset() + index - line.from()));
      write(colors.separator(), separator);
    }
  }

  private void nameField(byte[] separator) {
    if (named) {
      write(colors.name(), name);
      if (nulAfterName) {
        out.write((byte) 0);
      } else {
        write(colors.separator(), separator);
      }
    }
  }

  private static byte[] digits(long number) {
    return Long.toString(number).getBytes(US_ASCII);
  }

  private void write(Color color, byte[] text) {
    write(color, text, 0, text.length);
  }

  private void write(Color color, byte[] text, int from, int to) {
    if (color == Color.NONE) {
      out.write(text, from, to);
    } else {
      out.write(color.on);
      out.write(text, from, to);
      out.write(color.off);
    }
  }

  private boolean isPrintable(byte[] text, int from, int to) {
    boolean printable = selection.binary() == Binary.TEXT || isUtf8(text, from, to);
    withheld |= !printable;
    return printable;
  }

  private boolean isUtf8(byte[] text, int from, int to) {
    int ascii = from;
    while (ascii < to && text[ascii] >= 0) {
      ascii++;
    }
    if (ascii == to) {
      return true;
    }
    ByteBuffer rest = ByteBuffer.wrap(text, ascii, to - ascii);
    utf8.reset();
    CoderResult result;
    do {
      result = utf8.decode(rest, decoded.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
