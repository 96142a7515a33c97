package io.lzfa.bench.measure;

import io.lzfa.bench.result.Run;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;

/** Cuts a plan into steps, each one whole comparison, and runs them. */
public final class Schedule {
  /** Small enough for the slowest encoder to go round a few times while it warms up. */
  private static final int WARM_UP_BYTES = 128 << 10;

  private static final int SMALL_INPUT = 1024;

  /** Is told how a run goes. */
  public interface Observer {
    /** Step {@code number} of {@code count}, from 1, begins. */
    void stepStarts(int number, int count, String title);

    /** Says what is being timed now. */
    void activity(String text);

    /** The step's results have joined the run. */
    void stepEnds() throws IOException;
  }

  private record Step(String title, IORunnable work) {}

  private final Plan plan;
  private final Corpus corpus;
  private final Run run;
  private final Scratch scratch;
  private final Comparisons compare;
  private final List<Step> steps = new ArrayList<>();

  private Schedule(Plan plan, Corpus corpus, Run run, Scratch scratch, Timer timer) {
    this.plan = plan;
    this.corpus = corpus.sample(plan.maxFiles(), Long.MAX_VALUE);
    this.run = run;
    this.scratch = scratch;
    compare = new Comparisons(timer, scratch);
  }

  /** Measures what the plan asks for, and adds it to {@code run}. */
  public static void measure(Plan plan, Corpus corpus, Run run, Observer observer)
      throws IOException {
    try (Scratch lasting = new Scratch();
        Scratch perStep = new Scratch()) {
      byte[] warmUp = corpus.sample(plan.maxFiles(), Long.MAX_VALUE).blend(WARM_UP_BYTES);
      Path warmUpFile = lasting.input("warm-up", warmUp).file();
      Timer timer = new Timer(plan.timing, warmUpFile, observer::activity);
      List<Step> steps = new Schedule(plan, corpus, run, perStep, timer).steps(corpus);
      for (int i = 0; i < steps.size(); i++) {
        observer.stepStarts(i + 1, steps.size(), steps.get(i).title());
        steps.get(i).work().run();
        perStep.clear();
        observer.stepEnds();
      }
    }
  }

  private List<Step> steps(Corpus unsampled) throws IOException {
    for (Plan.Section section : plan.sections.stream().distinct().toList()) {
      switch (section) {
        case CODECS -> addSteps(section, filesThatFit(), this::codecs);
        case FINDERS -> addSteps(section, plan.windows, this::finders);
        case THREADS -> addSteps(section, plan.threadBytes, this::threads);
        case WORST_CASES -> addSteps(section, List.of(reference(unsampled)), this::worstCases);
        case SCALING -> addSteps(section, List.of(WorstCase.values()), this::scaling);
        case MEMORY -> steps.add(new Step(section.toString(), this::memory));
      }
    }
    return steps;
  }

  private <T> void addSteps(Plan.Section section, List<T> items, IOConsumer<T> work) {
    List<T> distinct = items.stream().distinct().toList();
    for (int i = 0; i < distinct.size(); i++) {
      T item = distinct.get(i);
      steps.add(new Step(section + " " + (i + 1) + "/" + distinct.size(), () -> work.accept(item)));
    }
  }

  private List<CorpusFile> filesThatFit() throws IOException {
    for (CorpusFile file : corpus.files()) {
      if (file.cut(plan.bytesPerFile()).size() > CorpusFile.MAX_READ) {
        throw new IOException(file.name() + ": too large to hold in memory; give a --limit");
      }
    }
    return corpus.files();
  }

  private CorpusFile reference(Corpus unsampled) throws IOException {
    String name = plan.reference;
    if (name == null) {
      return BuiltInCorpus.text();
    }
    return unsampled.files().stream()
        .filter(file -> file.name().equals(name) && file.size() > 0)
        .findFirst()
        .orElseThrow(() -> new IOException(corpus.name() + " has no file " + name + " with data"));
  }

  private void codecs(CorpusFile file) throws IOException {
    var input = scratch.input(file.name(), file.cut(plan.bytesPerFile()).read(), file.size());
    List<Trial> trials = plan.codecs().stream().map(codec -> scratch.trial(codec, input)).toList();
    run.codecs().addAll(compare.roundTrips(trials));
  }

  private void finders(int window) throws IOException {
    Trial.Input input = blend(plan.finderBytes(window));
    run.finders().addAll(compare.finders(plan.finders(window), window, input));
  }

  private void threads(int bytes) throws IOException {
    run.threads().addAll(compare.threads(plan.threads, blend(bytes)));
  }

  private Trial.Input blend(long bytes) throws IOException {
    return scratch.input(corpus.name(), corpus.blend(Math.toIntExact(bytes)));
  }

  private void worstCases(CorpusFile reference) throws IOException {
    List<Trial.Input> inputs = new ArrayList<>();
    inputs.add(scratch.input(reference.name(), reference.read()));
    for (WorstCase kind : WorstCase.values()) {
      // The repeated block is the random case twice, so that their sizes compare.
      int copies = kind == WorstCase.REPEATED_BLOCK ? 2 : 1;
      inputs.add(scratch.input(kind.label(), kind.generate(copies * plan.worstBytes)));
    }
    List<Trial> trials = inputs.stream().map(input -> scratch.trial(Codec.DEFAULT, input)).toList();
    run.worstCases().addAll(compare.roundTrips(trials));
  }

  private void scaling(WorstCase kind) throws IOException {
    run.scaling()
        .addAll(
            compare.scaling(
                plan.finders(plan.scalingWindow), plan.scalingWindow, kind, plan.scalingBytes));
  }

  private void memory() throws IOException {
    byte[] small = BuiltInCorpus.text().cut(SMALL_INPUT).read();
    for (Codec codec : plan.codecs()) {
      if (codec.family() == Family.LZFA) {
        run.memory().add(Comparisons.memory(codec, small));
      }
    }
  }
}
