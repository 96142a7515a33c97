package io.lzfa.cli;

import io.lzfa.cli.grep.GrepMain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does the everyday jobs once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** The argument is an empty directory to work in. */
  public static void main(String[] args) throws IOException {
    // The first file is long enough for tables and a second thread; the other is coded adaptively.
    rehearse(Files.writeString(Path.of(args[0], "long"), Option.help().repeat(32)).toString());
    rehearse(Files.writeString(Path.of(args[0], "short"), "to be or not to be").toString());
  }

  private static void rehearse(String file) {
    Main.run(new String[] {"-1", "-v", "--threads=1", file});
    Main.run(new String[] {"-T2", "-f", "--rm", file});
    Main.run(new String[] {"-T2", "-d", file + Suffixes.DEFAULT_SUFFIX});
    Main.run(new String[] {"-dc", file + Suffixes.DEFAULT_SUFFIX});
    GrepMain.warmUp(file + Suffixes.DEFAULT_SUFFIX);
  }
}
