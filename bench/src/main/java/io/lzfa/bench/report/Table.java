package io.lzfa.bench.report;

import io.lzfa.bench.result.Figure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Rows of names, aligned left, followed by figures, aligned right.
 *
 * @param isDetail whether the terminal leaves it out, and the page folds it away
 */
record Table(
    String title, int nameColumns, List<String> header, List<List<Cell>> rows, boolean isDetail)
    implements Part {
  /** A strong cell is one to look at first. */
  record Cell(String text, boolean strong) {}

  /** Sets figures out by their rows and columns. Those that meet in one cell go to {@code cell}. */
  static Table of(
      String title,
      List<String> keys,
      List<Figure> figures,
      Function<List<Figure>, Cell> cell,
      boolean isDetail) {
    List<String> columns = new ArrayList<>();
    Map<List<String>, List<Figure>> byRow = new LinkedHashMap<>();
    for (Figure figure : figures) {
      List<Figure> row = byRow.computeIfAbsent(figure.row(), unused -> new ArrayList<>());
      if (!columns.contains(figure.column())) {
        // A column that earlier rows lack stands after its neighbour in this one.
        int at =
            row.isEmpty() ? columns.size() : 1 + columns.indexOf(row.get(row.size() - 1).column());
        columns.add(at, figure.column());
      }
      row.add(figure);
    }
    List<List<Cell>> rows = new ArrayList<>();
    byRow.forEach(
        (names, row) -> {
          List<Cell> cells = new ArrayList<>(names.stream().map(n -> new Cell(n, false)).toList());
          for (String column : columns) {
            List<Figure> here = row.stream().filter(f -> f.column().equals(column)).toList();
            cells.add(here.isEmpty() ? new Cell("", false) : cell.apply(here));
          }
          rows.add(cells);
        });
    columns.addAll(0, keys);
    return new Table(title, keys.size(), columns, rows, isDetail);
  }

  boolean isFigure(int column) {
    return column >= nameColumns;
  }
}
