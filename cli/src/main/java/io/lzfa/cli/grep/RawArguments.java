package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recovers the bytes of arguments that Java could not decode, where the system still has them. */
final class RawArguments {
  private static final char UNDECODABLE = '\uFFFD';

  private RawArguments() {}

  /**
   * The bytes of a pattern, which is the whole or the end of one argument; null if they are lost.
   */
  static byte @Nullable [] bytesOf(String pattern) {
    if (pattern.indexOf(UNDECODABLE) < 0) {
      return pattern.getBytes(UTF_8);
    }
    byte[] found = null;
    for (byte[] argument : commandLine()) {
      String decoded = new String(argument, charset());
      int optionLength = decoded.length() - pattern.length();
      if (decoded.endsWith(pattern) && (optionLength == 0 || decoded.startsWith("-"))) {
        byte[] bytes = Arrays.copyOfRange(argument, optionLength, argument.length);
        if (found != null && !Arrays.equals(found, bytes)) {
          return null;
        }
        found = bytes;
      }
    }
    return found;
  }

  /** The encoding of arguments and file names. */
  static Charset charset() {
    return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  private static List<byte[]> commandLine() {
    try {
      return Patterns.split(Files.readAllBytes(Path.of("/proc/self/cmdline")), (byte) 0);
    } catch (IOException e) {
      return List.of();
    }
  }
}
