package io.lzfa.bench.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.lzfa.bench.result.Figure;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Sheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The tables and pictures of one run or several. Runs on the same machine and software share their
 * tables, and a figure that several of them measured is their median. Every ratio was taken within
 * one run.
 */
public final class Report {
  private static final int MAX_NAME_LENGTH = 80;

  private final List<Part> parts = new ArrayList<>();
  private final Set<String> fileNames = new HashSet<>();
  private final List<Figure> judged = new ArrayList<>();

  public Report(List<Run> runs) {
    parts.add(new Part.Heading(1, "lzfa benchmark"));
    Stream<Run> inOrder = runs.stream().sorted(Comparator.comparing(r -> r.context().started()));
    for (List<Run> alike : groups(inOrder, run -> setting(run.context()))) {
      int java = alike.get(0).context().java();
      Stream<Sheet> sheets =
          alike.stream().flatMap(run -> run.sheets().stream()).filter(s -> !s.figures().isEmpty());
      for (List<Sheet> titled : groups(sheets, Sheet::title)) {
        section(groups(titled.stream(), Sheet::input).stream().map(Report::merged).toList(), java);
      }
      describe(alike, java);
    }
    long missed = judged.stream().filter(Figure::missesTarget).count();
    parts.add(new Part.Note((judged.size() - missed) + " targets met, " + missed + " missed."));
  }

  private static <T> Collection<List<T>> groups(Stream<T> items, Function<T, Object> key) {
    return items.collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  private static String setting(Run.Context context) {
    return context.machine() + "; " + context.software() + ".";
  }

  private static Sheet merged(List<Sheet> parts) {
    Stream<Figure> all = parts.stream().flatMap(part -> part.figures().stream());
    List<Figure> medians =
        groups(all, figure -> List.of(figure.row(), figure.column())).stream()
            .map(
                same ->
                    same.get(0).withValue(Numbers.median(same.stream().mapToDouble(Figure::value))))
            .toList();
    return parts.get(0).withFigures(medians);
  }

  /** One sheet for each input. */
  private void section(List<Sheet> sheets, int java) {
    Sheet first = sheets.get(0);
    boolean detail = first.shape() == Sheet.Shape.DETAIL;
    if (!detail) {
      parts.add(new Part.Heading(2, first.title() + ", Java " + java));
    }
    if (!first.note().isEmpty()) {
      parts.add(new Part.Note(first.note()));
    }
    for (Sheet sheet : sheets) {
      String title = sheet.title() + (sheet.input().isEmpty() ? "" : " on " + sheet.input());
      for (String column : sheet.drawn()) {
        // Without what follows a comma, so that a page can link to the picture of any such run.
        String name = title.replaceFirst(",.*", "") + " " + column.replaceFirst(",.*", "");
        Pictures.of(sheet, column, title + ", Java " + java)
            .ifPresent(chart -> parts.add(new Part.Picture(unusedName(name, java), chart)));
      }
      parts.add(Table.of(title, sheet.keys(), sheet.figures(), Cells::single, detail));
      sheet.figures().stream().filter(Figure::hasTarget).forEach(judged::add);
    }
    summarize(sheets);
  }

  /**
   * One table for all the inputs of a section that has targets, of the size that a manual needs.
   */
  private void summarize(List<Sheet> sheets) {
    List<String> keys = sheets.get(0).keys();
    List<Figure> all = sheets.stream().flatMap(sheet -> sheet.figures().stream()).toList();
    if (all.stream().noneMatch(Figure::hasTarget)) {
      return;
    }
    String inputs = sheets.stream().map(Sheet::input).collect(joining(" / "));
    int piece = keys.indexOf(Sheet.PIECE);
    if (piece > 0) {
      List<Figure> folded = all.stream().map(f -> f.inRow(f.row().subList(0, piece))).toList();
      String title = "All pieces of " + inputs;
      parts.add(Table.of(title, keys.subList(0, piece), folded, Cells::range, false));
    } else if (sheets.size() > 1) {
      parts.add(Table.of(inputs, keys, all, Cells::joined, false));
    }
  }

  private String unusedName(String words, int java) {
    String safe = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem = safe.substring(0, Math.min(safe.length(), MAX_NAME_LENGTH)) + "-java" + java;
    String name = stem + ".svg";
    for (int copy = 2; !fileNames.add(name); copy++) {
      name = stem + "-" + copy + ".svg";
    }
    return name;
  }

  private void describe(List<Run> runs, int java) {
    parts.add(new Part.Heading(2, "Runs, Java " + java));
    parts.add(new Part.Note(setting(runs.get(0).context())));
    runs.forEach(
        run -> parts.add(new Part.Note(run.context().started() + ": " + run.context().command())));
    runs.stream()
        .flatMap(run -> run.omissions().stream())
        .distinct()
        .forEach(omission -> parts.add(new Part.Note(omission)));
  }

  /** The main tables, for a terminal. */
  public String text() {
    return PlainText.render(parts);
  }

  /** Writes the page, the Markdown and its pictures, and returns the page's path. */
  public Path write(Path folder) throws IOException {
    for (Part part : parts) {
      if (part instanceof Part.Picture picture) {
        write(folder.resolve(picture.fileName()), Svg.draw(picture.chart()));
      }
    }
    write(folder.resolve("report.md"), Markdown.render(parts));
    return write(folder.resolve("report.html"), Html.render(parts));
  }

  /** Unlike {@link Files#writeString}, this puts up with a name that is not valid Unicode. */
  private static Path write(Path file, String text) throws IOException {
    return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
