package io.lzfa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.measure.Tool;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.SimilarLines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each section on tiny inputs, and checks all that does not depend on speed. */
class TargetsCommandTest {
  @TempDir Path corpus;
  @TempDir Path records;
  @TempDir Path output;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private byte[] text;

  @BeforeEach
  void fillCorpora() throws IOException {
    text = BuiltInCorpus.text().cut(8000).read();
    Files.write(corpus.resolve("text"), text);
    Files.write(records.resolve("log"), SimilarLines.LOG_LINES.generate(900));
  }

  private int run(String options) {
    Stream<String> quick =
        Stream.of(
                corpus,
                "--records",
                records,
                "-o",
                output,
                "--time",
                0,
                "--warm-up",
                0,
                "--rounds",
                1)
            .map(String::valueOf);
    String[] arguments = Stream.concat(quick, Stream.of(options.split(" "))).toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private String measure(String options) {
    assertThat(run(options)).as(err.toString()).isZero();
    return out.toString();
  }

  /** The value, the target and the verdict that follow a measure's name. */
  private static List<String> cellsAfter(String report, String measure) {
    String line = report.lines().filter(row -> row.contains(measure)).findFirst().orElseThrow();
    return List.of(line.substring(line.indexOf(measure) + measure.length()).strip().split("  +"));
  }

  @Test
  void setsEachRatioBesideItsTarget() throws IOException {
    String report = measure("--targets levels");

    double ratio =
        (double) Lzfa.compress(text, LzfaOptions.level(9)).length
            / Family.XZ.level(6).encode(text).length;
    List<String> cells = cellsAfter(report, "lzfa-9 to xz-6, size");
    assertThat(Double.parseDouble(cells.get(0))).isCloseTo(ratio, Offset.offset(1e-4));
    assertThat(cells).endsWith("at most 0.94", ratio <= 0.94 ? "met" : "MISSED");
    assertThat(cellsAfter(report, "lzfa-zstd to aircompressor, reading zstd-19"))
        .contains("at least 1");
    assertThat(cellsAfter(report, "lzfa-brotli-9 to brotli-11, worst file (text)"))
        .endsWith("-", "-");
    assertThat(report)
        .contains(Tool.ZOPFLI.isInstalled() ? "lzfa-gzip-9 to zopfli" : Tool.ZOPFLI.absence());
    assertThat(output.toFile().listFiles()[0]).content().contains("| lzfa-9 to xz-6, size |");
  }

  @Test
  void foreignDecodersRestoreTheCorpusAndTheWorstCases() throws IOException {
    String report = measure("--targets restore --levels 2 --worst-bytes 2000");
    assertThat(report).contains("Restoring the worst cases", "org.brotli:dec", "No --baseline");
    String last = report.substring(report.lastIndexOf("Restored"));
    assertThat(cellsAfter(last, "lzfa-gzip-2").get(1).replace(",", ""))
        .isEqualTo(Integer.toString(Family.LZFA_GZIP.level(2).encode(text).length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          threads --formats gzip       | lzfa-gzip-6, encoding            | at least 1.7
          worst-cases --formats gzip   | lzfa-gzip-6, slowest case        | at least 0.33333
          memory --formats zstd        | lzfa-zstd-6, stated MiB          | at most 256
          messages --levels 1          | lzfa-1, reading, KiB allocated   | at most 32
          cliffs --levels 3            | bytes                            | at most 2
          dictionaries                 | lzfa-zstd-2 to zstd-3, time to read | at most 3
          finder --windows 32K         | automaton to BT4, speed          | at least 0.8
          """)
  void measuresEachSection(String section, String measure, String target) {
    String report = measure("--long-bytes 20KB --worst-bytes 2000 --targets " + section);
    List<String> cells = cellsAfter(report.substring(report.indexOf("Verdict")), measure);
    assertThat(Double.parseDouble(cells.get(0).replace(",", ""))).isPositive();
    assertThat(cells.get(1)).isEqualTo(target);
  }

  @ParameterizedTest
  @CsvSource({
    "--targets speed, --targets",
    "--targets levels --levels 19, 1 to 9",
    "--targets finder --windows 1K, at least 4K",
    "--targets restore --baseline gone.jar, gone.jar"
  })
  void refusesInOneLine(String options, String cause) {
    assertThat(run(options)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).startsWith("lzfa-bench: ").contains(cause);
  }
}
