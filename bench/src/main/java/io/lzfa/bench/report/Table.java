package io.lzfa.bench.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of names, aligned left, followed by figures, aligned right. */
public final class Table implements Block {
  /** A strong cell is one to look at first. */
  record Cell(String text, boolean strong) {}

  private final String title;
  private final int nameColumns;
  private final List<String> header;
  private final List<List<Cell>> rows = new ArrayList<>();
  private boolean detail;

  Table(String title, int nameColumns, List<String> header) {
    this.title = title;
    this.nameColumns = nameColumns;
    this.header = header;
  }

  Table(String title, int nameColumns, String... header) {
    this(title, nameColumns, List.of(header));
  }

  /** A table with a column of names, and then one column for each of {@code columns}. */
  static Table matrix(String title, String corner, List<String> columns) {
    List<String> header = new ArrayList<>(columns);
    header.add(0, corner);
    return new Table(title, 1, header);
  }

  /** Marks a table that the terminal leaves out and the page folds away. */
  Table asDetail() {
    detail = true;
    return this;
  }

  /** Starts a row with these cells. */
  public Table row(String... texts) {
    rows.add(new ArrayList<>());
    for (String text : texts) {
      cell(text);
    }
    return this;
  }

  public Table cell(String text) {
    return cell(text, false);
  }

  Table cell(String text, boolean strong) {
    rows.get(rows.size() - 1).add(new Cell(text, strong));
    return this;
  }

  String title() {
    return title;
  }

  List<String> header() {
    return header;
  }

  List<List<Cell>> rows() {
    return rows;
  }

  boolean isFigure(int column) {
    return column >= nameColumns;
  }

  boolean isDetail() {
    return detail;
  }
}
