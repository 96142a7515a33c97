package io.lzfa.bench.suite;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOptions.Finder;
import io.lzfa.bench.codec.Build;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Amounts;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.timing.Timing;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to measure, as the command line says. The defaults make the quick run. */
public final class Plan {
  /** Above this window the canonical automaton and the trist take minutes, and gigabytes. */
  private static final int QUICK_WINDOW = 1 << 20;

  @Parameters(
      paramLabel = "CORPUS|FOLDER",
      description = "Corpora, or folders, zips or files of your own (each suite's own).")
  List<String> corpora = List.of();

  @Option(
      names = {"-s", "--suites", "--sections", "--targets"},
      paramLabel = "NAME",
      split = ",",
      defaultValue = "codecs,finders,threads,worst-cases,scaling,memory",
      description = "Any of ${COMPLETION-CANDIDATES} (${DEFAULT-VALUE}).")
  List<Suite> suites = List.of();

  @Option(
      names = "--formats",
      paramLabel = "NAME",
      split = ",",
      description = "Only these formats: lzfa, gzip, zstd, brotli, snappy (all).")
  List<String> formats = List.of();

  @Option(
      names = "--levels",
      paramLabel = "N",
      split = ",",
      converter = Amounts.Count.class,
      description =
          "Only these levels; for pages they are the drop-ins' (all; for threads and worst-cases, 6).")
  List<Integer> levels = List.of();

  @Option(
      names = "--codecs",
      paramLabel = "NAME",
      split = ",",
      description = "These, such as lzfa-zstd-6 and xz-6, instead of each format and its peers.")
  List<String> codecs = List.of();

  @Option(
      names = "--limit",
      paramLabel = "SIZE",
      converter = Amounts.Bytes.class,
      description = "Use this much of each file (all; less in codecs, baseline and of pages).")
  @Nullable Integer limit;

  @Option(
      names = "--files",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "Use this many files, spread over the corpus (codecs 20; else all).")
  @Nullable Integer files;

  @Option(
      names = {"-w", "--whole"},
      description = "Lift the defaults of --limit, --files and --finders.")
  boolean whole;

