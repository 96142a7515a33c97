package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.COUNT;
import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Holds the levels of our formats to their {@link Target}s. */
final class Levels {
  private Levels() {}

  static void measure(Bench bench, Corpus corpus) throws IOException {
    bench.warmUpFormats();
    Corpus used = bench.plan.cut(corpus);
    for (Family format : bench.plan.ourFormats()) {
      bench.step("levels of " + format.format() + " on " + used.name());
      List<Target> targets =
          Target.ALL.stream()
              .filter(target -> target.ours().family() == format)
              .filter(target -> bench.plan.includes(target.ours()))
              .filter(target -> bench.has(target.peer().family().tool()))
              .toList();
      judge(bench, targets.stream().filter(t -> !hasZopfli(t)).toList(), used, corpus.name());
      Corpus shorter = Plan.shortened(used, bench.plan.zopfliLimit);
      judge(bench, targets.stream().filter(Levels::hasZopfli).toList(), shorter, corpus.name());
    }
  }

  private static boolean hasZopfli(Target target) {
    return target.peer().family() == Family.ZOPFLI;
  }

  private static void judge(Bench bench, List<Target> targets, Corpus corpus, String name)
      throws IOException {
    if (targets.isEmpty()) {
      return;
    }
    Tally tally =
        new Tally(
                bench.timer,
                targets.stream().flatMap(t -> Stream.of(t.ours(), t.peer())).toList(),
                targets.stream().flatMap(t -> readings(t).stream()).toList())
            .measure(corpus);
    String note =
        "Each file on its own, on one thread; ours over the peer's. Both Zstandard readers read"
            + " the peer's frames.";
    Sheet sheet = bench.add(Sheet.of("Levels", corpus.name(), note, "Level", "Peer"));
    for (Target target : targets) {
      Codec ours = target.ours();
      Codec peer = target.peer();
      Sheet.Row row =
          sheet
              .row(ours.name(), peer.name())
              .add("Bytes", COUNT, (double) tally.size(ours))
              .speed("MB/s", corpus.size(), tally.writing().seconds(ours))
              .add("Size", SIZE, tally.sizeOver(ours, peer), target.size().on(name))
              .add("Worst file", SIZE, tally.worstSizeOver(ours, peer), target.worstFile().on(name))
              .add(
                  "Writing",
                  TIMES,
                  tally.writing().speedOver(ours, peer),
                  target.writing().on(name));
      List<Reading> pair = readings(target);
      if (!pair.isEmpty()) {
        double ratio = tally.reading().speedOver(pair.get(0), pair.get(1));
        row.add("Reading", TIMES, ratio, target.reading().on(name));
      }
    }
  }

  /** Ours and the peer's, or none. Within one format, both read what the peer wrote. */
  private static List<Reading> readings(Target target) {
    if (target.reading().equals(Target.NONE)) {
      return List.of();
    }
    Codec writer = target.ours().family() == Family.LZFA ? target.ours() : target.peer();
    return List.of(new Reading(writer, target.ours().decoder()), Reading.of(target.peer()));
  }
}
