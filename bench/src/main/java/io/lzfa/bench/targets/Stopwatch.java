package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Allocation;
import io.lzfa.bench.measure.WarmUp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.apache.commons.io.function.IOConsumer;

/**
 * Times subjects in turns, for a fixed number of rounds. JMH takes longer to start an iteration
 * than most of the thousands of passes here take to run.
 */
final class Stopwatch {
  /** A collection before every short pass would take longer than the passes. */
  private static final long GARBAGE_LIMIT = 64 << 20;

  private final TargetPlan plan;
  private long allocatedAtCollection;

  /** The median seconds of a pass, for each subject. */
  record Times<T>(Map<T, List<Double>> rounds) {
    double of(T subject) {
      double[] sorted =
          Objects.requireNonNull(rounds.get(subject)).stream()
              .mapToDouble(seconds -> seconds)
              .sorted()
              .toArray();
      return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
  }

  Stopwatch(TargetPlan plan) {
    this.plan = plan;
  }

  /** Runs the subjects in turns until the JIT compiler has nothing left to do for any. */
  <T> void warmUp(Collection<T> subjects, IOConsumer<T> pass) throws IOException {
    WarmUp.run(
        plan.warmUpSeconds * subjects.size(),
        () -> {
          for (T subject : subjects) {
            repeat(subject, pass, plan.warmUpSeconds);
          }
        });
  }

  <T> Times<T> time(Collection<T> subjects, IOConsumer<T> pass) throws IOException {
    return time(subjects, unused -> plan.rounds, pass);
  }

  <T> Times<T> time(Collection<T> subjects, ToIntFunction<T> rounds, IOConsumer<T> pass)
      throws IOException {
    Map<T, List<Double>> times = new HashMap<>();
    for (int round = 0; round < subjects.stream().mapToInt(rounds).max().orElse(0); round++) {
      for (T subject : subjects) {
        if (round < rounds.applyAsInt(subject)) {
          collectGarbage();
          double seconds = repeat(subject, pass, plan.roundSeconds);
          times.computeIfAbsent(subject, unused -> new ArrayList<>()).add(seconds);
        }
      }
    }
    return new Times<>(times);
  }

  /** No subject pays for much garbage of another. */
  private void collectGarbage() {
    if (Allocation.soFar() - allocatedAtCollection > GARBAGE_LIMIT) {
      System.gc();
      allocatedAtCollection = Allocation.soFar();
    }
  }

  /** Returns the seconds of one pass. */
  private static <T> double repeat(T subject, IOConsumer<T> pass, double leastSeconds)
      throws IOException {
    long start = System.nanoTime();
    for (int passes = 1; ; passes++) {
      pass.accept(subject);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (seconds >= leastSeconds) {
        return seconds / passes;
      }
    }
  }
}
