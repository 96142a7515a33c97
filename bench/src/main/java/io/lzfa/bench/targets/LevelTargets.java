package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.measure.Tool;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Holds the levels of the four formats to their {@link Target}s on one corpus. */
final class LevelTargets {
  private final TargetPlan plan;
  private final Stopwatch stopwatch;
  private final Consumer<String> activity;

  LevelTargets(TargetPlan plan, Stopwatch stopwatch, Consumer<String> activity) {
    this.plan = plan;
    this.stopwatch = stopwatch;
    this.activity = activity;
  }

  Scorecard measure(Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "Levels on " + corpus.name(),
            ("Each file on its own, on one thread. Each measure is ours over the peer's. Times are"
                    + " medians of %s rounds, and of %s for the slow encoders.")
                .formatted(plan.rounds, plan.slowRounds));
    Corpus whole = corpus.sample(Integer.MAX_VALUE, Long.MAX_VALUE);
    if (whole.size() == 0) {
      throw new IOException(corpus.name() + ": holds no data");
    }
    Corpus cut = whole.sample(Integer.MAX_VALUE, plan.zopfliLimit);
    List<Target> onWhole = new ArrayList<>();
    List<Target> onCut = new ArrayList<>();
    for (Target target : Target.chosenBy(plan)) {
      Family peer = target.peer().writer().family();
      Tool tool = peer.tool();
      if (tool != null && !tool.isInstalled()) {
        card.note(tool.absence() + ".");
      } else {
        (peer == Family.ZOPFLI && cut.size() < whole.size() ? onCut : onWhole).add(target);
      }
    }
    judge(card, onWhole, whole, corpus.name());
    judge(card, onCut, cut, corpus.name() + ", files cut to " + Figures.size(plan.zopfliLimit));
    return card;
  }

  private void judge(Scorecard card, List<Target> targets, Corpus corpus, String input)
      throws IOException {
    if (targets.isEmpty()) {
      return;
    }
    Tally tally = new Tally(plan, stopwatch, targets);
    for (CorpusFile file : corpus.files()) {
      activity.accept(file.name());
      tally.add(file);
    }
    for (Target target : targets) {
      judge(card, target, tally, corpus, input);
    }
    List<String> header = List.of("Codec", "Window", "Bytes", "Encode MB/s", "Decode MB/s");
    Table totals =
        card.table(
            "Totals of " + input + ", " + Figures.count(corpus.size()) + " bytes", 2, header);
    for (Codec codec : tally.writers()) {
      totals.row(
          codec.name(),
          codec.window() == 0 ? "its own" : Figures.size(codec.window()),
          Figures.count(tally.size(codec)),
          Figures.speed(corpus.size(), tally.encodeSeconds(codec)),
          Figures.speed(corpus.size(), tally.decodeSeconds(Side.of(codec))));
    }
  }

  private static void judge(
      Scorecard card, Target target, Tally tally, Corpus corpus, String input) {
    Codec ours = target.ours().writer();
    Codec peer = target.peer().writer();
    String pair = ours.name() + " to " + peer.name();
    double bound = target.bound().on(corpus.name());
    switch (target.measure()) {
      case SIZE ->
          card.atMost(input, pair + ", size", (double) tally.size(ours) / tally.size(peer), bound);
      case LARGEST_FILE -> {
        int worst =
            IntStream.range(0, corpus.files().size())
                .boxed()
                .max(Comparator.comparing(file -> tally.sizeRatio(ours, peer, file)))
                .orElseThrow();
        String what = pair + ", worst file (" + corpus.files().get(worst).name() + ")";
        card.atMost(input, what, tally.sizeRatio(ours, peer, worst), bound);
      }
      case ENCODING -> {
        double ratio = tally.encodeSeconds(peer) / tally.encodeSeconds(ours);
        card.atLeast(input, pair + ", encoding speed", ratio, bound);
      }
      case DECODING -> {
        String readers = target.ours().reader().name() + " to " + target.peer().reader().name();
        String what =
            ours.equals(peer) ? readers + ", reading " + peer.name() : pair + ", decoding speed";
        double ratio = tally.decodeSeconds(target.peer()) / tally.decodeSeconds(target.ours());
        card.atLeast(input, what, ratio, bound);
      }
    }
  }
}
