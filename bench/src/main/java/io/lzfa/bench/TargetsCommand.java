package io.lzfa.bench;

import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.targets.TargetPlan;
import io.lzfa.bench.targets.TargetRun;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lzfa-bench --targets}. */
@Command(
    name = "lzfa-bench",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Measures our four formats beside their peers, and prints each target beside its value. A"
          + " missed target is no error; a failed round trip is. Defaults are in brackets.",
      ""
    })
final class TargetsCommand implements Callable<Integer>, TargetRun.Observer {
  @Mixin private final TargetPlan plan = new TargetPlan();

  @Parameters(
      paramLabel = "CORPUS|FOLDER",
      description =
          "Any of " + CorpusSource.NAMES + ", or folders of your own (silesia-7, mixed, web).")
  private List<String> names = List.of("silesia-7", "mixed", "web");

  @Option(
      names = "--records",
      paramLabel = "CORPUS|FOLDER",
      description = "Files with a short message on each line (${DEFAULT-VALUE}).")
  private String records = "records";

  @Mixin private final CorpusSource source = new CorpusSource();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where the Markdown goes (${DEFAULT-VALUE}).")
  private Path output = Path.of("lzfa-report");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Console console;
  private final Progress progress;
  private final String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private int met;
  private int missed;

  TargetsCommand(Console console) {
    this.console = console;
    progress = new Progress(console.err());
  }

  @Override
  public Integer call() {
    try {
      names.forEach(source::check);
      plan.check();
    } catch (IllegalArgumentException e) {
      return console.refuseUsage(e);
    }
    return console.attempt(this::measure);
  }

  private void measure() throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    for (String name : plan.needsCorpora() ? names : List.<String>of()) {
      corpora.add(source.load(name, console.err()));
    }
    Corpus messages =
        plan.needsRecords() ? source.load(records, console.err()) : new Corpus(records, List.of());
    Files.createDirectories(output);
    try {
      String setting = Machine.hardware() + "; " + Machine.software();
      finished(new Scorecard("Run", console.commandLine() + " on " + setting + "."));
      TargetRun.measure(plan, corpora, messages, this);
    } finally {
      progress.erase();
    }
    String totals = "%s  %s targets met, %s missed. Report: %s";
    console.out().println(totals.formatted(progress.elapsed(), met, missed, report()));
  }

  private Path report() {
    return output.resolve("targets-" + started.replaceAll("[-:]", "") + ".md");
  }

  @Override
  public void stepStarts(int number, int count, String title) {
    progress.step(number, count, title);
  }

  @Override
  public void activity(String text) {
    progress.activity(text);
  }

  /** Shows and saves each section at once, so that a run that is stopped has not been in vain. */
  @Override
  public void finished(Scorecard card) throws IOException {
    met += card.met();
    missed += card.missed();
    progress.erase();
    console.out().print(card.text());
    console.out().flush();
    byte[] text = (card.markdown() + "\n").getBytes(StandardCharsets.UTF_8);
    Files.write(report(), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
