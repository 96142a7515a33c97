package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.codec.Build;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Contender;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Every level of every format beside the same level of another build. */
final class Baseline {
  static final String ABSENCE = "No --baseline was given, so the other build is left out.";
  static final double LEAST_SPEED = 0.97;

  private static final double MOST_SIZE = 1.002;
  private static final int QUICK_LIMIT = 256 << 10;

  private final Bench bench;
  private final Build current = Build.current();
  private final Build other;

  Baseline(Bench bench) throws IOException {
    this.bench = bench;
    other = Build.of(Objects.requireNonNull(bench.plan.baseline));
  }

  void measure(Corpus corpus) throws IOException {
    Corpus used = bench.plan.cut(corpus, Integer.MAX_VALUE, QUICK_LIMIT);
    for (Family format : bench.plan.ourFormats()) {
      if (!other.writes(format)) {
        bench.omit("The baseline does not write " + format.format() + ", which is left out.");
        continue;
      }
      for (Build.Call call : bench.plan.calls) {
        measure(used, format, call);
      }
    }
  }

  private void measure(Corpus corpus, Family format, Build.Call call) throws IOException {
    String called = call.name().toLowerCase(Locale.ROOT);
    bench.step("baseline of " + format.format() + ", " + called + ", on " + corpus.name());
    List<Codec> levels = bench.plan.everyLevel(format);
    List<Contender> pairs = new ArrayList<>();
    for (Codec codec : levels) {
      pairs.addAll(List.of(current.level(codec, call), other.level(codec, call)));
    }
    boolean reads = other.reads(format);
    List<Reading> readings = reads ? pairs.stream().map(Reading::of).toList() : List.of();
    Tally tally = new Tally(bench.timer, pairs, readings).measure(corpus);

    String note = "This build over the baseline; each file on its own. Each reads its own output.";
    Sheet sheet = bench.add(Sheet.of("Beside the baseline", corpus.name(), note, "Level", "Call"));
    for (int i = 0; i < levels.size(); i++) {
      Contender ours = pairs.get(2 * i);
      Contender old = pairs.get(2 * i + 1);
      Sheet.Row row =
          sheet
              .row(levels.get(i).name(), called)
              .speed("MB/s", corpus.size(), tally.writing().seconds(ours))
              .add("Size", SIZE, tally.sizeOver(ours, old), MOST_SIZE)
              .add("Writing", TIMES, tally.writing().speedOver(ours, old), LEAST_SPEED);
      if (reads) {
        double ratio = tally.reading().speedOver(Reading.of(ours), Reading.of(old));
        row.add("Reading", TIMES, ratio, LEAST_SPEED);
      }
    }
  }
}
