package io.lzfa.bench.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;

/** One benchmark of one codec on one input, and the rounds measured so far. */
final class Job {
  final Class<? extends Workload> benchmark;
  final Trial trial;
  private final List<RunResult> rounds = new ArrayList<>();

  Job(Class<? extends Workload> benchmark, Trial trial) {
    this.benchmark = benchmark;
    this.trial = trial;
  }

  String describe() {
    String verb = benchmark.getSimpleName().replace("Benchmark", "");
    return (verb + " " + trial.codec().toParameter().replaceFirst(" threads 1\\b", ""))
            .toLowerCase(Locale.ROOT)
        + ", "
        + trial.input().name();
  }

  void add(RunResult round) {
    rounds.add(round);
  }

  /** The time of a pass in the median round, or in the faster of the two middle ones. */
  double seconds() {
    return rounds.stream()
        .mapToDouble(round -> round.getPrimaryResult().getScore())
        .sorted()
        .toArray()[(rounds.size() - 1) / 2];
  }

  /** A counter that the benchmark reported in its last round. */
  long counter(String name) {
    RunResult last = rounds.get(rounds.size() - 1);
    return Math.round(Objects.requireNonNull(last.getSecondaryResults().get(name)).getScore());
  }
}
