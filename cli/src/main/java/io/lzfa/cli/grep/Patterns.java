package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.args.Word;
import io.lzfa.search.RegexAutomaton.Option;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the patterns of the command line and of pattern files. */
final class Patterns {
  private final List<byte[]> patterns = new ArrayList<>();
  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private final boolean binaryIsText;

  Patterns(Arguments<GrepOption> arguments) throws UsageException {
    if (arguments.has(GrepOption.FIXED) && arguments.has(GrepOption.EXTENDED)) {
      throw new UsageException("-E does not go with -F");
    }
    if (!arguments.has(GrepOption.PATTERN) && !arguments.has(GrepOption.PATTERN_FILE)) {
      throw new UsageException("no pattern is given");
    }
    binaryIsText = arguments.has(GrepOption.TEXT);
    enable(Option.LITERAL, arguments.has(GrepOption.FIXED));
    enable(Option.IGNORE_CASE, arguments.has(GrepOption.IGNORE_CASE));
    enable(Option.WHOLE_WORD, arguments.has(GrepOption.WORD));
    enable(Option.WHOLE_LINE, arguments.has(GrepOption.LINE));
    for (Word argument : arguments.words(GrepOption.PATTERN)) {
      byte[] bytes = argument.bytes();
      if (bytes == null) {
        throw new UsageException("a pattern is not valid in this locale; give it with -f");
      }
      patterns.addAll(split(bytes, Lines.END));
    }
  }

  /** Takes a file as any system saves it: with a byte-order mark, in UTF-16, with CRLF or CR. */
  void addFile(byte[] content, Consumer<String> warnings) throws IOException {
    byte[] text = toUtf8(content);
    if (!binaryIsText && Lines.indexOf((byte) 0, text, 0, text.length) < text.length) {
      throw new IOException("a pattern holds a NUL byte; save the file as UTF-8, or use -a");
    }
    if (!binaryIsText && !Arrays.equals(text, new String(text, UTF_8).getBytes(UTF_8))) {
      warnings.accept("not UTF-8, so some patterns cannot match UTF-8 text");
    }
    boolean hasLineFeed = Lines.count(text, 0, text.length) > 0;
    List<byte[]> lines = split(text, hasLineFeed ? Lines.END : (byte) '\r');
    if (lines.get(lines.size() - 1).length == 0) {
      lines.remove(lines.size() - 1);
    }
    boolean crlf = false;
    for (byte[] line : lines) {
      boolean hasReturn = line.length > 0 && line[line.length - 1] == '\r';
      byte[] pattern = hasReturn ? Arrays.copyOf(line, line.length - 1) : line;
      patterns.add(pattern);
      crlf |= hasReturn;
      // The text may come from Windows too, and then a whole line includes its CR.
      if (crlf && options.contains(Option.WHOLE_LINE)) {
        byte[] withReturn = Arrays.copyOf(pattern, pattern.length + 1);
        withReturn[pattern.length] = '\r';
        patterns.add(withReturn);
      }
    }
  }

  /** Whether it is plain without reading that all lines match, or that none does. */
  boolean selectNothing(boolean invert) {
    boolean whole = options.contains(Option.WHOLE_WORD) || options.contains(Option.WHOLE_LINE);
    return invert
        ? !whole && !patterns.isEmpty() && patterns.stream().allMatch(p -> p.length == 0)
        : patterns.isEmpty();
  }

  LineMatcher compile() {
    return new LineMatcher(patterns, options);
  }

  /** The pieces between separators, empty ones included. */
  static List<byte[]> split(byte[] bytes, byte separator) {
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

  private static byte[] toUtf8(byte[] content) throws IOException {
    String mark = HexFormat.of().formatHex(content, 0, Math.min(3, content.length));
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      try {
        return UTF_16.newDecoder().decode(ByteBuffer.wrap(content)).toString().getBytes(UTF_8);
      } catch (CharacterCodingException e) {
        throw new IOException("it starts as UTF-16 does, but is not valid UTF-16", e);
      }
    }
    return mark.equals("efbbbf") ? Arrays.copyOfRange(content, 3, content.length) : content;
  }
}
