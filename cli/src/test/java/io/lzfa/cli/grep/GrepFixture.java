package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Runs lzfagrep in this process, on files in a temporary directory. */
abstract class GrepFixture {
  static final byte[] TEXT = bytes("one\ntwo\nthree\n");
  static final byte[] NONE = {};

  @TempDir Path directory;

  /** The output has one char for each byte. */
  record Result(int status, String out, String err) {}

  /** UTF-8, but for the characters U+0080 to U+009F and U+00FF, which stand for stray bytes. */
  static byte[] bytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c : text.codePoints().toArray()) {
      if (c < 0xA0 || c == 0xFF) {
        bytes.write(c);
      } else {
        bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] compress(byte[] content) {
    return Lzfa.compress(content, LzfaOptions.level(1));
  }

  String write(String name, byte[] content) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, content).toString();
  }

  static Result grep(byte[] input, String... args) {
    return grep(new ByteArrayInputStream(input), List.of(args));
  }

  static Result grep(InputStream in, List<String> args) {
    return grep(in, args, Map.of());
  }

  static void assertRefused(Result result, String cause) {
    assertThat(result.err()).startsWith("lzfagrep: ").contains(cause).doesNotContain("internal");
    assertThat(result.status()).isEqualTo(2);
  }

  static Result grep(InputStream in, List<String> args, Map<String, String> environment) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream messages = new PrintStream(err, true, UTF_8);
    int status = new GrepMain(new Surroundings(in, out, messages, environment)).run(args);
    return new Result(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }
}
