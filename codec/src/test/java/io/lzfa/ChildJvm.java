package io.lzfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a second JVM, for what needs a heap, a class path or a working directory of its own. */
public final class ChildJvm {
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  private ChildJvm() {}

  /** Runs {@code java} in {@code directory}, asserts that it succeeds, and returns its output. */
  public static String run(Path directory, Duration timeout, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(arguments);
    Path log = Files.createTempFile(directory, "java", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(timeout.toSeconds(), TimeUnit.SECONDS);
      String output = Files.readString(log, ISO_8859_1);
      String tail = output.substring(Math.max(0, output.length() - 6000));
      assertThat(ended).as("the JVM ended in time:%n%s", tail).isTrue();
      assertThat(process.exitValue()).as("the exit code:%n%s", tail).isZero();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }

  public static String run(Path directory, String... arguments)
      throws IOException, InterruptedException {
    return run(directory, Duration.ofMinutes(10), List.of(arguments));
  }
}
