package io.lzfa.bench.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Series of points on two axes. */
record Chart(String title, Axis x, Axis y, List<Series> series) {
  /** The label is drawn beside the point, and may be empty. */
  record Point(double x, double y, String label) {}

  /**
   * Points that belong together.
   *
   * @param style picks a colour and a marker, so that a series looks the same in every chart
   * @param joined whether a line runs through the points
   */
  record Series(String name, int style, boolean joined, boolean dashed, List<Point> points) {}

  static DoubleSummaryStatistics range(List<Series> series, ToDoubleFunction<Point> coordinate) {
    return series.stream()
        .flatMap(one -> one.points().stream())
        .mapToDouble(coordinate)
        .summaryStatistics();
  }
}
