package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.Main;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/** The {@code lzfagrep} command. */
public final class GrepMain {
  static final int SELECTED = 0;
  static final int NOT_SELECTED = 1;
  static final int TROUBLE = 2;

  /** How much of a bad pattern a message shows. */
  private static final int SHOWN_LENGTH = 60;

  /** Past this, decoding threads would only wait for the one that searches. */
  private static final int MAX_THREADS = 8;

  private final InputStream in;
  private final Output out;
  private final PrintStream err;

  GrepMain(InputStream in, OutputStream out, PrintStream err) {
    this.in = in;
    this.out = new Output(out);
    this.err = err;
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    GrepMain grep =
        new GrepMain(StandardStream.input(), StandardStream.output(), StandardStream.error());
    System.exit(grep.run(List.of(args)));
  }

  int run(List<String> args) {
    try {
      Arguments<GrepOption> arguments = GrepOption.parse(args);
      if (arguments.has(GrepOption.HELP)) {
        return print(GrepOption.help());
      }
      if (arguments.has(GrepOption.VERSION)) {
        return print("lzfagrep " + GrepMain.class.getPackage().getImplementationVersion() + "\n");
      }
      return search(arguments);
    } catch (UsageException e) {
      say(String.valueOf(e.getMessage()));
      err.println("Try 'lzfagrep --help'.");
    } catch (PatternSyntaxException e) {
      String pattern = e.getPattern();
      String shown =
          pattern.length() > SHOWN_LENGTH ? pattern.substring(0, SHOWN_LENGTH) + "..." : pattern;
      say("'" + shown + "': " + e.getDescription());
    } catch (UncheckedIOException e) {
      IOException cause = Objects.requireNonNull(e.getCause());
      if (Failures.isBrokenPipe(cause)) {
        return Main.BROKEN_PIPE;
      }
      say(Failures.explain(cause));
    } catch (IOException | RuntimeException | Error e) {
      // Left to the JVM, any of these would exit with 1, which means "no match".
      say(Failures.explain(e));
    }
    return TROUBLE;
  }

  private int search(Arguments<GrepOption> arguments) throws UsageException, IOException {
    Selection selection = Selection.of(arguments);
    Patterns patterns = new Patterns(arguments);
    for (String file : arguments.values(GrepOption.PATTERN_FILE)) {
      try {
        patterns.addFile(readPatterns(file), warning -> say(file + ": warning: " + warning));
      } catch (IOException e) {
        throw failureOf(file, e);
      }
    }
    if (selection.maxCount() == 0 || patterns.selectNothing(selection.invert())) {
      return NOT_SELECTED;
    }
    Contents contents = new Contents(readOptions(arguments), selection.binaryIsText());
    return new GrepRun(arguments, selection, patterns.compile(), contents, out, this::say).run(in);
  }

  private LzfaReadOptions readOptions(Arguments<GrepOption> arguments)
      throws UsageException, IOException {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    LzfaReadOptions options = LzfaReadOptions.defaults().withThreads(threads);
    for (String size : arguments.values(GrepOption.MEMLIMIT)) {
      try {
        long limit = Sizes.parse(size);
        options = options.withMemoryLimit(limit == 0 ? Long.MAX_VALUE : limit);
      } catch (IllegalArgumentException e) {
        throw new UsageException("--memlimit: " + e.getMessage());
      }
    }
    for (String file : arguments.values(GrepOption.DICTIONARY)) {
      try {
        options = options.withDictionary(Files.readAllBytes(FileNames.pathOf(file)));
      } catch (IOException e) {
        throw failureOf(file, e);
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ": " + e.getMessage(), e);
      }
    }
    return options;
  }

  private byte[] readPatterns(String file) throws IOException {
    return file.equals("-") ? in.readAllBytes() : Files.readAllBytes(FileNames.pathOf(file));
  }

  private static IOException failureOf(String file, IOException cause) {
    return new IOException(file + ": " + Failures.explain(cause), cause);
  }

  private int print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    out.write(bytes, 0, bytes.length);
    out.flush();
    return SELECTED;
  }

  private void say(String message) {
    err.println("lzfagrep: " + Messages.printable(message));
  }
}
