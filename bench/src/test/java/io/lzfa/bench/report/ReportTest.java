package io.lzfa.bench.report;

import static io.lzfa.bench.result.Figure.Unit.NUMBER;
import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Sheet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renders made-up results, whose figures can be checked by hand. */
class ReportTest {
  @TempDir Path folder;

  private static Run run(int java, Sheet... sheets) {
    return new Run(
        new Run.Context("1", "command", "cpu", java, "Java " + java), List.of(sheets), List.of());
  }

  private static Sheet level(String input, String level, double size, double speed) {
    Sheet sheet = Sheet.of("Levels", input, "", "Level");
    sheet.row(level).add("Size", SIZE, size, 1).add("Writing", TIMES, speed, 2);
    return sheet;
  }

  private String markdown(Run... runs) throws IOException {
    new Report(List.of(runs)).write(folder);
    return Files.readString(folder.resolve("report.md"));
  }

  @Test
  void eachFigureStandsBesideItsTargetAndASummaryKeepsTheMisses() throws IOException {
    assertThat(markdown(run(17, level("a", "6", 1, 1.99), level("b", "6", 1.0001, 2))))
        .contains(
            "| 6 | 1.0000 (≤ 1) | **MISSED 1.99× (≥ 2)** |",
            "| 6 | **MISSED 1.0001 (≤ 1)** | 2.00× (≥ 2) |",
            "| 6 | **1.0000 / 1.0001 (not ≤ 1)** | **1.99× (not ≥ 2) / 2.00×** |",
            "2 targets met, 2 missed.");
  }

  @Test
  void partsJoinAndRepeatsGiveTheirMedianOnOneJavaAlone() throws IOException {
    String report =
        markdown(
            run(17, level("a", "6", 1, 9)),
            run(17, level("a", "6", 1, 3), level("a", "9", 1, 5)),
            run(17, level("a", "6", 1, 4)),
            run(25, level("a", "6", 1, 7)));

    assertThat(report)
        .containsSubsequence(
            "## Levels, Java 17",
            "| 6 | 1.0000 (≤ 1) | 4.00× (≥ 2) |\n| 9 | 1.0000 (≤ 1) | 5.00× (≥ 2) |",
            "## Levels, Java 25",
            "7.00×");
  }

  @Test
  void piecesAreDrawnAndFoldedIntoRanges() throws IOException {
    Sheet sheet = Sheet.of("Pages", "a", "", "Job", Sheet.PIECE).as(Sheet.Shape.BY_SIZE, "Writing");
    sheet.row("Level 3", "1 KiB").add("Writing", TIMES, 0.9, 0.7);
    sheet.row("Level 3", "1 MiB").add("Writing", TIMES, 0.6, 0.7);

    assertThat(markdown(run(17, sheet)))
        .contains("| Level 3 | **0.600× to 0.900× (≥ 0.7; 1 of 2 missed)** |");
    assertThat(folder.resolve("pages-on-a-writing-java17.svg"))
        .content()
        .contains(">1 MiB<", "<polyline");
  }

  @Test
  void namesAreEscapedInEveryFormat() throws Exception {
    String name = "../<script>'\"&|*\n\033[2J\ud800";
    Sheet sheet = Sheet.of("Codecs", name, "", "Codec").as(Sheet.Shape.AGAINST_SIZE, "Speed");
    sheet.row(name.replace("\n", "")).add(Sheet.SHARE, NUMBER, 30).add("Speed", NUMBER, 5);
    Run run = run(17, sheet);

    assertThat(markdown(run)).contains("../\\<script\\>'\"\\&\\|\\*??\\[2J");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script&gt;&apos;&quot;&amp;")
        .doesNotContain("<script", "\033", "src=", "NaN");
    assertThat(new Report(List.of(run)).text()).contains("|*??[2J").doesNotContain("\033");
    File[] charts = folder.toFile().listFiles((unused, file) -> file.endsWith(".svg"));
    assertThat(charts).hasSize(1);
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(charts[0]);
    assertThat(svg.getDocumentElement().getTextContent()).contains("<script>'\"&");
  }
}
