package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/**
 * The release archive, unpacked once into a directory whose name needs quoting. It has no space,
 * with which Java 17 would archive none of our classes, and every test would be slower.
 */
final class Release {
  static final Path CLONE = Path.of(System.getProperty("lzfa.root"));
  static final String VERSION = System.getProperty("lzfa.version");
  static final Path HOME = unpack();

  private Release() {}

  private static Path unpack() {
    try {
      Path parent = CLONE.resolve("cli/target/unpacked&here");
      PathUtils.cleanDirectory(Files.createDirectories(parent));
      Process tar =
          new ProcessBuilder("tar", "-xzf", "../lzfa-" + VERSION + ".tar.gz")
              .directory(parent.toFile())
              .start();
      assertThat(tar.waitFor()).isZero();
      return parent.resolve("lzfa-" + VERSION);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
