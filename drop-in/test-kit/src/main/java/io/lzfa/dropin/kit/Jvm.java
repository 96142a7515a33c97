package io.lzfa.dropin.kit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a main class in a JVM of its own. */
public final class Jvm {
  private final List<String> command = new ArrayList<>();

  public Jvm(Path javaHome) {
    command.add(javaHome.resolve("bin/java").toString());
  }

  /** The same Java as the one that runs this. */
  public Jvm() {
    this(Path.of(System.getProperty("java.home")));
  }

  public Jvm with(String... options) {
    command.addAll(List.of(options));
    return this;
  }

  public Jvm with(String option, List<Path> path) {
    return with(
        option, path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
  }

  public Jvm on(Side side) {
    return with("-cp", side.classPath());
  }

  /** Starts the JVM, whose output and errors go to the log. */
  public Process start(Path log, Class<?> main, Object... arguments) throws IOException {
    List<String> whole = new ArrayList<>(command);
    whole.add(main.getName());
    Stream.of(arguments).map(String::valueOf).forEach(whole::add);
    ProcessBuilder builder = new ProcessBuilder(whole);
    // Spark would otherwise look up this machine's outside address.
    builder
        .environment()
        .putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "localhost"));
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Returns all that the JVM printed, and fails with that if the JVM does. */
  public String run(Class<?> main, Object... arguments) throws IOException, InterruptedException {
    Path log = Files.createTempFile("lzfa-jvm", ".log");
    Process process = start(log, main, arguments);
    try {
      boolean succeeded = process.waitFor(15, TimeUnit.MINUTES) && process.exitValue() == 0;
      String output = Files.readString(log);
      if (!succeeded) {
        throw new IOException(main.getSimpleName() + " failed:\n" + output);
      }
      return output;
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
