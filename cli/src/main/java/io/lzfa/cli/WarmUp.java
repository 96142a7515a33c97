package io.lzfa.cli;

import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.grep.GrepMain;
import io.lzfa.cli.request.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does the everyday jobs once, so that the launcher can archive the classes that they load. */
final class WarmUp {
  private WarmUp() {}

  /** Works in a new directory below the given one. */
  static void runIn(String parent) throws IOException {
    Path directory = Files.createDirectory(Path.of(parent, "files"));
    // The first file is long enough for tables and a second thread; the other is coded adaptively.
    exercise(Files.writeString(directory.resolve("long"), Option.help().repeat(32)).toString());
    exercise(Files.writeString(directory.resolve("short"), "to be or not to be").toString());
    run("-rf", "--rm", "--format=gzip,zstd,brotli,snappy", directory.toString());
    run("-rt", "-T2", "--format=gzip,zstd,brotli,snappy", directory.toString());
  }

  private static void exercise(String file) {
    String compressed = file + FileFormat.LZFA.suffix();
    run("-1", "-v", "--threads=1", file);
    run("-T2", "-f", "--rm", file);
    run("-T2", "-d", compressed);
    run("-dc", compressed);
    run("-T2", "-f", "--chunk-size=1k", "-1", "-o", compressed, file);
    run("-T2", "-t", compressed);
    GrepMain.warmUp(compressed);
  }

  private static void run(String... args) {
    Main.run(args);
  }
}
