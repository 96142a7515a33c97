package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.targets.TargetPlan.Section;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;

/** Warms the JVM up, and then measures the sections of a plan in their order. */
public final class TargetRun {
  /** Long enough to slide Deflate's window, and short enough for the slowest level. */
  private static final int WARM_UP_BYTES = 256 << 10;

  /** Is told how a run goes. */
  public interface Observer {
    /** Step {@code number} of {@code count}, from 1, begins. */
    void stepStarts(int number, int count, String title);

    /** Says what is being timed now. */
    void activity(String text);

    void finished(Scorecard card) throws IOException;
  }

  private record Step(String title, IORunnable work) {}

  private final TargetPlan plan;
  private final Observer observer;
  private final Stopwatch stopwatch;
  private final List<Step> steps = new ArrayList<>();

  private TargetRun(TargetPlan plan, Observer observer) {
    this.plan = plan;
    this.observer = observer;
    stopwatch = new Stopwatch(plan);
  }

  /** Measures on the corpora, and on the lines of {@code records}. */
  public static void measure(
      TargetPlan plan, List<Corpus> corpora, Corpus records, Observer observer) throws IOException {
    TargetRun run = new TargetRun(plan, observer);
    List<Section> untimed = List.of(Section.MEMORY, Section.CLIFFS, Section.RESTORE);
    if (!untimed.containsAll(plan.sections) && plan.warmUpSeconds > 0) {
      run.steps.add(new Step("warming up", run::warmUp));
    }
    for (Section section : new LinkedHashSet<>(plan.sections)) {
      run.addSteps(section, corpora, records);
    }
    for (int i = 0; i < run.steps.size(); i++) {
      observer.stepStarts(i + 1, run.steps.size(), run.steps.get(i).title());
      run.steps.get(i).work().run();
    }
  }

  private void addSteps(Section section, List<Corpus> corpora, Corpus records) {
    switch (section) {
      case LEVELS -> {
        LevelTargets levels = new LevelTargets(plan, stopwatch, observer::activity);
        corpora.forEach(corpus -> add("levels on " + corpus.name(), () -> levels.measure(corpus)));
      }
      case THREADS -> add(section, () -> ResourceTargets.threads(plan, stopwatch, corpora.get(0)));
      case WORST_CASES -> add(section, () -> WorstCaseTargets.speeds(plan, stopwatch, corpora));
      case MEMORY -> add(section, () -> ResourceTargets.memory(plan, corpora.get(0)));
      case MESSAGES -> add(section, () -> new MessageTargets(plan, stopwatch).measure(records));
      case CLIFFS -> add(section, () -> WorstCaseTargets.cliffs(plan));
      case DICTIONARIES -> add(section, () -> DictionaryTargets.measure(stopwatch, records));
      case FINDER -> add(section, () -> FinderTargets.measure(plan, stopwatch, corpora.get(0)));
      case RESTORE -> {
        Restoration restoration = new Restoration(plan);
        List<Corpus> all = new ArrayList<>(corpora);
        all.add(0, WorstCaseTargets.corpus(plan.worstBytes));
        all.forEach(corpus -> add("restore " + corpus.name(), () -> restoration.check(corpus)));
      }
    }
  }

  private void add(Object title, IOSupplier<Scorecard> section) {
    steps.add(new Step(title.toString(), () -> observer.finished(section.get())));
  }

  /**
   * The JIT compiles a call site for the types that it has seen, so all four formats run here,
   * whichever were asked for, as they may in a user's program. Native peers need no warming.
   */
  private void warmUp() throws IOException {
    Set<Codec> codecs = new LinkedHashSet<>(plan.defaultLevel());
    Set<Side> sides = new LinkedHashSet<>();
    for (Family family : Family.OURS) {
      codecs.addAll(List.of(family.level(2), family.level(6)));
    }
    if (plan.sections.contains(Section.LEVELS)) {
      for (Target target : Target.chosenBy(plan)) {
        codecs.addAll(List.of(target.ours().writer(), target.peer().writer()));
        if (target.measure() == Target.Measure.DECODING) {
          sides.addAll(List.of(target.ours(), target.peer()));
        }
      }
    }
    byte[] text = BuiltInCorpus.load().blend(WARM_UP_BYTES);
    List<IORunnable> passes = new ArrayList<>();
    for (Codec codec : codecs) {
      if (codec.family().isJava()) {
        passes.add(() -> codec.encode(text));
      }
    }
    byte[] buffer = new byte[Codec.BUFFER_SIZE];
    for (Side side : sides) {
      byte[] compressed = side.writer().encode(text);
      passes.add(() -> side.reader().drain(compressed, buffer));
    }
    stopwatch.warmUp(passes, IORunnable::run);
  }
}
