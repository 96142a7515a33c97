package io.lzfa.bench.report;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Run.Search;
import io.lzfa.bench.result.Run.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The match finders side by side, window by window. */
final class FinderSection {
  /** In the order of their styles in charts. */
  static final List<String> FINDERS = List.of("automaton", "canonical", "tray", "trist", "hash");

  /** Finders are compared where they had the same window and the same length of input. */
  private record SetUp(int window, long bytes) {
    static SetUp of(Window row) {
      return new SetUp(row.search().window(), row.search().bytes());
    }
  }

  private final Outline outline;
  private final String corpus;
  private final Map<SetUp, List<Window>> comparisons =
      new TreeMap<>(Comparator.comparing(SetUp::window).thenComparing(SetUp::bytes));

  private FinderSection(Outline outline, List<Run> runs) {
    this.outline = outline;
    corpus = runs.get(0).context().corpus();
    comparisons.putAll(Outline.latest(runs, Run::finders, SetUp::of));
  }

  static void add(Outline outline, List<Run> runs) {
    new FinderSection(outline, runs).add();
  }

  /** What L-DELETE visited for each byte that left the window; NaN where there is no such thing. */
  static double workPerDelete(Search search) {
    Long work = search.deleteWork();
    long deleted = search.bytes() - search.window();
    return work == null || deleted <= 0 ? Double.NaN : (double) work / deleted;
  }

  private void add() {
    outline.section("Match finders on " + corpus);
    outline.note(
        "Find: the finder alone, listing the matches at every position. Held: the heap that it"
            + " keeps, in bytes for each byte of window. Encode and size: level 6 with that finder"
            + " and window. The input is a blend of the corpus, and its length is given in windows."
            + " Tray and trist slide a few windows at a time, so an input of under six windows"
            + " flatters their speed and memory.");
    chart("speed", "Finding every match", "MB/s", FinderSection::findSpeed);
    chart("memory", "Memory held", "Bytes for each byte of window", FinderSection::held);
    chart("encode", "Encoding at level 6", "MB/s", FinderSection::encodeSpeed);
    chart(
        "size",
        "Size at level 6",
        range -> Axis.linear("% of the smallest", range),
        row -> 100.0 * row.compressedBytes() / smallestBeside(row));
    chart("delete", "Work of L-DELETE", "Visits for each byte", w -> workPerDelete(w.search()));
    Table table =
        outline.add(
            new Table(
                "By window",
                3,
                "Window",
                "Input",
                "Finder",
                "Find MB/s",
                "Held",
                "Allocated MiB",
                "Work/L-DELETE",
                "Encode MB/s",
                "Size",
                "To smallest"));
    comparisons.values().forEach(rows -> addRows(table, rows));
  }

  private void addRows(Table table, List<Window> rows) {
    long smallest = smallestBeside(rows.get(0));
    for (Window row : rows) {
      Search search = row.search();
      boolean first = row.equals(rows.get(0));
      table
          .row(
              first ? Figures.size(search.window()) : "",
              first ? Figures.times((double) search.bytes() / search.window()) : "",
              search.finder())
          .cell(Figures.rounded(findSpeed(row)), isTop(row, rows, FinderSection::findSpeed))
          .cell(Figures.rounded(held(row)), isTop(row, rows, other -> -held(other)))
          .cell(Figures.mebibytes(search.allocatedBytes()))
          .cell(Figures.rounded(workPerDelete(search)))
          .cell(Figures.rounded(encodeSpeed(row)), isTop(row, rows, FinderSection::encodeSpeed))
          .cell(Figures.count(row.compressedBytes()), row.compressedBytes() == smallest)
          .cell(Figures.sizeRatio(row.compressedBytes(), smallest));
    }
  }

  private static boolean isTop(Window row, List<Window> rows, ToDoubleFunction<Window> score) {
    return rows.stream().mapToDouble(score).allMatch(other -> other <= score.applyAsDouble(row));
  }

  private void chart(String name, String title, String unit, ToDoubleFunction<Window> value) {
    chart(name, title, range -> Axis.logarithmic(unit, range), value);
  }

  private void chart(
      String name,
      String title,
      Function<DoubleSummaryStatistics, Axis> yAxis,
      ToDoubleFunction<Window> value) {
    List<Chart.Series> series = new ArrayList<>();
    for (String finder : FINDERS) {
      // Of a window's inputs the longest comes last, and stays.
      Map<Integer, Chart.Point> points = new TreeMap<>();
      for (Window row : rows()) {
        int window = row.search().window();
        if (row.search().finder().equals(finder) && value.applyAsDouble(row) > 0) {
          points.put(window, new Chart.Point(window, value.applyAsDouble(row), ""));
        }
      }
      if (!points.isEmpty()) {
        int style = FINDERS.indexOf(finder);
        series.add(new Chart.Series(finder, style, true, List.copyOf(points.values())));
      }
    }
    if (!series.isEmpty()) {
      Axis x = Axis.windows(rows().stream().map(row -> row.search().window()).distinct().toList());
      Axis y = yAxis.apply(Chart.range(series, Chart.Point::y));
      outline.figure("finder-" + name + "-" + corpus, new Chart(title, x, y, series));
    }
  }

  private List<Window> rows() {
    return comparisons.values().stream().flatMap(List::stream).toList();
  }

  private long smallestBeside(Window row) {
    List<Window> rivals = comparisons.getOrDefault(SetUp.of(row), List.of(row));
    return rivals.stream().mapToLong(Window::compressedBytes).min().orElseThrow();
  }

  private static double findSpeed(Window row) {
    return Figures.megabytesPerSecond(row.search().bytes(), row.search().seconds());
  }

  private static double encodeSpeed(Window row) {
    return Figures.megabytesPerSecond(row.search().bytes(), row.encodeSeconds());
  }

  private static double held(Window row) {
    return (double) row.search().heldBytes() / row.search().window();
  }
}
