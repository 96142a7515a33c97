package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.NO_TARGET;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.pages.PageCodec;
import io.lzfa.bench.pages.Pages;
import io.lzfa.bench.pages.Program;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.PageJob.Library;
import io.lzfa.bench.timing.Timer;
import io.lzfa.bench.timing.Times;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.Records;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;

/** One program on the drop-in and on the native library, in turns, on the pages that hosts have. */
final class PageSpeed {
  static final String WRITING = "Writing, MB/s";
  static final String READING = "Reading, MB/s";

  /**
   * More than the inner caches hold or a branch predictor learns, and little enough to be quick.
   */
  private static final int SAMPLE_BYTES = 2 << 20;

  private static final int TYPICAL_PIECE = 64 << 10;
  private static final String NOTE =
      "The drop-in over the native library, on one thread. Air is aircompressor over the same. A"
          + " context is kept, except with streams. Every reader reads the native frames.";

  private final Bench bench;
  private final Plan plan;
  private final Timer timer;
  private final Entrants.Opener opener = new Entrants.Opener();

  PageSpeed(Bench bench) throws IOException {
    this.bench = bench;
    plan = bench.plan;
    // No host collects garbage between its pages, and a collection would shrink the heap.
    timer = new Timer(plan.timing, false);
  }

  private List<byte[]> pieces(Corpus corpus, int size) throws IOException {
    Corpus some = corpus.sample(plan.mostFiles(Integer.MAX_VALUE), Long.MAX_VALUE);
    return Pages.cut(some, size, plan.bytesPerFile(SAMPLE_BYTES / some.files().size()));
  }

  void measure(List<Corpus> corpora, Corpus records) throws IOException {
    try (opener) {
      List<Entrants> fields = new ArrayList<>();
      for (PageJob job : PageJob.ALL) {
        fields.add(opener.open(job));
      }
      warmUp(fields, corpora);
      fields.removeIf(field -> !plan.includes(field.job().library().format, field.job().level()));
      for (Corpus corpus : corpora) {
        for (Entrants field : fields) {
          bySize(field, corpus);
        }
      }
      if (fields.stream().anyMatch(field -> field.job().equals(PageJob.USUAL))) {
        twoThreads(corpora.get(0));
        withDictionaries(records);
      }
      fields.removeIf(field -> field.job().library() != Library.ZSTD);
      unusualData(fields, corpora.get(0));
    }
  }

  /** Every job runs on every size, whichever were asked for, as they may in a host. */
  private void warmUp(List<Entrants> fields, List<Corpus> corpora) throws IOException {
    bench.step("warming up on pages");
    for (Corpus corpus : corpora) {
      meetRareCases(fields, corpus);
    }
    Corpus corpus = corpora.get(0);
    List<IORunnable> passes = new ArrayList<>();
    for (Entrants field : fields) {
      for (int size : field.job().sizes()) {
        int length = (int) Math.min(corpus.size(), Math.max(size, Bench.WARM_UP_BYTES));
        Corpus blend = new Corpus("", List.of(CorpusFile.of("", corpus.blend(length))));
        passes.addAll(passes(field, Pages.cut(blend, size, length)));
      }
    }
    timer.warmUp(List.<IORunnable>of(() -> runAll(passes)), IORunnable::run);
  }

  /** A branch that is first taken in a timed turn would have its method compiled anew in there. */
  private void meetRareCases(List<Entrants> fields, Corpus corpus) throws IOException {
    for (Entrants field : fields.stream().filter(f -> !f.job().isSlow()).toList()) {
      for (int size : field.job().sizes()) {
        runAll(passes(field, pieces(corpus, size)));
      }
    }
  }

  private static void runAll(List<IORunnable> passes) throws IOException {
    for (IORunnable pass : passes) {
      pass.run();
    }
  }

  /** A pass of each writer and reader. A slow native writer has nothing to gain from any. */
  private static List<IORunnable> passes(Entrants field, List<byte[]> pieces) throws IOException {
    Pages pages = PageRace.pagesOf(field.job(), pieces);
    Pages.Frames frames = pages.new Frames();
    frames.write(field.peer());
    Pages.Frames scratch = pages.new Frames();
    List<IORunnable> passes = new ArrayList<>();
    for (PageCodec writer : field.job().isSlow() ? List.of(field.ours()) : field.writers()) {
      passes.add(() -> scratch.write(writer));
    }
    field.readers().forEach(reader -> passes.add(frames.readBy(reader)::run));
    return passes;
  }

  private void bySize(Entrants field, Corpus corpus) throws IOException {
    PageJob job = field.job();
    String library = job.library().artifact;
    String name = plan.limit == null ? corpus.name() : plan.cut(corpus).name();
    bench.step("pages of " + name + " beside " + library + ": " + job.name());
    Sheet ratios =
        bench.add(
            Sheet.of("Beside " + library, name, NOTE, "Job", Sheet.PIECE)
                .as(Sheet.Shape.BY_SIZE, "Writing", "Reading"));
    String note = "Zstandard at level 3 with a kept context, and Snappy's raw blocks.";
    Sheet speeds =
        bench.add(
            Sheet.of("Page speed", name, note, "Library", Sheet.PIECE)
                .as(Sheet.Shape.BY_SIZE, WRITING, READING));
    for (int size : job.sizes()) {
      List<byte[]> pieces = pieces(corpus, size);
      PageRace race = new PageRace(timer, field, pieces);
      Sheet.Row row = ratios.row(job.name(), Numbers.size(size));
      race.judge(row, job.boundsOn(corpus.name()));
      if (job.equals(PageJob.THOROUGH_SNAPPY)) {
        row.add("Writing, over our gzip 6", TIMES, overGzip(field.ours(), pieces), 1);
      }
      if (job.hasDefaultLevel() && job.way() == Program.Way.KEPT) {
        race.speeds(speeds.row("lzfa for " + library, Numbers.size(size)), field.ours());
        race.speeds(speeds.row(library, Numbers.size(size)), field.peer());
      }
    }
  }

