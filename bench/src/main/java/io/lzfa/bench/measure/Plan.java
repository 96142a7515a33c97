package io.lzfa.bench.measure;

import io.lzfa.LzfaOptions.Finder;
import io.lzfa.corpus.CorpusFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to measure, as the command line says. The defaults make the quick run. */
public final class Plan {
  private static final int QUICK_LIMIT = 256 << 10;
  private static final int QUICK_FILES = 20;

  /** Above this window the canonical automaton and the trist take minutes, and gigabytes. */
  private static final int QUICK_WINDOW = 1 << 20;

  /** The parts of a run. */
  enum Section {
    CODECS,
    FINDERS,
    THREADS,
    WORST_CASES,
    SCALING,
    MEMORY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = {"-s", "--sections"},
      paramLabel = "NAME",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES} (all).")
  List<Section> sections = List.of(Section.values());

  /** Codecs that the report compares stand side by side, so that they are timed close together. */
  @Option(
      names = "--codecs",
      paramLabel = "NAME",
      split = ",",
      defaultValue =
          "aircompressor,zstd-3,gzip-6,lzfa-1,lzfa-2,lzfa-3,xz-1,xz-3,lzfa-4,lzfa-5,lzfa-6,xz-6,"
              + "lzfa-9,lzfa-8,lzfa-7,bzip2-9,zstd-19",
      description =
          "In the order of timing (lzfa-1 to lzfa-9, gzip-6, xz-1, xz-3, xz-6, bzip2-9,"
              + " aircompressor, zstd-3, zstd-19). There are also lzfa-gzip-N,"
              + " lzfa-zstd-N, lzfa-brotli-N, brotli-N, libdeflate-N and zopfli.")
  List<String> codecNames = List.of();

  @Option(
      names = "--limit",
      paramLabel = "SIZE",
      converter = Amounts.Bytes.class,
      description = "Give the codecs this much of each file (256K).")
  @Nullable Integer limit;

  @Option(
      names = "--files",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "Use this many files, spread over the corpus (20).")
  @Nullable Integer files;

  @Option(
      names = {"-w", "--whole"},
      description = "Lift the quick defaults of --limit, --files and --finders.")
  boolean whole;

  @Option(
      names = "--finders",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of automaton, canonical, tray, trist, hash (all; but above a window of 1M"
              + " not canonical or trist).")
  @Nullable List<Finder> finders;

  @Option(
      names = "--windows",
      paramLabel = "SIZE",
      split = ",",
      defaultValue = "32K,256K,8M",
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
      names = "--thread-bytes",
      paramLabel = "SIZE",
      split = ",",
      defaultValue = "10MB",
      converter = Amounts.Bytes.class,
      description = "Inputs to compare them on (${DEFAULT-VALUE}).")
  List<Integer> threadBytes = List.of();

  @Option(
      names = "--worst-bytes",
      paramLabel = "SIZE",
      defaultValue = "1MB",
      converter = Amounts.Bytes.class,
      description = "Each worst case for the default level (${DEFAULT-VALUE}).")
  int worstBytes;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The corpus file to compare them with (the built-in text).")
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

  @Mixin Timing timing = new Timing();

  List<Codec> codecs() {
    return codecNames.stream()
        .map(Codec::named)
        .distinct()
        .filter(codec -> absentTools().stream().noneMatch(tool -> tool == codec.family().tool()))
        .toList();
  }

  /** The commands that were asked for and are not installed. */
  public Set<Tool> absentTools() {
    return codecNames.stream()
        .flatMap(name -> Stream.ofNullable(Codec.named(name).family().tool()))
        .filter(tool -> !tool.isInstalled())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  long bytesPerFile() {
    return limit != null ? limit : whole ? Long.MAX_VALUE : QUICK_LIMIT;
  }

  int maxFiles() {
    return files != null ? files : whole ? Integer.MAX_VALUE : QUICK_FILES;
  }

  List<Finder> finders(int window) {
    if (finders != null) {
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
    codecNames.forEach(Codec::named);
    threads.forEach(count -> Codec.DEFAULT.withThreads(count).lzfaOptions());
    checkWindow(scalingWindow);
    windows.forEach(this::checkWindow);
    windows.forEach(window -> checkFits("--windows", finderBytes(window)));
    checkFits("--worst-bytes", 2L * worstBytes);
    checkFits("--scaling-bytes", 10L * scalingBytes);
  }

  private void checkWindow(int window) {
    for (Finder finder : finders(window)) {
      Codec.DEFAULT.withWindow(finder, window).lzfaOptions();
      FindBenchmark.kindOf(finder).checkWindow(window);
    }
  }

  private static void checkFits(String option, long inputBytes) {
    if (inputBytes > CorpusFile.MAX_READ) {
      throw new IllegalArgumentException(option + " asks for an input of more than 1G");
    }
  }
}
