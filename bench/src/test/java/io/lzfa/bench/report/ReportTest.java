package io.lzfa.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Run.RoundTrip;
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
  private static final int MB = 1_000_000;

  @TempDir Path folder;

  private static Run run(String started, String corpus, RoundTrip... trips) {
    Run run = Run.start(new Run.Context(started, "command " + corpus, corpus, "cpu", "java"));
    run.codecs().addAll(List.of(trips));
    return run;
  }

  private static RoundTrip trip(String codec, String file, long size, double encode) {
    return new RoundTrip(codec, file, MB, MB, size, encode, encode / 100);
  }

  private String markdown(Run... runs) throws IOException {
    new Report(List.of(runs)).write(folder);
    return Files.readString(folder.resolve("report.md"));
  }

  @Test
  void totalsDivideAllBytesByAllTime() throws IOException {
    Run run =
        run(
            "1",
            "c",
            trip("xz-6", "a", 100_000, 2),
            trip("lzfa-6", "a", 90_000, 0.5),
            trip("xz-6", "b", 300_000, 2),
            trip("lzfa-6", "b", 306_000, 1.5));
    assertThat(markdown(run))
        .contains(
            "| lzfa-6 | 396,000 | 19.80% | 1.00 | 100 |",
            "| xz-6 | 400,000 | 20.00% | 0.500 | 50.0 |",
            "| lzfa-6 | xz-6 | 0.990 | 2.00× | 2.00× |",
            "| b | 1,000,000 | 306,000 | 300,000 | 1.020 | 1.33× | 1.33× |");
  }

  @Test
  void theLatestRunCountsAndRatiosStayWithinARun() throws IOException {
    Run early = run("1", "c", trip("lzfa-6", "a", 500, 1), trip("xz-6", "a", 1000, 3));
    Run late = run("2", "c", trip("lzfa-9", "a", 400, 8), trip("xz-6", "a", 1000, 4));
    Run alone = run("3", "c", trip("lzfa-3", "a", 700, 1));
    assertThat(markdown(late, alone, early))
        .containsOnlyOnce("## Codecs on c")
        .contains(
            "| xz-6 | 1,000 | 0.10% | 0.250 | 25.0 |",
            "| lzfa-6 | xz-6 | 0.500 | 3.00× |",
            "| lzfa-9 | xz-6 | 0.400 | 0.500× |",
            "| lzfa-3 | - |");
  }

  @Test
  void runsOnOtherInputsKeepTheirOwnCharts() throws IOException {
    assertThat(
            markdown(
                run("1", "c", trip("xz-6", "a", 9, 1)), run("2", "c", trip("xz-6", "b", 9, 1))))
        .contains("(encode-c.svg)", "(encode-c-2.svg)");
  }

  @Test
  void findersShowMemoryAndWorkForEachByte() throws IOException {
    Run run = run("1", "c");
    var tuned = new Run.Search("automaton", MB, 3 * MB, 1, 20L * MB, 32 << 20, 5L * MB);
    var hash = new Run.Search("hash", MB, 3 * MB, 0.5, 4L * MB, 4 << 20, null);
    run.finders().addAll(List.of(new Run.Window(tuned, 1000, 2), new Run.Window(hash, 1100, 1)));
    run.scaling().add(new Run.Scaling("zeros", hash, tuned));
    assertThat(markdown(run))
        .contains(
            "| automaton | 3.00 | 20.0 | 32.0 | 2.50 | 1.50 | **1,000** | 1.000 |",
            "| hash | **6.00** | **4.00** | 4.00 | - | **3.00** | 1,100 | 1.100 |",
            "| zeros | 2.00× |");
  }

  @Test
  void namesAreEscapedInEveryFormat() throws Exception {
    String name = "../<script>'\"&|*\n\033[2J\ud800";
    Run run = run("1", name, trip("lzfa-6", name, 1, 1), trip("xz-6", name, 1, 1));
    run.worstCases().add(trip("lzfa-6", name, 1, 1));

    assertThat(markdown(run)).contains("../\\<script\\>'\"\\&\\|\\*??\\[2J");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script&gt;&apos;&quot;&amp;")
        .doesNotContain("<script", "\033", "src=", "NaN");
    assertThat(new Report(List.of(run)).text()).contains("|*??[2J").doesNotContain("\033");
    File[] charts = folder.toFile().listFiles((unused, file) -> file.endsWith(".svg"));
    assertThat(charts).hasSize(3);
    for (File chart : charts) {
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart);
      assertThat(svg.getDocumentElement().getTextContent()).contains("<script>'\"&");
    }
  }
}
