package io.lzfa.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs each round in a JVM of its own. The JIT compiler's choices differ from one start to the
 * next, and no number of rounds within one JVM evens that out.
 */
final class Forks {
  static final String OPTION = "--fork";

  private Forks() {}

  /** How the name of a process's saved run ends. */
  static String ending(ProcessHandle process) {
    return "-" + process.pid() + ".json";
  }

  /** Starts this command again for each round, and returns the files of those runs. */
  static List<Path> run(List<String> arguments, int rounds, Path output) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    String path = System.getProperty("java.class.path");
    boolean isJar = Files.isRegularFile(Path.of(path));
    command.addAll(isJar ? List.of("-jar", path) : List.of("-cp", path, Main.class.getName()));
    arguments.stream().filter(word -> !word.equals(OPTION)).forEach(command::add);
    command.addAll(List.of("--rounds", "1", "--slow-rounds", "1"));

    List<Path> runs = new ArrayList<>();
    while (runs.size() < rounds) {
      Process round =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (round.onExit().join().exitValue() != 0) {
        throw new IOException("round " + (runs.size() + 1) + " failed");
      }
      try (Stream<Path> files = Files.list(output)) {
        String ending = ending(round.toHandle());
        runs.add(
            files
                .filter(file -> file.toString().endsWith(ending))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new IOException("a round saved nothing in " + output)));
      }
    }
    return runs;
  }
}
