package io.lzfa.cli.args;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An operand or an option's value: the whole of one argument, or what follows a name in it. */
public final class Word {
  private static final char UNDECODABLE = '\uFFFD';

  private final String argument;
  private final int start;

  /** Counted from the end, since the JVM's own arguments come before ours. */
  private final int argumentsAfter;

  Word(String argument, int start, int argumentsAfter) {
    this.argument = argument;
    this.start = start;
    this.argumentsAfter = argumentsAfter;
  }

  /** The encoding of arguments and file names. */
  public static Charset charset() {
    return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  public String text() {
    return argument.substring(start);
  }

  /**
   * The text in UTF-8 or, if Java could not decode it, the bytes that were typed. Null where the
   * system no longer has those.
   */
  public byte @Nullable [] bytes() {
    if (argument.indexOf(UNDECODABLE) < 0) {
      return text().getBytes(UTF_8);
    }
    byte[] line;
    try {
      line = Files.readAllBytes(Path.of("/proc/self/cmdline"));
    } catch (IOException e) {
      return null;
    }
    // Each argument ends in a zero byte.
    int from = line.length;
    int to = 0;
    for (int skipped = 0; skipped <= argumentsAfter; skipped++) {
      if (from == 0) {
        return null;
      }
      to = --from;
      while (from > 0 && line[from - 1] != 0) {
        from--;
      }
    }
    boolean same = new String(line, from, to - from, charset()).equals(argument);
    // Names are ASCII, so the start is the same in bytes.
    return same ? Arrays.copyOfRange(line, from + start, to) : null;
  }
}
