package io.lzfa.bench;

import io.lzfa.bench.measure.Plan;
import io.lzfa.bench.measure.Schedule;
import io.lzfa.bench.report.Report;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.RunFiles;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lzfa-bench} command. */
@Command(
    name = "lzfa-bench",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Compares lzfa's levels with other codecs, and its match finders with each other. Verifies"
          + " every round trip. The defaults, in brackets, take a few minutes.",
      ""
    },
    footer = {"", "A SIZE in K, M or G counts in 1024s, and one in KB, MB or GB in 1000s."})
public final class Main implements Callable<Integer> {
  @Mixin private final CorpusChoice corpusChoice = new CorpusChoice();
  @Mixin private final Plan plan = new Plan();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where the JSON, HTML, Markdown and SVG go (${DEFAULT-VALUE}).")
  Path output = Path.of("lzfa-report");

  @Option(
      names = "--render",
      arity = "1..*",
      paramLabel = "JSON",
      description = "Measure nothing, and make one report from these saved runs.")
  List<Path> saved = List.of();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final List<String> arguments;
  private final PrintWriter out;
  private final PrintWriter err;

  private Main(List<String> arguments, PrintWriter out, PrintWriter err) {
    this.arguments = arguments;
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    CommandLine console = new CommandLine(CommandLine.Model.CommandSpec.create());
    System.exit(run(console.getOut(), console.getErr(), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main(List.of(arguments), out, err);
    int status =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setUsageHelpLongOptionsMaxWidth(36)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> main.refuseUsage(e))
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  @Override
  public Integer call() {
    try {
      corpusChoice.check();
      plan.check();
      if (!saved.isEmpty() && corpusChoice.isGiven()) {
        throw new IllegalArgumentException("--render takes saved runs, and no corpus");
      }
    } catch (IllegalArgumentException e) {
      return refuseUsage(e);
    }
    try {
      Report report = new Report(saved.isEmpty() ? List.of(measure()) : readSaved());
      out.print(report.text());
      out.println("Report: " + report.write(Files.createDirectories(output)));
      return ExitCode.OK;
    } catch (IOException e) {
      return fail(explain(e));
    } catch (OutOfMemoryError e) {
      return fail("out of memory; use smaller inputs, or set LZFA_JAVA_OPTS=-Xmx...");
    }
  }

  private List<Run> readSaved() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path file : saved) {
      runs.add(RunFiles.read(file));
    }
    return runs;
  }

  private Run measure() throws IOException {
    Corpus corpus = corpusChoice.load(err);
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Run run =
        Run.start(
            new Run.Context(
                started, commandLine(), corpus.name(), Machine.hardware(), Machine.software()));
    Path json =
        Files.createDirectories(output).resolve("run-" + started.replaceAll("[-:]", "") + ".json");
    Progress progress = new Progress(err);
    try {
      Schedule.measure(plan, corpus, run, new Observer(progress, run, json));
    } finally {
      progress.erase();
    }
    err.println(progress.elapsed() + "  done; every round trip was verified. Results: " + json);
    return run;
  }

  /** Saves after each step, so that a run that is stopped can still be rendered. */
  private record Observer(Progress progress, Run run, Path json) implements Schedule.Observer {
    @Override
    public void stepStarts(int number, int count, String title) {
      progress.step(number, count, title);
    }

    @Override
    public void activity(String text) {
      progress.activity(text);
    }

    @Override
    public void stepEnds() throws IOException {
      RunFiles.write(run, json);
    }
  }

  private String commandLine() {
    return arguments.stream()
        .map(word -> word.matches("[\\w./,=:-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .map(word -> " " + word)
        .collect(Collectors.joining("", "bin/lzfa-bench", ""));
  }

  /** These exceptions say only the file's name. */
  private static String explain(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (e instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + ": not a folder";
    }
    return String.valueOf(e.getMessage());
  }

  private int refuseUsage(Exception e) {
    fail(e.getMessage() + " (see --help)");
    return ExitCode.USAGE;
  }

  private int fail(String message) {
    err.println("lzfa-bench: " + message.replaceAll("\\p{Cc}", "?"));
    return ExitCode.SOFTWARE;
  }
}
