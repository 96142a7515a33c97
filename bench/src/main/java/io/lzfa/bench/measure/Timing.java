package io.lzfa.bench.measure;

import picocli.CommandLine.Option;

/** How long and how often each thing is timed. */
final class Timing {
  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Amounts.Count.class,
      description = "Rounds, of which the median counts (${DEFAULT-VALUE}).")
  int rounds = 3;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description = "A round repeats its pass for at least this long (${DEFAULT-VALUE}).")
  double round = 0.03;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description =
          "An encoder or finder gets no more rounds once its passes have taken this long"
              + " (${DEFAULT-VALUE}).")
  double patience = 0.2;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      converter = Amounts.Seconds.class,
      description =
          "Warm up in spells of this long, until the JIT compiler is idle (${DEFAULT-VALUE}).")
  double warmUp = 0.2;

  @Option(names = "--fork", description = "Run each round in a JVM of its own. Slow.")
  boolean fork;
}
