package io.lzfa.bench.report;

import io.lzfa.bench.report.Table.Cell;
import io.lzfa.bench.result.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The ways to put figures in a cell. None hides a missed target. */
final class Cells {
  private Cells() {}

  /** One figure beside its target. */
  static Cell single(List<Figure> one) {
    Figure figure = one.get(0);
    String target = figure.hasTarget() ? " (" + figure.targetText() + ")" : "";
    boolean missed = figure.missesTarget();
    return new Cell((missed ? "MISSED " : "") + figure.text() + target, missed);
  }

  /** The figures of several inputs, in their order. */
  static Cell joined(List<Figure> figures) {
    String text =
        figures.stream()
            .map(f -> f.text() + (f.missesTarget() ? " (not " + f.targetText() + ")" : ""))
            .collect(Collectors.joining(" / "));
    return new Cell(text, figures.stream().anyMatch(Figure::missesTarget));
  }

  /** The least and the greatest of figures that have one target. */
  static Cell range(List<Figure> figures) {
    List<Figure> sorted = figures.stream().sorted(Comparator.comparing(Figure::value)).toList();
    List<Figure> judged = figures.stream().filter(Figure::hasTarget).toList();
    long missed = judged.stream().filter(Figure::missesTarget).count();
    String misses = missed == 0 ? "" : "; " + missed + " of " + judged.size() + " missed";
    String target = judged.isEmpty() ? "" : " (" + judged.get(0).targetText() + misses + ")";
    String greatest = sorted.size() == 1 ? "" : " to " + sorted.get(sorted.size() - 1).text();
    return new Cell(sorted.get(0).text() + greatest + target, missed > 0);
  }
}
