package io.lzfa.bench.report;

import io.lzfa.bench.report.Chart.Point;
import io.lzfa.bench.report.Chart.Series;
import io.lzfa.bench.result.Amounts;
import io.lzfa.bench.result.Figure;
import io.lzfa.bench.result.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes a chart of one column of a sheet. */
final class Pictures {
  /** Values that lie within this factor of each other get a linear axis. */
  private static final double NARROW = 12;

  private Pictures() {}

  /** There is none where the column has nothing to show. */
  static Optional<Chart> of(Sheet sheet, String column, String title) {
    List<Figure> figures =
        sheet.figures().stream().filter(f -> f.column().equals(column) && f.value() > 0).toList();
    if (figures.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range = figures.stream().mapToDouble(Figure::value).summaryStatistics();
    Figure.Unit unit = figures.get(0).unit();
    String label = unit == Figure.Unit.TIMES ? column + ", times as fast" : column;
    Axis values =
        range.getMax() > NARROW * range.getMin()
            ? Axis.logarithmic(label, range)
            : Axis.linear(label, range, unit != Figure.Unit.SIZE);
    return Optional.of(
        switch (sheet.shape()) {
          case AGAINST_SIZE -> againstSize(sheet, figures, title, Axis.logarithmic(column, range));
          case BY_SIZE -> bySize(sheet, figures, title, values);
          default -> byName(sheet, figures, title, values);
        });
  }

  private static Chart againstSize(Sheet sheet, List<Figure> speeds, String title, Axis x) {
    Function<Figure, String> family = speed -> speed.row().get(0).replaceFirst("-\\d+$", "");
    List<Series> series =
        series(
            sheet,
            speeds,
            family,
            speed -> {
              String level = speed.row().get(0).replaceFirst("^.*?(-(\\d+))?$", "$2");
              return new Point(speed.value(), share(sheet, speed), level);
            },
            // A line through a peer's few levels would claim figures for those between.
            Pictures::isOurs);
    Axis y = Axis.linear(Sheet.SHARE, Chart.range(series, Point::y), false);
    return new Chart(title + ": best at lower right", x, y, series);
  }

  private static double share(Sheet sheet, Figure speed) {
    return sheet.figures().stream()
        .filter(f -> f.row().equals(speed.row()) && f.column().equals(Sheet.SHARE))
        .mapToDouble(Figure::value)
        .sum();
  }

  private static Chart bySize(Sheet sheet, List<Figure> figures, String title, Axis y) {
    Function<Figure, Integer> size = figure -> new Amounts.Bytes().convert(figure.row().get(1));
    List<Figure> rising = figures.stream().sorted(Comparator.comparing(size)).toList();
    List<Series> series =
        series(
            sheet,
            rising,
            Pictures::firstKey,
            f -> new Point(size.apply(f), f.value(), ""),
            name -> true);
    Axis x = Axis.sizes(sheet.keys().get(1), rising.stream().map(size).distinct().toList());
    return new Chart(title, x, y, series);
  }

  private static Chart byName(Sheet sheet, List<Figure> figures, String title, Axis x) {
    List<String> names = figures.stream().map(figure -> figure.row().get(1)).distinct().toList();
    Function<Figure, Point> point = f -> new Point(f.value(), names.indexOf(f.row().get(1)), "");
    return new Chart(
        title,
        x,
        Axis.names(names),
        series(sheet, figures, Pictures::firstKey, point, name -> false));
  }

  /** A series has the same style in every picture of its sheet. */
  private static List<Series> series(
      Sheet sheet,
      List<Figure> figures,
      Function<Figure, String> name,
      Function<Figure, Point> point,
      Predicate<String> joined) {
    List<String> names = sheet.figures().stream().map(name).distinct().toList();
    List<Series> series = new ArrayList<>();
    for (int style = 0; style < names.size(); style++) {
      String one = names.get(style);
      List<Point> points =
          figures.stream().filter(f -> name.apply(f).equals(one)).map(point).toList();
      if (!points.isEmpty()) {
        boolean peer = !isOurs(one) && names.stream().anyMatch(Pictures::isOurs);
        series.add(new Series(one, style, joined.test(one), peer, points));
      }
    }
    return series;
  }

  private static String firstKey(Figure figure) {
    return figure.row().get(0);
  }

  private static boolean isOurs(String name) {
    return name.startsWith("lzfa");
  }
}