  private double overGzip(PageCodec ours, List<byte[]> pieces) throws IOException {
    Codec gzip = Family.LZFA_GZIP.level(6);
    byte[] sample = Arrays.copyOf(pieces.get(0), Math.min(pieces.get(0).length, TYPICAL_PIECE));
    timer.warmUp(List.of(gzip), codec -> codec.encode(sample));
    List<Times<Boolean>> parts = new ArrayList<>();
    for (byte[] piece : pieces) {
      Pages.Frames frames = new Pages(List.of(piece), false).new Frames();
      parts.add(
          timer.time(
              List.of(true, false),
              slow -> true,
              isOurs -> {
                if (isOurs) {
                  frames.write(ours);
                } else {
                  gzip.encode(piece);
                }
              }));
    }
    return Times.sum(parts).speedOver(true, false);
  }

  private void withDictionaries(Corpus corpus) throws IOException {
    bench.step("records with a dictionary");
    String note = "zstd-jni trains 64 KiB on the odd lines of a file, and both take the even ones.";
    Sheet sheet = bench.add(Sheet.of("Records with a dictionary", corpus.name(), note, "File"));
    for (CorpusFile file : corpus.files()) {
      Records records = Records.of(file);
      Entrants field =
          opener.open(PageJob.DICTIONARY, Dictionaries.trainWithLibrary(file.name(), records));
      timer.warmUp(passes(field, records.heldOut()), IORunnable::run);
      new PageRace(timer, field, records.heldOut())
          .judge(sheet.row(file.name()), field.job().bounds());
    }
  }

  private void twoThreads(Corpus corpus) throws IOException {
    bench.step("pages on two threads");
    String note = "The work of two threads with a context each over that of one: level 3, 64 KiB.";
    Sheet sheet = bench.add(Sheet.of("Pages on two threads", corpus.name(), note, "Library"));
    Pages pages = new Pages(pieces(corpus, TYPICAL_PIECE), false);
    List<Entrants> two = List.of(opener.open(PageJob.USUAL), opener.open(PageJob.USUAL));
    for (boolean ours : List.of(true, false)) {
      List<IORunnable> writing = new ArrayList<>();
      List<IORunnable> reading = new ArrayList<>();
      for (Entrants field : two) {
        PageCodec codec = ours ? field.ours() : field.peer();
        Pages.Frames frames = pages.new Frames();
        frames.write(codec);
        writing.add(() -> frames.write(codec));
        reading.add(frames.readBy(codec)::run);
      }
      double least = ours ? 1.9 : NO_TARGET;
      sheet
          .row(ours ? "The drop-in" : "zstd-jni")
          .add("Writing", TIMES, gainOfTwo(writing, 2), least)
          .add("Reading", TIMES, gainOfTwo(reading, 8), least);
    }
  }

  /** Each thread goes several laps, so that waking it is a small part of a turn. */
  private double gainOfTwo(List<IORunnable> passes, int laps) throws IOException {
    try (Parallel threads = new Parallel(2)) {
      IOConsumer<Integer> turn =
          count ->
              threads.map(
                  passes.subList(0, count),
                  pass -> {
                    runAll(Collections.nCopies(laps, pass));
                    return pass;
                  });
      // A JIT compiler that is still at work would take the second core.
      timer.warmUp(List.of(1), turn);
      return 2 * timer.time(List.of(1, 2), turn).speedOver(2, 1);
    }
  }

  private void unusualData(List<Entrants> fields, Corpus corpus) throws IOException {
    bench.step("pages of noise and of long runs");
    String note = "The drop-in's speed over its own on a blend of the corpus, in pieces of 64 KiB.";
    Sheet sheet = bench.add(Sheet.of("Noise and long runs", corpus.name(), note, "Job", "Input"));
    int length = (int) Math.min(SAMPLE_BYTES / 4, plan.bytesPerFile(SAMPLE_BYTES));
    List<CorpusFile> inputs = new ArrayList<>(List.of(CorpusFile.of("", corpus.blend(length))));
    for (WorstCase kind : List.of(WorstCase.RANDOM, WorstCase.RUNS, WorstCase.ZEROS)) {
      inputs.add(CorpusFile.of(kind.label(), kind.generate(length)));
    }
    for (Entrants field : fields.stream().filter(f -> f.job().way() == Program.Way.KEPT).toList()) {
      List<IORunnable> writing = new ArrayList<>();
      List<IORunnable> reading = new ArrayList<>();
      for (CorpusFile input : inputs) {
        Pages pages =
            new Pages(Pages.cut(new Corpus("", List.of(input)), TYPICAL_PIECE, length), false);
        Pages.Frames ours = pages.new Frames();
        ours.write(field.ours());
        ours.readBy(field.peer()).verified(input.name());
        writing.add(() -> ours.write(field.ours()));
        Pages.Frames theirs = pages.new Frames();
        theirs.write(field.peer());
        reading.add(theirs.readBy(field.ours()).verified(input.name())::run);
      }
      Times<IORunnable> written = timer.time(writing, IORunnable::run);
      Times<IORunnable> read = timer.time(reading, IORunnable::run);
      for (int i = 1; i < inputs.size(); i++) {
        sheet
            .row(field.job().name(), inputs.get(i).name())
            .add("Writing", TIMES, written.speedOver(writing.get(i), writing.get(0)), 1)
            .add("Reading", TIMES, read.speedOver(reading.get(i), reading.get(0)), 1);
      }
    }
  }
}
