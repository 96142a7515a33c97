package io.lzfa.bench;

import io.lzfa.bench.report.Report;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.RunFiles;
import io.lzfa.bench.suite.Bench;
import io.lzfa.bench.suite.Plan;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lzfa-bench} command. */
@Command(
    name = "lzfa-bench",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Measures lzfa beside its peers, and prints each figure beside its target. A missed target is"
          + " no error; a failed round trip is. The defaults, in brackets, take a few minutes.",
      ""
    },
    footer = {
      "",
      "The corpora are " + CorpusSource.NAMES + ".",
      "A SIZE in K, M or G counts in 1024s, and one in KB, MB or GB in 1000s."
    })
public final class Main implements Callable<Integer> {
  @Mixin private final Plan plan = new Plan();
  @Mixin private final CorpusSource source = new CorpusSource();

  @Option(names = Forks.OPTION, description = "Run each round in a JVM of its own.")
  boolean fork;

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
  private final Instant started = Instant.now();

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    CommandLine console = new CommandLine(CommandLine.Model.CommandSpec.create());
    System.exit(run(console.getOut(), console.getErr(), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(List.of(arguments), out, err);
    int status =
        new CommandLine(new Main(console))
            .setOut(out)
            .setErr(err)
            .setUsageHelpLongOptionsMaxWidth(36)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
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
      plan.corpora().forEach(source::check);
      plan.check();
      if (!saved.isEmpty() && !plan.corpora().isEmpty()) {
        throw new IllegalArgumentException("--render takes saved runs, and no corpus");
      }
    } catch (IllegalArgumentException e) {
      return console.refuseUsage(e);
    }
    return console.attempt(
        () -> {
          List<Run> runs = new ArrayList<>();
          for (Path file : saved.isEmpty() ? measure() : saved) {
            runs.add(RunFiles.read(file));
          }
          Report report = new Report(runs);
          console.out().print(report.text());
          console.out().println("Report: " + report.write(Files.createDirectories(output)));
        });
  }

  /** Returns the files of the runs. */
  private List<Path> measure() throws IOException {
    if (fork) {
      return Forks.run(console.arguments(), plan.timing.rounds(), output);
    }
    String time = started.truncatedTo(ChronoUnit.SECONDS).toString();
    Run.Context context =
        new Run.Context(
            time,
            console.commandLine(),
            Machine.hardware(),
            Runtime.version().feature(),
            Machine.software());
    Run run = new Run(context, new ArrayList<>(), new ArrayList<>());
    Path json =
        output.resolve(
            "run-" + time.replaceAll("[-:]", "") + Forks.ending(ProcessHandle.current()));
    new Bench(plan, run, name -> source.load(name, console.err()), step -> save(run, json, step))
        .measure();
    save(run, json, "done; every round trip was verified. Results: " + json);
    return List.of(json);
  }

  /** Saves before each step, so that a run that is stopped can still be rendered. */
  private void save(Run run, Path json, String next) throws IOException {
    Files.createDirectories(output);
    RunFiles.write(run, json);
    Duration time = Duration.between(started, Instant.now());
    String text = next.replaceAll("\\p{Cc}", "?");
    console.err().printf("%d:%02d  %s%n", time.toMinutes(), time.toSecondsPart(), text).flush();
  }
}
