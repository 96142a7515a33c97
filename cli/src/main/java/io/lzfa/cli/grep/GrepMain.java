package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.grep.Selection.Report;
import io.lzfa.cli.grep.input.Contents;
import io.lzfa.cli.io.ExitStatus;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.Sizes;
import java.io.IOException;
import java.io.InputStream;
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

  /** Past this, decoding threads would only wait for the one that searches. */
  private static final int MAX_THREADS = 8;

  private final Surroundings surroundings;
  private final GrepOutput out;

  GrepMain(Surroundings surroundings) {
    this.surroundings = surroundings;
    out = new GrepOutput(surroundings.out());
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(new GrepMain(Surroundings.ofProcess()).run(List.of(args)));
  }

  /** Does everyday searches of a file, so that the launcher can archive the classes they load. */
  public static void warmUp(String file) {
    GrepMain grep = new GrepMain(Surroundings.ofProcess());
    grep.run(List.of("-n", "-C1", "be", file));
    grep.run(List.of("-c", "-e", "be", "-e", "or", file));
    grep.run(List.of("-oi", "--color", "^(t[a-z]+|\\w{9}) ?", file));
    grep.run(List.of("-r", "--include=*", "(absent)+", file));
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
      surroundings.say(String.valueOf(e.getMessage()));
      surroundings.err().println("Try 'lzfagrep --help'.");
    } catch (UncheckedIOException e) {
      IOException cause = Objects.requireNonNull(e.getCause());
      if (Failures.isBrokenPipe(cause)) {
        return ExitStatus.BROKEN_PIPE;
      }
      surroundings.say(Failures.explain(cause));
    } catch (IOException | RuntimeException | Error e) {
      // Left to the JVM, any of these would exit with 1, which means "no match".
      surroundings.say(Failures.explain(e));
    }
    return TROUBLE;
  }

  private int search(Arguments<GrepOption> arguments) throws UsageException, IOException {
    Selection selection = Selection.of(arguments);
    Colors colors = Colors.of(arguments, surroundings);
    Patterns patterns = readPatterns(arguments, selection);
    boolean hopeless = selection.maxCount() == 0 || patterns.selectNothing();
    if (hopeless && selection.report() != Report.NAME_UNLESS_SELECTED) {
      return NOT_SELECTED;
    }
    Contents contents = new Contents(readers(arguments), selection.lines().end());
    SyntaxHint hint = new SyntaxHint(arguments, patterns.list(), surroundings);
    LineMatcher matcher;
    try {
      matcher = patterns.compile();
    } catch (PatternSyntaxException e) {
      surroundings.say(hint.explain(e));
      return TROUBLE;
    }
    hint.checkForEscapedBar();
    Layout layout = new Layout(arguments, selection, matcher, colors, out);
    GrepRun run = new GrepRun(arguments, selection, matcher, contents, layout, surroundings);
    new FileWalk(arguments, run).run();
    if (run.matchedNothing()) {
      hint.explainNoMatch();
      if (run.sawCrLf() && patterns.missCrLf()) {
        surroundings.say(
            "warning: nothing matched, but lines end in CRLF, and for $ and -x the CR is their last character");
      }
    }
    return run.status();
  }

  private Patterns readPatterns(Arguments<GrepOption> arguments, Selection selection)
      throws UsageException, IOException {
    Patterns patterns = new Patterns(arguments, selection);
    for (String file : arguments.values(GrepOption.PATTERN_FILE)) {
      try (InputStream in =
          file.equals("-") ? surroundings.in() : Files.newInputStream(FileNames.pathOf(file))) {
        for (String warning : patterns.addFile(in)) {
          surroundings.say(file + ": warning: " + warning);
        }
      } catch (IOException e) {
        throw failureOf(file, e);
      }
    }
    return patterns;
  }

  private static FormatReaders readers(Arguments<GrepOption> arguments)
      throws UsageException, IOException {
    // One processor is left for the search.
    int threads =
        Math.max(1, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors() - 1));
    LzfaReadOptions options = LzfaReadOptions.defaults().withThreads(threads);
    Long limit = arguments.parse(GrepOption.MEMLIMIT, Sizes::parseMemoryLimit);
    return FormatReaders.of(
        limit == null ? options : options.withMemoryLimit(limit),
        DictionaryFile.read(arguments.value(GrepOption.DICTIONARY), false));
  }

  private static IOException failureOf(String file, IOException cause) {
    return new IOException(file + ": " + Failures.explain(cause), cause);
  }

  private int print(String text) {
    out.write(text.getBytes(UTF_8));
    out.flush();
    return SELECTED;
  }
}
