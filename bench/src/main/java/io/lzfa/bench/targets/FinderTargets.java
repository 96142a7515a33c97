package io.lzfa.bench.targets;

import io.lzfa.bench.measure.FindBenchmark;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.corpus.Corpus;
import io.lzfa.match.FinderKind;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import java.io.IOException;
import java.util.List;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.lz.LZEncoder;

/** The automaton alone, beside the suffix tray and the binary tree of xz-java. */
final class FinderTargets {
  private static final int BT4_NICE_LENGTH = 64;
  private static final int BT4_MAX_LENGTH = 273;
  private static final int BT4_MIN_WINDOW = 4 << 10;
  private static final int WARM_UP_BYTES = 256 << 10;
  private static final int WARM_UP_WINDOW = 32 << 10;

  /** Enough for all finders to slide a small window many times. */
  private static final int LEAST_BYTES = 3_200_000;

  private enum Rival {
    AUTOMATON,
    TRAY,
    BT4;

    long listAll(byte[] text, int window) {
      if (this == BT4) {
        return listAllWithBt4(text, window);
      }
      MatchFinder finder = FindBenchmark.create(FinderKind.valueOf(name()), window);
      return FindBenchmark.listAll(finder, text, new Matches(MatchFinder.MAX_LENGTH_CAP));
    }
  }

  private FinderTargets() {}

  static void checkWindow(int window) {
    FinderKind.TRAY.checkWindow(window);
    if (window < BT4_MIN_WINDOW) {
      throw new IllegalArgumentException("BT4 needs a window of at least 4K");
    }
  }

  static Scorecard measure(TargetPlan plan, Stopwatch stopwatch, Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "The finder alone",
            "Each lists the matches at every position of a blend of %s; medians of %s rounds."
                .formatted(corpus.name(), plan.rounds));
    List<Rival> rivals = List.of(Rival.values());
    byte[] small = corpus.blend(WARM_UP_BYTES);
    stopwatch.warmUp(rivals, rival -> rival.listAll(small, WARM_UP_WINDOW));
    Table speeds = card.table("MB/s", 2, List.of("Window", "Input", "Automaton", "Tray", "BT4"));
    for (int window : plan.windows) {
      // Enough to fill the window and then slide it by a little over a half.
      int filling = window + window / 2 + window / 64;
      byte[] text = corpus.blend(Math.max(Math.min(LEAST_BYTES, plan.longBytes), filling));
      Stopwatch.Times<Rival> times = stopwatch.time(rivals, rival -> rival.listAll(text, window));
      String input = Figures.size(window) + " window";
      double ours = times.of(Rival.AUTOMATON);
      double bound = window == 8 << 20 ? 2.5 : window == 32 << 10 ? 0.8 : Scorecard.NO_TARGET;
      card.atLeast(input, "automaton to BT4, speed", times.of(Rival.BT4) / ours, bound);
      card.atLeast(input, "automaton to tray, speed", times.of(Rival.TRAY) / ours, 1);
      speeds.row(Figures.size(window), Figures.size(text.length));
      rivals.forEach(rival -> speeds.cell(Figures.speed(text.length, times.of(rival))));
    }
    return card;
  }

  private static long listAllWithBt4(byte[] text, int window) {
    LZEncoder finder =
        LZEncoder.getInstance(
            window,
            0,
            0,
            BT4_NICE_LENGTH,
            BT4_MAX_LENGTH,
            LZEncoder.MF_BT4,
            0,
            ArrayCache.getDummyCache());
    long found = 0;
    for (int filled = 0; filled < text.length; ) {
      filled += finder.fillWindow(text, filled, text.length - filled);
      if (filled == text.length) {
        finder.setFinishing();
      }
      while (finder.hasEnoughData(0)) {
        found += finder.getMatches().count;
      }
    }
    return found;
  }
}
