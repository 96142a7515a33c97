package io.lzfa.bench.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report as Markdown, which links to the SVG files beside it. */
final class Markdown {
  private Markdown() {}

  static String render(List<Part> parts) {
    return parts.stream().map(Markdown::render).collect(Collectors.joining("\n"));
  }

  private static String render(Part part) {
    if (part instanceof Part.Heading heading) {
      return "#".repeat(heading.level()) + " " + escape(heading.text()) + "\n";
    }
    if (part instanceof Part.Note note) {
      return escape(note.text()) + "\n";
    }
    if (part instanceof Part.Picture picture) {
      return "![" + escape(picture.chart().title()) + "](" + picture.fileName() + ")\n";
    }
    return table((Table) part);
  }

  private static String table(Table table) {
    StringBuilder text = new StringBuilder("### " + escape(table.title()) + "\n\n");
    text.append(row(table.header().stream().map(Markdown::escape)));
    IntStream columns = IntStream.range(0, table.header().size());
    text.append(row(columns.mapToObj(column -> table.isFigure(column) ? "--:" : "---")));
    table.rows().forEach(cells -> text.append(row(cells.stream().map(Markdown::cell))));
    return text.toString();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String cell(Table.Cell cell) {
    return cell.strong() ? "**" + escape(cell.text()) + "**" : escape(cell.text());
  }

  private static String escape(String text) {
    return PlainText.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }
}
