package io.lzfa.bench.timing;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IORunnable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The JMH benchmark of one round: each iteration is the turn of the next pass. It runs in this JVM,
 * since a fork of JMH's has compiler flags of its own and could not share the passes' warm code.
 */
@State(Scope.Benchmark)
public class Turns {
  private static volatile Iterator<IORunnable> waiting = Collections.emptyIterator();

  static {
    // JMH would take its lock anew for each round, and could lose it far into a run.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private IORunnable pass = () -> {};

  @Setup(Level.Iteration)
  public void next() {
    pass = waiting.next();
  }

  @Benchmark
  public void pass() throws IOException {
    pass.run();
  }

  /**
   * Repeats each pass for at least so many seconds, and returns the seconds of one of each.
   *
   * @param between runs before each turn, off the clock
   */
  static synchronized double[] round(List<IORunnable> passes, double seconds, Runnable between)
      throws IOException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(Turns.class.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(passes.size())
            .measurementTime(TimeValue.microseconds(Math.round(seconds * 1e6)))
            // Or JMH would run an untimed pass before and after each iteration.
            .syncIterations(false)
            .timeout(TimeValue.days(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    waiting = passes.stream().peek(unused -> between.run()).iterator();
    try {
      return new Runner(options)
          .runSingle().getBenchmarkResults().stream()
              .flatMap(trial -> trial.getIterationResults().stream())
              .mapToDouble(turn -> turn.getPrimaryResult().getScore())
              .toArray();
    } catch (RunnerException e) {
      Throwable cause = rootCause(e);
      if (cause instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new IOException("a timed pass failed: " + cause, e);
    } finally {
      waiting = Collections.emptyIterator();
    }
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
