package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.grep.Selection.Binary;
import io.lzfa.cli.grep.input.ByteOrderMark;
import io.lzfa.search.RegexAutomaton.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Gathers the patterns of the command line and of pattern files. */
final class Patterns {
  private final List<byte[]> patterns = new ArrayList<>();
  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private final Selection selection;

  Patterns(Arguments<GrepOption> arguments, Selection selection) throws UsageException {
    arguments.refuseTogether(GrepOption.EXTENDED, GrepOption.FIXED, GrepOption.BASIC);
    arguments.refuseTogether(GrepOption.BASIC, GrepOption.FIXED);
    if (!arguments.has(GrepOption.PATTERN) && !arguments.has(GrepOption.PATTERN_FILE)) {
      throw new UsageException("no pattern is given");
    }
    this.selection = selection;
    enable(Option.LITERAL, arguments.has(GrepOption.FIXED));
    enable(Option.BASIC, arguments.has(GrepOption.BASIC));
    enable(Option.IGNORE_CASE, arguments.has(GrepOption.IGNORE_CASE));
    enable(Option.WHOLE_WORD, arguments.has(GrepOption.WORD));
    enable(Option.WHOLE_LINE, arguments.has(GrepOption.LINE));
    enable(Option.NUL_ENDS_LINE, arguments.has(GrepOption.NULL_DATA));
    for (Word argument : arguments.words(GrepOption.PATTERN)) {
      byte[] bytes = argument.bytes();
      if (bytes == null) {
        throw new UsageException("a pattern is not valid in this locale; give it with -f");
      }
      patterns.addAll(split(bytes, Lines.LINE_FEED));
    }
  }

  /**
   * Takes a file as any system saves it: with a byte-order mark, in UTF-16, with CRLF or CR.
   * Returns what to warn of.
   */
  List<String> addFile(InputStream file) throws IOException {
    byte[] text = ByteOrderMark.readAsUtf8(file);
    List<String> warnings = new ArrayList<>();
    if (selection.binary() != Binary.TEXT) {
      if (holds(text, (byte) 0)) {
        throw new IOException("a pattern holds a NUL byte; save the file as UTF-8, or use -a");
      }
      if (!Arrays.equals(text, new String(text, UTF_8).getBytes(UTF_8))) {
        warnings.add("not UTF-8, so some patterns cannot match UTF-8 text");
      }
    }
    List<byte[]> lines = split(text, holds(text, Lines.LINE_FEED) ? Lines.LINE_FEED : (byte) '\r');
    if (lines.get(lines.size() - 1).length == 0) {
      lines.remove(lines.size() - 1);
    }
    int blank = addLines(lines);
    if (blank > 0) {
      String matched = isWhole() ? "every empty line" : "every line";
      warnings.add("line " + blank + " is blank, and so matches " + matched);
    }
    return warnings;
  }

  /** Returns the number of the first blank line, or 0. */
  private int addLines(List<byte[]> lines) {
    int firstBlank = 0;
    boolean crlf = false;
    for (int i = 0; i < lines.size(); i++) {
      byte[] line = lines.get(i);
      boolean hasReturn = line.length > 0 && line[line.length - 1] == '\r';
      byte[] pattern = hasReturn ? Arrays.copyOf(line, line.length - 1) : line;
      patterns.add(pattern);
      if (pattern.length == 0 && firstBlank == 0) {
        firstBlank = i + 1;
      }
      crlf |= hasReturn;
      // The text may come from Windows too, and then a whole line includes its CR.
      if (crlf && options.contains(Option.WHOLE_LINE)) {
        byte[] withReturn = Arrays.copyOf(pattern, pattern.length + 1);
        withReturn[pattern.length] = '\r';
        patterns.add(withReturn);
      }
    }
    return firstBlank;
  }

  List<byte[]> list() {
    return patterns;
  }

  /** Whether it is plain without reading that no line is selected. */
  boolean selectNothing() {
    return selection.invert()
        ? !isWhole() && !patterns.isEmpty() && patterns.stream().allMatch(p -> p.length == 0)
        : patterns.isEmpty();
  }

  /** Whether a pattern is tied to the end of the line, and none allows for a CR there. */
  boolean missCrLf() {
    boolean tied = options.contains(Option.WHOLE_LINE);
    for (byte[] pattern : patterns) {
      if (holds(pattern, (byte) '\r')) {
        return false;
      }
      int last = pattern.length - 1;
      tied |=
          !options.contains(Option.LITERAL)
              && last >= 0
              && pattern[last] == '$'
              && (last == 0 || pattern[last - 1] != '\\');
    }
    return tied;
  }

  LineMatcher compile() {
    return LineMatcher.of(patterns, options, selection.lines());
  }

  private boolean isWhole() {
    return options.contains(Option.WHOLE_WORD) || options.contains(Option.WHOLE_LINE);
  }

  private static boolean holds(byte[] bytes, byte value) {
    return Lines.indexOf(value, bytes, 0, bytes.length) < bytes.length;
  }

  /** The pieces between separators, empty ones included. */
  private static List<byte[]> split(byte[] bytes, byte separator) {
    List<byte[]> pieces = new ArrayList<>();
    for (int start = 0; start <= bytes.length; ) {
      int end = Lines.indexOf(separator, bytes, start, bytes.length);
      pieces.add(Arrays.copyOfRange(bytes, start, end));
      start = end + 1;
    }
    return pieces;
  }

  private void enable(Option option, boolean enabled) {
    if (enabled) {
      options.add(option);
    }
  }
}
