package io.lzfa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Figure;
import io.lzfa.bench.result.RunFiles;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.SimilarLines;
import io.lzfa.zstd.ZstdOptions;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the whole command on tiny inputs, and checks all that does not depend on speed. */
class MainTest {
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
    Files.createFile(corpus.resolve("empty"));
    Files.write(records.resolve("log"), SimilarLines.LOG_LINES.generate(900));
  }

  private int run(String line) {
    String[] arguments =
        Stream.of(line.split(" "))
            .map(word -> word.replace("CORPUS", corpus.toString()))
            .map(word -> word.replace("RECORDS", records.toString()))
            .map(word -> word.replace("OUTPUT", output.toString()))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private void measure(String options) {
    String quick = "CORPUS --records RECORDS -o OUTPUT --rounds 1 --time 0 --warm-up 0 ";
    assertThat(run(quick + options)).as(err.toString()).isZero();
  }

  private File[] savedRuns() {
    return output.toFile().listFiles((unused, name) -> name.endsWith(".json"));
  }

  /** The row's names are separated by commas. */
  private Figure figure(String row, String column) throws IOException {
    return RunFiles.read(savedRuns()[0].toPath()).sheets().stream()
        .flatMap(sheet -> sheet.figures().stream())
        .filter(figure -> String.join(",", figure.row()).equals(row))
        .filter(figure -> figure.column().equals(column))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void measuresCodecsAndRendersThemAgain() throws IOException {
    measure("-s codecs --codecs gzip-6,lzfa-1");

    assertThat(figure("lzfa-1", "Bytes").value())
        .isEqualTo(Lzfa.compress(text, LzfaOptions.level(1)).length);
    assertThat(out.toString()).contains("gzip-6", "report.html");
    assertThat(run("-o OUTPUT/again --render " + savedRuns()[0])).isZero();
    assertThat(output.resolve("again/report.html"))
        .hasSameBinaryContentAs(output.resolve("report.html"));
  }

  @Test
  void cutsFilesAndSaysSoAlsoInForkedJvms() {
    measure("-s codecs --codecs gzip-1 --limit 1K --fork --rounds 2");

    assertThat(savedRuns()).hasSize(2);
    assertThat(out.toString()).contains("cut to 1 KiB");
  }

  @Test
  void setsEachLevelBesideItsPeerAndTarget() throws IOException {
    measure("--targets levels");

    double ours = Family.LZFA.level(9).encode(text).length;
    Figure size = figure("lzfa-9,xz-6", "Size");
    assertThat(size.value()).isEqualTo(ours / Family.XZ.level(6).encode(text).length);
    assertThat(size.target()).isEqualTo(0.94);
    assertThat(figure("lzfa-zstd-6,zstd-19", "Reading").target()).isEqualTo(0.5);
    assertThat(figure("lzfa-brotli-9,brotli-11", "Worst file").hasTarget()).isFalse();
  }

  @Test
  void setsTheDropInBesideZstdJniOnEveryKindOfPage() throws IOException {
    measure("-s pages --limit 8K");

    double ours =
        io.lzfa.zstd.Zstd.compress(
                text, ZstdOptions.defaults().withZstdLevel(19).withChecksum(false))
            .length;
    assertThat(figure("Level 19,16 KiB", "Size").value())
        .isEqualTo(ours / Zstd.compress(text, 19).length);
    assertThat(figure("Level 19,1 MiB", "Writing").target()).isEqualTo(1.4);
    assertThat(figure("Level 3, direct,1 KiB", "Reading").target()).isEqualTo(0.65);
    assertThat(figure("Level 3, streams,4 KiB", "Air: writing").value()).isPositive();
    assertThat(figure("Streams,4 KiB", "Writing").target()).isEqualTo(0.8);
    assertThat(figure("Level 6,1 MiB", "Size").value())
        .isLessThan(figure("Blocks,1 MiB", "Size").value());
    assertThat(figure("log", "Reading").target()).isEqualTo(0.8);
    assertThat(figure("The drop-in", "Writing").target()).isEqualTo(1.9);
    assertThat(figure("Level 9,random", "Writing").target()).isEqualTo(1);
  }

  @Test
  void aBuildHasTheSizesOfItself() throws Exception {
    Path code = Path.of(Lzfa.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = Files.isDirectory(code) ? output.resolve("lzfa.jar") : code;
    if (Files.isDirectory(code)) {
      ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
      tool.run(System.out, System.err, "-c0f", jar.toString(), "-C", code.toString(), "io");
    }
    measure("-s baseline,restore --levels 2 --worst-bytes 100 --baseline " + jar);

    for (Family format : Family.OURS) {
      for (String row : List.of(format + "-2,stream", format + "-2,once")) {
        assertThat(figure(row, "Size").value()).isOne();
        assertThat(figure(row, "Reading").target()).isEqualTo(0.97);
      }
    }
    assertThat(figure("lzfa-2,the baseline, lzfa", "the worst cases").value()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          page-sizes --levels 22      | 22                       | Files          | 1.01
          readers                     | brotli-11,org.brotli:dec | Reading        | 1.5
          threads --formats gzip      | lzfa-gzip-6,20000 B,2    | Writing        | 1.7
          seekable                    | 20000 B,1 MiB,2          | Reading        | 1.6
          memory --formats zstd       | lzfa-zstd-6              | Stated         | 256
          worst-cases --formats lzfa  | lzfa-6,zeros             | Bytes          | NaN
          messages --levels 1         | lzfa-1,reading           | KiB allocated  | 32
          cliffs --levels 3           | lzfa-3,xz-1              | fibonacci      | 2
          dictionaries  | Time of lzfa-zstd-2 to zstd-3, reading | log            | 3
          finder                      | 32 KiB                   | Over BT4's     | 0.8
          finders --finders automaton | automaton,32 KiB | Work for each L-DELETE | NaN
          scaling --finders hash      | hash,fibonacci           | Times as long  | NaN
          """)
  void measuresEachSuite(String suite, String row, String column, double target)
      throws IOException {
    String small = "--long-bytes 20KB --worst-bytes 2000 --scaling-bytes 100 --finder-bytes 160K";
    measure(small + " --windows 32K -s " + suite);

    assertThat(figure(row, column).value()).isPositive();
    assertThat(Double.valueOf(figure(row, column).target())).isEqualTo(Double.valueOf(target));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --codecs xz-10                      | 2 | xz-0 to 9
          --limit lots                        | 2 | is not a size
          --limit 2G                          | 2 | between 1 byte and 1G
          --rounds 0                          | 2 | above 0
          --time -1                           | 2 | number of seconds
          --windows 3                         | 2 | window
          --windows 128M --finders tray       | 2 | tray finder holds
          --scaling-bytes 1G                  | 2 | more than 1G
          -s speed                            | 2 | --sections
          -s levels --levels 19               | 2 | 1 to 9
          -s pages --levels 23                | 2 | zstd-1 to 22
          --formats rar                       | 2 | --formats
          -s baseline                         | 2 | --baseline
          -s restore --baseline gone.jar      | 2 | gone.jar
          CORPUS --from CORPUS                | 2 | standard corpus
          CORPUS --render x                   | 2 | no corpus
          -s baseline --baseline CORPUS/text  | 1 | not the lzfa library
          CORPUS/gone                         | 1 | no such folder
          CORPUS/empty                        | 1 | holds no data
          CORPUS -s worst-cases --reference x | 1 | has no file x
          calgary --from CORPUS               | 1 | lacks these files of calgary: bib
          --render CORPUS/gone                | 1 | no such file
          """)
  void refusesInOneLine(String line, int status, String cause) {
    assertThat(run("-o OUTPUT " + line)).isEqualTo(status);
    assertThat(err.toString()).hasLineCount(1).startsWith("lzfa-bench: ").contains(cause);
    assertThat(output).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}", "[]", "{\"context\":null}", "{\"context\":{", "text"})
  void refusesOtherJson(String content) throws IOException {
    Files.writeString(corpus.resolve("x.json"), content);

    assertThat(run("-o OUTPUT --render CORPUS/x.json")).isOne();
    assertThat(err.toString()).hasLineCount(1).contains("x.json: not the results of lzfa-bench");
  }
}
