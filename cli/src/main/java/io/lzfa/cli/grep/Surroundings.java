package io.lzfa.cli.grep;

import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.StandardStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * What the command takes from its process, so that tests can stand in for it. Closing the input
 * must do nothing, since a command line may name it twice.
 */
record Surroundings(
    InputStream in, OutputStream out, PrintStream err, Map<String, String> environment) {
  static Surroundings ofProcess() {
    return new Surroundings(
        StandardStream.input(), StandardStream.output(), StandardStream.error(), System.getenv());
  }

  /** Writes one line to standard error. */
  void say(String message) {
    err.println("lzfagrep: " + Messages.printable(message));
  }

  /** Empty if it is not set. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  boolean showsColor() {
    String terminal = variable("TERM");
    return !terminal.isEmpty() && !terminal.equals("dumb") && StandardStream.OUTPUT.isTerminal();
  }
}
