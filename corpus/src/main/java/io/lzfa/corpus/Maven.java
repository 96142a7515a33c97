package io.lzfa.corpus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Fetches artifacts with the user's own Maven, and so from the user's mirrors and repository. */
final class Maven {
  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";

  private Maven() {}

  /** Copies an artifact into an empty folder, and returns the copy. */
  static Path fetch(String artifact, Path folder) throws IOException {
    String command = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    Process maven =
        new ProcessBuilder(
                command,
                "--batch-mode",
                "--quiet",
                COPY,
                "-Dartifact=" + artifact,
                "-DoutputDirectory=.")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(maven.getInputStream().readAllBytes(), Charset.defaultCharset());
    String failure =
        "Maven cannot fetch " + artifact + ": " + output.lines().findFirst().orElse("");
    try {
      if (maven.waitFor() != 0) {
        throw new IOException(failure);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while Maven fetched " + artifact);
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .findAny()
          .orElseThrow(() -> new IOException(failure));
    }
  }
}
