package io.lzfa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does the everyday jobs once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  /** The argument is an empty directory to work in. */
  public static void main(String[] args) throws IOException {
    String file = Files.writeString(Path.of(args[0], "help"), Syntax.help()).toString();
    Main.run(new String[] {"-1", "-v", "--threads=1", file});
    Main.run(new String[] {"-T2", "-f", "--rm", file});
    Main.run(new String[] {"-T2", "-d", file + FileNames.DEFAULT_SUFFIX});
    Main.run(new String[] {"-dc", file + FileNames.DEFAULT_SUFFIX});
  }
}
