package io.lzfa.bench.report;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Run.RoundTrip;
import io.lzfa.bench.result.Run.Scaling;
import io.lzfa.bench.result.Run.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Whether any input makes the default level slow, or a finder worse than linear. */
final class WorstCaseSections {
  private WorstCaseSections() {}

  static void speeds(Outline outline, List<Run> runs) {
    List<RoundTrip> trips = runs.get(runs.size() - 1).worstCases();
    RoundTrip reference = trips.get(0);
    String versus = "To " + reference.file();
    Table table =
        new Table(
            "Speed and size",
            1,
            List.of("Input", "Bytes", "Size", "Of input", "Encode MB/s", versus, "Decode MB/s"));
    List<Chart.Point> points = new ArrayList<>();
    for (RoundTrip trip : trips) {
      double ratio =
          trip.bytes() / trip.encodeSeconds() / (reference.bytes() / reference.encodeSeconds());
      table.row(
          trip.file(),
          Figures.count(trip.bytes()),
          Figures.count(trip.compressedBytes()),
          Figures.percent(trip.compressedBytes(), trip.bytes(), 4),
          Figures.speed(trip.bytes(), trip.encodeSeconds()),
          Figures.times(ratio),
          Figures.speed(trip.bytes(), trip.decodeSeconds()));
      points.add(new Chart.Point(ratio, points.size(), Figures.times(ratio)));
    }
    List<Chart.Series> series = List.of(new Chart.Series(reference.codec(), 0, false, points));
    Axis x =
        Axis.logarithmic(
            "Times as fast as " + reference.file(), Chart.range(series, Chart.Point::x));
    Axis y = Axis.names(trips.stream().map(RoundTrip::file).toList());
    outline.section("Worst cases");
    outline.note(
        reference.codec()
            + " on generated inputs, beside a real text. The repeated block is the random input"
            + " twice.");
    outline.figure("worst-cases", new Chart("Encoding speed", x, y, series));
    outline.add(table);
  }

  /** What runs must agree on to share a scaling section. */
  static Object scalingSetUp(Run run) {
    Search small = run.scaling().get(0).small();
    return List.of(small.window(), small.bytes());
  }

  static void scaling(Outline outline, List<Run> runs) {
    Map<List<String>, List<Scaling>> cells =
        Outline.latest(runs, Run::scaling, row -> List.of(row.worstCase(), row.small().finder()));
    List<Scaling> rows = cells.values().stream().map(same -> same.get(0)).toList();
    Search small = rows.get(0).small();
    outline.section("Finders on ten times as much");
    outline.note(
        "Each finder alone, with a window of "
            + Figures.size(small.window())
            + ", on "
            + Figures.size(small.bytes())
            + " of each worst case and on "
            + Figures.size(rows.get(0).tenfold().bytes())
            + ". Linear time is 10×.");
    scalingChart(outline, rows);
    outline.add(matrix("Times as long", rows, row -> Figures.times(growth(row))));
    outline.add(
        matrix(
            "MB/s on the larger input",
            rows,
            row -> Figures.speed(row.tenfold().bytes(), row.tenfold().seconds())));
    List<Scaling> deleting = rows.stream().filter(row -> row.small().deleteWork() != null).toList();
    if (!deleting.isEmpty()) {
      outline.add(
          matrix(
              "Work for each L-DELETE on the larger input",
              deleting,
              row -> Figures.rounded(FinderSection.workPerDelete(row.tenfold()))));
    }
  }

  private static void scalingChart(Outline outline, List<Scaling> rows) {
    List<String> cases = cases(rows);
    List<Chart.Series> series = new ArrayList<>();
    for (String finder : finders(rows)) {
      List<Chart.Point> points =
          rows.stream()
              .filter(row -> row.small().finder().equals(finder))
              .map(row -> new Chart.Point(growth(row), cases.indexOf(row.worstCase()), ""))
              .toList();
      series.add(new Chart.Series(finder, FinderSection.FINDERS.indexOf(finder), false, points));
    }
    Axis x = Axis.linear("Times as long", Chart.range(series, Chart.Point::x));
    outline.figure(
        "scaling", new Chart("Time for ten times the input", x, Axis.names(cases), series));
  }

  private static Table matrix(String title, List<Scaling> rows, Function<Scaling, String> figure) {
    List<String> finders = finders(rows);
    Table table = Table.matrix(title, "Worst case", finders);
    for (String worstCase : cases(rows)) {
      table.row(worstCase);
      for (String finder : finders) {
        table.cell(
            rows.stream()
                .filter(r -> r.worstCase().equals(worstCase) && r.small().finder().equals(finder))
                .map(figure)
                .findFirst()
                .orElse(Figures.NONE));
      }
    }
    return table;
  }

  private static List<String> cases(List<Scaling> rows) {
    return rows.stream().map(Scaling::worstCase).distinct().toList();
  }

  private static List<String> finders(List<Scaling> rows) {
    return FinderSection.FINDERS.stream()
        .filter(finder -> rows.stream().anyMatch(row -> row.small().finder().equals(finder)))
        .toList();
  }

  private static double growth(Scaling row) {
    return row.tenfold().seconds() / row.small().seconds();
  }
}
