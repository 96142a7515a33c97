package io.lzfa.bench;

import io.lzfa.bench.measure.Plan;
import io.lzfa.bench.measure.Schedule;
import io.lzfa.bench.measure.Tool;
import io.lzfa.bench.report.Report;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.RunFiles;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
    footer = {
      "",
      "To hold the codecs to their targets, see --targets levels --help.",
      "A SIZE in K, M or G counts in 1024s, and one in KB, MB or GB in 1000s."
    })
public final class Main implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "CORPUS|FOLDER",
      description =
          "One of " + CorpusSource.NAMES + " (builtin); or a folder, zip or file of your own.")
  private @Nullable String choice;

  @Mixin private final CorpusSource source = new CorpusSource();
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

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    CommandLine console = new CommandLine(CommandLine.Model.CommandSpec.create());
    System.exit(run(console.getOut(), console.getErr(), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(List.of(arguments), out, err);
    boolean targets = Stream.of(arguments).anyMatch(word -> word.matches("--targets(=.*)?"));
    int status =
        new CommandLine(targets ? new TargetsCommand(console) : new Main(console))
            .setOut(out)
            .setErr(err)
            .setUsageHelpLongOptionsMaxWidth(36)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> console.refuseUsage(e))
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  @Override
  public Integer call() {
    try {
      source.check(corpusName());
      plan.check();
      if (!saved.isEmpty() && choice != null) {
        throw new IllegalArgumentException("--render takes saved runs, and no corpus");
      }
    } catch (IllegalArgumentException e) {
      return console.refuseUsage(e);
    }
    return console.attempt(
        () -> {
          Report report = new Report(saved.isEmpty() ? List.of(measure()) : readSaved());
          console.out().print(report.text());
          console.out().println("Report: " + report.write(Files.createDirectories(output)));
        });
  }

  private String corpusName() {
    return choice == null ? BuiltInCorpus.NAME : choice;
  }

  private List<Run> readSaved() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path file : saved) {
      runs.add(RunFiles.read(file));
    }
    return runs;
  }

  private Run measure() throws IOException {
    PrintWriter err = console.err();
    Corpus corpus = source.load(corpusName(), err);
    String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    String software = Machine.software();
    for (Tool tool : plan.absentTools()) {
      software += "; " + tool.absence();
    }
    Run run =
        Run.start(
            new Run.Context(
                started, console.commandLine(), corpus.name(), Machine.hardware(), software));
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
}
