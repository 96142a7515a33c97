package io.lzfa.bench.report;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;

/** A report for the terminal: its main tables, without charts. */
final class PlainText {
  private static final int WIDTH = 100;

  private PlainText() {}

  static String render(List<Part> parts) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Part.Heading heading && heading.level() > 1) {
        String title = plain(heading.text());
        text.append(title).append('\n').append("=".repeat(title.length())).append("\n\n");
      } else if (part instanceof Part.Note note) {
        text.append(WordUtils.wrap(plain(note.text()), WIDTH, "\n", false)).append("\n\n");
      } else if (part instanceof Table table && !table.isDetail()) {
        text.append(plain(table.title())).append('\n').append(table(table)).append('\n');
      }
    }
    return text.toString();
  }

  /** A file's name may hold line breaks, or commands for the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String plain(String text) {
    return printable(text).replace('×', 'x').replace("≥ ", ">=").replace("≤ ", "<=");
  }

  private static String table(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.header().stream().map(PlainText::plain).toList());
    table.rows().forEach(row -> lines.add(row.stream().map(cell -> plain(cell.text())).toList()));
    int[] widths = new int[table.header().size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        row.append("  ").append(table.isFigure(column) ? padding + cell : cell + padding);
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
