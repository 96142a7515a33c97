package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.NO_TARGET;
import static io.lzfa.bench.result.Figure.Unit.NUMBER;
import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.LzfaOptions.Finder;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.Times;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IORunnable;

/** The match finders side by side: by window, and on ten times as much of each worst case. */
final class Finders {
  private static final int WARM_UP_WINDOW = 32 << 10;
  private static final int BT4_LEAST_WINDOW = 4 << 10;
  private static final String FINDING = "Finding, MB/s";
  private static final String HELD = "Heap for each byte of window";
  private static final String WORK = "Work for each L-DELETE";
  private static final String WRITING = "Writing, MB/s";
  private static final String SMALLEST = "Size to the smallest";
  private static final String GROWTH = "Times as long";

  private final Bench bench;
  private final Plan plan;

  Finders(Bench bench) {
    this.bench = bench;
    plan = bench.plan;
  }

  /** Unless {@code all}, only the automaton and the tray run, and write nothing. */
  void compare(Corpus corpus, boolean all) throws IOException {
    List<Finder> two = List.of(Finder.AUTOMATON, Finder.TRAY);
    warmUp(all ? plan.finders(WARM_UP_WINDOW) : two, corpus);
    String note =
        "Finding is the finder alone, listing the matches at every position of a blend of the"
            + " corpus. Writing and size are lzfa 6 with that finder. The tray and the trist slide"
            + " a few windows at a time, so an input of under six windows flatters them.";
    Sheet sheet =
        bench.add(
            Sheet.of("Finders", corpus.name(), note, "Finder", "Window")
                .as(Sheet.Shape.BY_SIZE, FINDING, HELD, WORK, WRITING, SMALLEST));
    Sheet race = bench.add(Sheet.of("The automaton's speed", corpus.name(), "", "Window"));
    for (int window : plan.windows) {
      bench.step("finders on " + corpus.name() + ", window of " + Numbers.size(window));
      byte[] text = corpus.blend((int) plan.finderBytes(window));
      List<Finder> kinds = all ? plan.finders(window) : two;
      find(sheet, race, searches(kinds, window, text), window);
      if (all) {
        write(sheet, kinds, window, text);
      }
    }
  }

  private static List<FinderPass> searches(List<Finder> kinds, int window, byte[] text) {
    return kinds.stream().map(kind -> new FinderPass(kind, window, text)).toList();
  }

  private void warmUp(List<Finder> kinds, Corpus corpus) throws IOException {
    byte[] text = corpus.blend(Bench.WARM_UP_BYTES / 2);
    List<IORunnable> passes = new ArrayList<>(searches(kinds, WARM_UP_WINDOW, text));
    passes.add(() -> FinderPass.withBt4(text, WARM_UP_WINDOW));
    bench.timer.warmUp(passes, IORunnable::run);
  }

  private void find(Sheet sheet, Sheet race, List<FinderPass> searches, int window)
      throws IOException {
    byte[] text = searches.get(0).text;
    IORunnable bt4 = () -> FinderPass.withBt4(text, Math.max(window, BT4_LEAST_WINDOW));
    List<IORunnable> passes = new ArrayList<>(searches);
    passes.add(bt4);
    Times<IORunnable> times =
        bench.timer.time(
            passes, pass -> pass instanceof FinderPass s && s.isSlow(), IORunnable::run);

    String size = Numbers.size(window);
    for (FinderPass search : searches) {
      sheet
          .row(search.name(), size)
          .speed(FINDING, text.length, times.seconds(search))
          .add(HELD, NUMBER, (double) search.heldBytes() / window)
          .add("Allocated, MiB", NUMBER, search.allocatedBytes() / Resources.MIB)
          .add(WORK, NUMBER, search.workPerDelete());
    }
    sheet.row("xz-java BT4", size).speed(FINDING, text.length, times.seconds(bt4));
    for (FinderPass ours : searches.stream().filter(s -> s.kind == Finder.AUTOMATON).toList()) {
      double bound = window == 8 << 20 ? 2.5 : window == 32 << 10 ? 0.8 : NO_TARGET;
      Sheet.Row row = race.row(size).add("Input, windows", NUMBER, (double) text.length / window);
      searches.stream()
          .filter(search -> search.kind == Finder.TRAY)
          .forEach(tray -> row.add("Over the tray's", TIMES, times.speedOver(ours, tray), 1));
      row.add("Over BT4's", TIMES, times.speedOver(ours, bt4), bound);
    }
  }

  private void write(Sheet sheet, List<Finder> kinds, int window, byte[] text) throws IOException {
    List<Codec> codecs = kinds.stream().map(k -> Codec.DEFAULT.withWindow(k, window)).toList();
    Corpus one = new Corpus("blend", List.of(CorpusFile.of("the blend", text)));
    Tally tally = new Tally(bench.timer, codecs, List.of()).measure(one);
    double smallest = codecs.stream().mapToLong(tally::size).min().orElseThrow();
    for (int i = 0; i < codecs.size(); i++) {
      sheet
          .row(FinderPass.nameOf(kinds.get(i)), Numbers.size(window))
          .speed(WRITING, text.length, tally.writing().seconds(codecs.get(i)))
          .add(SMALLEST, SIZE, tally.size(codecs.get(i)) / smallest);
    }
  }

  void scale() throws IOException {
    int window = plan.scalingWindow;
    bench.step("finders on ten times as much");
    warmUp(plan.finders(window), BuiltInCorpus.load());
    String input = Numbers.size(plan.scalingBytes) + " with a window of " + Numbers.size(window);
    String note =
        "Each finder alone. Linear time is 10. The other columns are of the larger input.";
    Sheet sheet =
        bench.add(
            Sheet.of("Ten times the input", input, note, "Finder", "Worst case")
                .as(Sheet.Shape.BY_NAME, GROWTH));
    for (Finder kind : plan.finders(window)) {
      for (WorstCase worst : WorstCase.values()) {
        FinderPass small = new FinderPass(kind, window, worst.generate(plan.scalingBytes));
        FinderPass large = new FinderPass(kind, window, worst.generate(10 * plan.scalingBytes));
        Times<FinderPass> times =
            bench.timer.time(List.of(small, large), FinderPass::isSlow, FinderPass::run);
        sheet
            .row(small.name(), worst.label())
            .add(GROWTH, NUMBER, times.speedOver(small, large))
            .speed(FINDING, large.text.length, times.seconds(large))
            .add(WORK, NUMBER, large.workPerDelete());
      }
    }
  }
}
