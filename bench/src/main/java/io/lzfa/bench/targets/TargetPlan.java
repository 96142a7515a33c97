package io.lzfa.bench.targets;

import io.lzfa.LzfaOptions;
import io.lzfa.bench.measure.Amounts;
import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Family;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which targets to measure and how often, as the command line says. */
public final class TargetPlan {
  /** Our formats. */
  enum Format {
    LZFA(Family.LZFA),
    GZIP(Family.LZFA_GZIP),
    ZSTD(Family.LZFA_ZSTD),
    BROTLI(Family.LZFA_BROTLI);

    final Family family;

    Format(Family family) {
      this.family = family;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The parts of a run. */
  enum Section {
    LEVELS,
    THREADS,
    WORST_CASES,
    MEMORY,
    MESSAGES,
    CLIFFS,
    DICTIONARIES,
    FINDER,
    RESTORE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = "--targets",
      paramLabel = "NAME",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Section> sections = List.of();

  @Option(
      names = "--formats",
      paramLabel = "NAME",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES} (all).")
  List<Format> formats = List.of(Format.values());

  @Option(
      names = "--levels",
      paramLabel = "N",
      split = ",",
      converter = Amounts.Count.class,
      description = "Only these levels of ours (all; for threads, worst-cases and memory, 6).")
  List<Integer> levels = List.of();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "Rounds, of which the median counts (${DEFAULT-VALUE}).")
  int rounds = 3;

  @Option(
      names = "--slow-rounds",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description =
          "The same for our levels from 6 and their peers on the corpora (${DEFAULT-VALUE}).")
  int slowRounds = 1;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description = "A round repeats its pass for at least this long (${DEFAULT-VALUE}).")
  double roundSeconds = 0.01;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description =
          "Each codec's share of a spell of warming up; spells go on until the JIT compiler is"
              + " idle (${DEFAULT-VALUE}).")
  double warmUpSeconds = 0.1;

  @Option(
      names = "--zopfli-limit",
      paramLabel = "SIZE",
      converter = Amounts.Bytes.class,
      description = "Compare with zopfli on only this much of each file (all of it).")
  int zopfliLimit = Integer.MAX_VALUE;

  @Option(
      names = "--long-bytes",
      paramLabel = "SIZE",
      defaultValue = "20MB",
      converter = Amounts.Bytes.class,
      description = "The input of threads and memory, from the first corpus (${DEFAULT-VALUE}).")
  int longBytes;

  @Option(
      names = "--worst-bytes",
      paramLabel = "SIZE",
      defaultValue = "2MB",
      converter = Amounts.Bytes.class,
      description =
          "The length of each worst case; cliffs have a tenth as many lines (${DEFAULT-VALUE}).")
  int worstBytes;

  @Option(
      names = "--windows",
      paramLabel = "SIZE",
      split = ",",
      defaultValue = "32K,512K,8M",
      converter = Amounts.Bytes.class,
      description = "Windows of the finder (${DEFAULT-VALUE}).")
  List<Integer> windows = List.of();

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description = "The library of release 1.0.0, as a peer for messages and restore.")
  @Nullable Path baseline;

  public boolean needsCorpora() {
    List<Section> without = List.of(Section.MESSAGES, Section.CLIFFS, Section.DICTIONARIES);
    return !without.containsAll(sections);
  }

  public boolean needsRecords() {
    return sections.contains(Section.MESSAGES) || sections.contains(Section.DICTIONARIES);
  }

  /** Throws {@link IllegalArgumentException} now for what would fail far into the run. */
  public void check() {
    levels.forEach(LzfaOptions::level);
    windows.forEach(FinderTargets::checkWindow);
    if (baseline != null && !Files.isRegularFile(baseline)) {
      throw new IllegalArgumentException("--baseline: " + baseline + " is no file");
    }
  }

  boolean includes(Codec ours) {
    return formats.stream().anyMatch(format -> format.family == ours.family())
        && (levels.isEmpty() || levels.contains(ours.level()));
  }

  /** The chosen formats at the chosen levels, or else at every level. */
  List<Codec> everyLevel() {
    return Family.OURS.stream()
        .flatMap(family -> IntStream.rangeClosed(1, 9).mapToObj(family::level))
        .filter(this::includes)
        .toList();
  }

  /** The chosen formats at the chosen levels, or else at the default level. */
  List<Codec> defaultLevel() {
    return everyLevel().stream()
        .filter(codec -> !levels.isEmpty() || codec.level() == LzfaOptions.DEFAULT_LEVEL)
        .toList();
  }

  int roundsOf(Codec codec) {
    return codec.isSlow() ? slowRounds : rounds;
  }
}
