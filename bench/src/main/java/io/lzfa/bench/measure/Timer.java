package io.lzfa.bench.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs jobs on JMH in rounds: one iteration of each, then the next of each. A machine whose speed
 * drifts so treats all the jobs of a comparison alike.
 */
final class Timer {
  static {
    // JMH would take its lock anew for each iteration, and could lose it far into a run.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private final Timing timing;
  private final Path warmUpFile;
  private final Consumer<String> activity;
  private final Set<String> warm = new HashSet<>();

  Timer(Timing timing, Path warmUpFile, Consumer<String> activity) {
    this.timing = timing;
    this.warmUpFile = warmUpFile;
    this.activity = activity;
  }

  /** Times the benchmark on each trial, and returns the jobs in the same order. */
  List<Job> time(Class<? extends Workload> benchmark, List<Trial> trials) throws IOException {
    List<Job> jobs = trials.stream().map(trial -> new Job(benchmark, trial)).toList();
    for (int round = 0; round < timing.rounds; round++) {
      for (Job job : jobs) {
        if (round == 0 || deservesMore(job, round)) {
          activity.accept(job.describe());
          job.add(iterate(job));
        }
      }
    }
    return jobs;
  }

  private boolean deservesMore(Job job, int roundsDone) {
    return job.benchmark == DecodeBenchmark.class || job.seconds() * roundsDone < timing.patience;
  }

  private RunResult iterate(Job job) throws IOException {
    Options options = options(job);
    // No job pays for the garbage of another.
    System.gc();
    try {
      return new Runner(options).runSingle();
    } catch (RunnerException e) {
      throw new IOException(job.describe() + ": " + rootCause(e), e);
    }
  }

  private Options options(Job job) {
    Trial trial = job.trial;
    Codec codec = trial.codec();
    // Another window runs the same code.
    String code = job.benchmark.getName() + codec.name() + codec.finder() + codec.threads();
    boolean cold = warm.add(code) || timing.fork;
    return new OptionsBuilder()
        .include(Pattern.quote(job.benchmark.getName() + "."))
        .param("subject", codec.toParameter())
        .param("plainFile", trial.input().file().toString())
        .param("compressedFile", trial.compressed().toString())
        .param("warmUpFile", warmUpFile.toString())
        .param("warmUpSeconds", Double.toString(cold ? timing.warmUp : 0))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(timing.fork ? 1 : 0)
        .warmupIterations(0)
        .measurementIterations(1)
        .measurementTime(TimeValue.microseconds(Math.round(timing.round * 1e6)))
        // Or JMH would run an untimed pass before and after each iteration.
        .syncIterations(false)
        .timeout(TimeValue.days(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  /** JMH files what a benchmark threw under the suppressed exceptions of a cause. */
  private static Throwable rootCause(Throwable error) {
    if (error.getSuppressed().length > 0) {
      return rootCause(error.getSuppressed()[0]);
    }
    Throwable cause = error.getCause();
    return cause == null ? error : rootCause(cause);
  }
}
