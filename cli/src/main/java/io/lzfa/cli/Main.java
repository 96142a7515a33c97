package io.lzfa.cli;

import io.lzfa.cli.action.Actions;
import io.lzfa.cli.action.Walk;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.grep.GrepMain;
import io.lzfa.cli.io.ExitStatus;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.StandardStream;
import io.lzfa.cli.io.StreamSink;
import io.lzfa.cli.io.TemporaryFile;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Request;
import io.lzfa.cli.request.Tuning;
import java.io.IOException;
import java.io.PrintStream;

/** The {@code lzfa} command, and the way into {@code lzfagrep}. */
public final class Main {

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) throws IOException {
    // The launchers run the jar, whose manifest they need, and so have one main class.
    switch (System.getProperty("lzfa.command", "lzfa")) {
      case "lzfagrep" -> GrepMain.main(args);
      case "warm-up" -> WarmUp.runIn(args[0]);
      default -> exit(run(args));
    }
  }

  private static void exit(int status) {
    // Newer JVMs set up logging in exit(), which a return spares.
    if (status != ExitStatus.SUCCESS) {
      System.exit(status);
    }
  }

  static int run(String[] args) {
    try {
      Arguments<Option> arguments = Option.parse(args);
      if (arguments.has(Option.HELP)) {
        StreamSink.print(Option.help());
      } else if (arguments.has(Option.VERSION)) {
        String version = Main.class.getPackage().getImplementationVersion();
        StreamSink.print("lzfa " + version + System.lineSeparator());
      } else {
        Request request = Request.of(arguments);
        return run(request, new Tuning(arguments, request));
      }
      return ExitStatus.SUCCESS;
    } catch (UsageException e) {
      PrintStream err = StandardStream.error();
      err.println("lzfa: " + Messages.printable(String.valueOf(e.getMessage())));
      err.println("Try 'lzfa --help'.");
      return ExitStatus.BAD_USAGE;
    } catch (IOException | OutOfMemoryError e) {
      return fail(e, new Messages(StandardStream.error(), 0));
    }
  }

  private static int run(Request request, Tuning tuning) throws UsageException {
    Messages messages = new Messages(StandardStream.error(), request.verbosity());
    Runtime.getRuntime().addShutdownHook(new CleanUp(messages));
    if (tuning.levels().isCapped()) {
      messages.warn("level 19 is used", "higher ones need --ultra");
    }
    try {
      ExitStatus status = new ExitStatus();
      new Walk(request, Actions.of(request, tuning, messages, status), messages, status).run();
      return status.get();
    } catch (IOException | OutOfMemoryError e) {
      return fail(e, messages);
    }
  }

  /** Reports a failure that is no one file's, and returns the exit status. */
  private static int fail(Throwable failure, Messages messages) {
    if (Failures.isBrokenPipe(failure)) {
      return ExitStatus.BROKEN_PIPE;
    }
    messages.error(Failures.explain(failure));
    return ExitStatus.FAILURE;
  }

  /** Runs on Ctrl-C, SIGTERM and SIGHUP, while the work goes on. */
  private static final class CleanUp extends Thread {
    private final Messages messages;

    CleanUp(Messages messages) {
      super("lzfa-clean-up");
      this.messages = messages;
    }

    @Override
    public void run() {
      messages.silence();
      TemporaryFile.deleteAll();
    }
  }
}
