package io.lzfa.bench.timing;

import io.lzfa.bench.result.Amounts;
import java.util.List;
import picocli.CommandLine.Option;

/** How long and how often each thing is timed. */
public final class Timing {
  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "Rounds, of which the median counts (${DEFAULT-VALUE}).")
  int rounds = 5;

  @Option(
      names = "--slow-rounds",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "The same for our levels from 6 and their peers (${DEFAULT-VALUE}).")
  int slowRounds = 1;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description = "A turn repeats its pass for at least this long (${DEFAULT-VALUE}).")
  double turn = 0.005;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description = "No more rounds for what has taken this long on one input (no limit).")
  double patience = Double.POSITIVE_INFINITY;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description =
          "Warm up in spells of this long, until the JIT compiler is idle (${DEFAULT-VALUE}).")
  double warmUp = 0.5;

  public int rounds() {
    return rounds;
  }

  boolean isEnough(List<Double> done, boolean slow) {
    return done.size() >= (slow ? slowRounds : rounds)
        || done.stream().mapToDouble(seconds -> seconds).sum() > patience;
  }
}
