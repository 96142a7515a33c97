package io.lzfa.bench.suite;

import io.lzfa.bench.codec.Family;
import io.lzfa.bench.codec.Tool;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.Timer;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/** Runs the suites of a plan, and gives them their inputs, their timer and a place for figures. */
public final class Bench {
  /** Long enough to slide Deflate's window, and short enough for the slowest level. */
  static final int WARM_UP_BYTES = 256 << 10;

  private static final List<String> QUICK = List.of(BuiltInCorpus.NAME);
  private static final List<String> FILES = List.of("silesia-7", "mixed", "web");
  private static final List<String> SMALLER = List.of("mixed", "web");
  private static final List<String> PAGES = List.of("silesia-7", "mixed", "hosts");

  final Plan plan;
  final Timer timer;
  private final Run run;
  private final IOFunction<String, Corpus> loader;
  private final IOConsumer<String> onStep;
  private boolean formatsAreWarm;

  /**
   * @param loader gives the corpus of a name
   * @param onStep hears what begins next; the run is then fit to be saved
   */
  public Bench(Plan plan, Run run, IOFunction<String, Corpus> loader, IOConsumer<String> onStep) {
    this.plan = plan;
    this.run = run;
    this.loader = loader;
    this.onStep = onStep;
    timer = new Timer(plan.timing, true);
  }

  public void measure() throws IOException {
    for (Suite suite : plan.suites.stream().distinct().toList()) {
      switch (suite) {
        case PAGES -> new PageSpeed(this).measure(corpora(PAGES), records());
        case PAGE_SIZES -> onEach(PAGES, corpus -> PageSizes.measure(this, corpus));
        case READERS -> onEach(FILES, corpus -> Readers.measure(this, corpus));
        case LEVELS -> onEach(FILES, corpus -> Levels.measure(this, corpus));
        case BASELINE -> onEach(SMALLER, new Baseline(this)::measure);
        case CODECS -> onEach(QUICK, corpus -> Codecs.measure(this, corpus));
        case FINDERS -> onEach(QUICK, corpus -> new Finders(this).compare(corpus, true));
        case FINDER -> onEach(QUICK, corpus -> new Finders(this).compare(corpus, false));
        case SCALING -> new Finders(this).scale();
        case THREADS -> Resources.threads(this, corpora(QUICK).get(0));
        case SEEKABLE -> SeekableFrames.measure(this, corpora(QUICK).get(0));
        case MEMORY -> Resources.memory(this, corpora(QUICK).get(0));
        case WORST_CASES -> WorstCases.speeds(this, corpora(QUICK));
        case CLIFFS -> WorstCases.cliffs(this);
        case MESSAGES -> new ShortMessages(this, records()).measure();
        case DICTIONARIES -> Dictionaries.measure(this, records());
        case RESTORE -> Restoration.check(this, corpora(FILES));
      }
    }
  }

  private void onEach(List<String> defaults, IOConsumer<Corpus> suite) throws IOException {
    for (Corpus corpus : corpora(defaults)) {
      suite.accept(corpus);
    }
  }

  private List<Corpus> corpora(List<String> defaults) throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    for (String name : plan.corpora.isEmpty() ? defaults : plan.corpora) {
      corpora.add(load(name));
    }
    return corpora;
  }

  private Corpus records() throws IOException {
    return load(plan.records);
  }

  private Corpus load(String name) throws IOException {
    Corpus corpus = loader.apply(name).sample(Integer.MAX_VALUE, Long.MAX_VALUE);
    if (corpus.size() == 0) {
      throw new IOException(corpus.name() + ": holds no data");
    }
    return corpus;
  }

  void step(String title) throws IOException {
    onStep.accept(title);
  }

  Sheet add(Sheet sheet) {
    run.sheets().add(sheet);
    return sheet;
  }

  void omit(String why) {
    run.omissions().add(why);
  }

  /** Whether a command that may be needed is there. If not, the report says so. */
  boolean has(@Nullable Tool tool) {
    if (tool != null && !tool.isInstalled()) {
      omit(tool.absence());
      return false;
    }
    return true;
  }

  /**
   * The JIT compiles a call site for the types that it has seen, so all our formats run once,
   * whichever were asked for, as they may in a user's program.
   */
  void warmUpFormats() throws IOException {
    if (!formatsAreWarm) {
      formatsAreWarm = true;
      step("warming up");
      byte[] text = BuiltInCorpus.load().blend(WARM_UP_BYTES);
      timer.warmUp(
          Family.OURS.stream()
              .flatMap(format -> List.of(format.level(2), format.level(6)).stream())
              .toList(),
          codec -> codec.encode(text));
    }
  }
}