  @Option(
      names = "--zopfli-limit",
      paramLabel = "SIZE",
      converter = Amounts.Bytes.class,
      description = "In levels, compare with zopfli on only this much of each file.")
  int zopfliLimit = Integer.MAX_VALUE;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description = "Another build of lzfa-codec, for baseline, messages and restore.")
  @Nullable Path baseline;

  @Option(
      names = "--calls",
      paramLabel = "NAME",
      split = ",",
      description = "How baseline calls both builds: stream, once (both).")
  List<Build.Call> calls = List.of(Build.Call.values());

  @Option(
      names = "--records",
      paramLabel = "CORPUS|FOLDER",
      description = "Files with a short message on each line (${DEFAULT-VALUE}).")
  String records = "records";

  @Option(
      names = "--finders",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of automaton, canonical, tray, trist, hash (all; but above a window of 1M"
              + " not canonical or trist).")
  List<Finder> finders = List.of();

  @Option(
      names = "--windows",
      paramLabel = "SIZE",
      split = ",",
      defaultValue = "32K,512K,8M",
      converter = Amounts.Bytes.class,
      description = "Windows of the finders (${DEFAULT-VALUE}).")
  List<Integer> windows = List.of();

  @Option(
      names = "--finder-bytes",
      paramLabel = "SIZE",
      defaultValue = "1.5M",
      converter = Amounts.Bytes.class,
      description = "The finders' input; it grows to one and a half windows (${DEFAULT-VALUE}).")
  int finderBytes;

  @Option(
      names = "--threads",
      paramLabel = "N",
      split = ",",
      defaultValue = "1,2",
      converter = Amounts.Count.class,
      description = "Thread counts to compare (${DEFAULT-VALUE}).")
  List<Integer> threads = List.of();

  @Option(
      names = {"--long-bytes", "--thread-bytes"},
      paramLabel = "SIZE",
      split = ",",
      defaultValue = "20MB",
      converter = Amounts.Bytes.class,
      description =
          "Inputs of threads, seekable and memory, from the first corpus (${DEFAULT-VALUE}).")
  List<Integer> longBytes = List.of();

  @Option(
      names = "--worst-bytes",
      paramLabel = "SIZE",
      defaultValue = "2MB",
      converter = Amounts.Bytes.class,
      description = "Each worst case; cliffs have a tenth as many lines (${DEFAULT-VALUE}).")
  int worstBytes;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The corpus file to compare them with (dickens, or the built-in text).")
  @Nullable String reference;

  @Option(
      names = "--scaling-bytes",
      paramLabel = "SIZE",
      defaultValue = "50KB",
      converter = Amounts.Bytes.class,
      description = "Each finder gets this much of a worst case, then tenfold (${DEFAULT-VALUE}).")
  int scalingBytes;

  @Option(
      names = "--scaling-window",
      paramLabel = "SIZE",
      defaultValue = "4K",
      converter = Amounts.Bytes.class,
      description = "The window for that (${DEFAULT-VALUE}).")
  int scalingWindow;

  @Mixin public final Timing timing = new Timing();

  /** The corpora that were asked for by name. */
  public List<String> corpora() {
    return corpora;
  }

  boolean includes(String format) {
    return formats.isEmpty() || formats.stream().anyMatch(format::equalsIgnoreCase);
  }

  boolean includes(String format, int level) {
    return includes(format) && (levels.isEmpty() || levels.contains(level));
  }

  boolean includes(Codec ours) {
    return includes(ours.family().format(), ours.level());
  }

  List<Family> ourFormats() {
    return Family.OURS.stream().filter(family -> includes(family.format())).toList();
  }

  /** A format at the chosen levels, or else at every level. */
  List<Codec> everyLevel(Family format) {
    return format.levels().stream().filter(this::includes).toList();
  }

  /** The chosen formats at the chosen levels, or else at the default level. */
  List<Codec> defaultLevel() {
    return ourFormats().stream()
        .flatMap(format -> everyLevel(format).stream())
        .filter(codec -> !levels.isEmpty() || codec.level() == LzfaOptions.DEFAULT_LEVEL)
        .toList();
  }

  int mostFiles(int usual) {
    return files != null ? files : whole ? Integer.MAX_VALUE : usual;
  }

  long bytesPerFile(long usual) {
    return limit != null ? limit : whole ? Long.MAX_VALUE : usual;
  }

  Corpus cut(Corpus corpus) {
    return cut(corpus, Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  /** What is to be used of a corpus, under a name that says so. */
  Corpus cut(Corpus corpus, int usualFiles, long usualBytes) {
    int most = mostFiles(usualFiles);
    Corpus some = corpus.sample(most, Long.MAX_VALUE);
    String name = corpus.name() + (most < corpus.files().size() ? ", " + most + " files" : "");
    return shortened(new Corpus(name, some.files()), bytesPerFile(usualBytes));
  }

  static Corpus shortened(Corpus corpus, long bytesPerFile) {
    Corpus cut = corpus.sample(Integer.MAX_VALUE, bytesPerFile);
    return cut.size() == corpus.size()
        ? corpus
        : new Corpus(corpus.name() + ", cut to " + Numbers.size(bytesPerFile), cut.files());
  }

  List<Finder> finders(int window) {
    if (!finders.isEmpty()) {
      return finders.stream().distinct().toList();
    }
    return whole || window <= QUICK_WINDOW
        ? List.of(Finder.values())
        : List.of(Finder.AUTOMATON, Finder.TRAY, Finder.HASH);
  }

  /** Enough to fill the window and then slide it by a little over a half. */
  long finderBytes(int window) {
    return Math.max(finderBytes, window * 3L / 2 + window / 64);
  }

  /** Throws {@link IllegalArgumentException} now for what would fail far into the run. */
  public void check() {
    codecs.forEach(Codec::named);
    List<String> known = Family.OURS.stream().map(Family::format).toList();
    for (String format : formats) {
      require(known.contains(format.toLowerCase(Locale.ROOT)), "--formats takes " + known);
    }
    if (List.of(Suite.PAGES, Suite.PAGE_SIZES).containsAll(suites)) {
      levels.forEach(level -> Codec.named("zstd-" + level));
    } else {
      levels.forEach(LzfaOptions::level);
    }
    threads.forEach(count -> Codec.DEFAULT.withThreads(count).options());
    finders(scalingWindow).forEach(finder -> FinderPass.checkWindow(finder, scalingWindow));
    for (int window : windows) {
      finders(window).forEach(finder -> FinderPass.checkWindow(finder, window));
      checkFits("--windows", finderBytes(window));
    }
    checkFits("--scaling-bytes", 10L * scalingBytes);
    require(baseline != null || !suites.contains(Suite.BASELINE), "baseline needs --baseline JAR");
    require(baseline == null || Files.isRegularFile(baseline), baseline + " is no file");
  }

  private static void checkFits(String option, long inputBytes) {
    require(inputBytes <= CorpusFile.MAX_READ, option + " asks for an input of more than 1G");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
