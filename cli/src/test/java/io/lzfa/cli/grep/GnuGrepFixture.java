package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Holds lzfagrep to the output, exit status and notice of binary files of GNU grep. */
abstract class GnuGrepFixture extends GrepFixture {
  /** For both programs. */
  Map<String, String> environment = Map.of();

  @BeforeEach
  void needGnuGrep() throws Exception {
    boolean found;
    try {
      String version = gnu(new byte[0], List.of("--version")).out();
      found =
          version.matches("(?s)grep \\(GNU grep\\) 3\\.([89]|\\d\\d).*")
              && gnu(bytes("é"), List.of("-x", ".")).status() == 0;
    } catch (IOException e) {
      found = false;
    }
    assertThat(found || System.getenv("CI") == null).as("CI has GNU grep").isTrue();
    assumeTrue(found, "needs GNU grep 3.8 or later, and the C.UTF-8 locale");
  }

  /** Runs GNU grep on the plain input, and lzfagrep on it both plain and compressed. */
  Result compare(byte[] input, List<String> args, String patterns) throws Exception {
    Result expected = gnu(input, args);
    for (byte[] form : List.of(input, compress(input))) {
      Result actual = grep(new ByteArrayInputStream(form), args, environment);
      String what = args + " with patterns\n" + patterns;
      assertThat(actual.out()).as("%s", what).isEqualTo(expected.out());
      assertThat(actual.status()).as("%s", what).isEqualTo(expected.status());
      assertThat(actual.err().contains("binary file matches"))
          .as("%s", what)
          .isEqualTo(expected.err().contains("binary file matches"));
    }
    return expected;
  }

  Result gnu(byte[] input, List<String> args) throws Exception {
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("grep"), args.stream()).toList())
            .redirectInput(Path.of(write("in", input)).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("POSIXLY_CORRECT", "LANGUAGE", "GREP_COLOR", "GREP_COLORS"));
    builder.environment().putAll(environment);
    builder.environment().put("LC_ALL", "C.UTF-8");
    int status = builder.start().waitFor();
    return new Result(status, Files.readString(out, ISO_8859_1), Files.readString(err, ISO_8859_1));
  }
}
