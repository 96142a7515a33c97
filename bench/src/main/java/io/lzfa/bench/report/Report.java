package io.lzfa.bench.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.lzfa.bench.result.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * The tables and charts of one run or several. Where runs measured the same thing the latest
 * counts, and a ratio of speeds is only ever taken within a run.
 */
public final class Report {
  private final Outline outline = new Outline();

  public Report(List<Run> unordered) {
    List<Run> runs =
        unordered.stream().sorted(Comparator.comparing(run -> run.context().started())).toList();
    outline.add(new Block.Heading(1, "lzfa benchmark"));
    groups(runs, Run::codecs, CodecSection::inputs).forEach(g -> CodecSection.add(outline, g));
    groups(runs, Run::finders, Report::corpus).forEach(g -> FinderSection.add(outline, g));
    groups(runs, Run::threads, Report::corpus).forEach(g -> ResourceSections.threads(outline, g));
    groups(runs, Run::worstCases, run -> "").forEach(g -> WorstCaseSections.speeds(outline, g));
    groups(runs, Run::scaling, WorstCaseSections::scalingSetUp)
        .forEach(g -> WorstCaseSections.scaling(outline, g));
    groups(runs, Run::memory, run -> "").forEach(g -> ResourceSections.memory(outline, g));
    describe(runs);
  }

  /** The main tables, for a terminal. */
  public String text() {
    return PlainText.render(outline.blocks());
  }

  /** Writes the page, the Markdown and its charts, and returns the page's path. */
  public Path write(Path folder) throws IOException {
    for (Block block : outline.blocks()) {
      if (block instanceof Block.Figure figure) {
        write(folder.resolve(figure.fileName()), Svg.draw(figure.chart()));
      }
    }
    write(folder.resolve("report.md"), Markdown.render(outline.blocks()));
    return write(folder.resolve("report.html"), Html.render(outline.blocks()));
  }

  /** Unlike {@link Files#writeString}, this puts up with a name that is not valid Unicode. */
  private static Path write(Path file, String text) throws IOException {
    return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The runs that have a section, in groups that share a key and a machine and so a table. */
  private static Collection<List<Run>> groups(
      List<Run> runs, Function<Run, List<?>> section, Function<Run, Object> key) {
    return runs.stream()
        .filter(run -> !section.apply(run).isEmpty())
        .collect(
            groupingBy(run -> List.of(key.apply(run), setting(run)), LinkedHashMap::new, toList()))
        .values();
  }

  private static String corpus(Run run) {
    return run.context().corpus();
  }

  private static String setting(Run run) {
    return run.context().machine() + "; " + run.context().software();
  }

  private void describe(List<Run> runs) {
    outline.section("Runs");
    runs.stream().map(Report::setting).distinct().forEach(text -> outline.note(text + "."));
    Table commands = outline.add(new Table("Commands", 2, "Started", "Command"));
    runs.forEach(run -> commands.row(run.context().started(), run.context().command()));
  }
}
