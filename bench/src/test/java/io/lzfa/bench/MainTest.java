package io.lzfa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.RunFiles;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  @TempDir Path output;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private byte[] text;

  @BeforeEach
  void fillCorpus() throws IOException {
    text = BuiltInCorpus.text().cut(8000).read();
    Files.write(corpus.resolve("text"), text);
    Files.createFile(corpus.resolve("empty"));
  }

  private int run(String line) {
    String[] arguments =
        Stream.of(line.split(" "))
            .map(word -> word.replace("CORPUS", corpus.toString()))
            .map(word -> word.replace("OUTPUT", output.toString()))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private Run measure(String options) throws IOException {
    int status = run("CORPUS -o OUTPUT --rounds 1 --time 0.001 --warm-up 0 " + options);
    assertThat(status).as(err.toString()).isZero();
    return RunFiles.read(json());
  }

  private Path json() throws IOException {
    try (Stream<Path> files = Files.list(output)) {
      return files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
    }
  }

  @Test
  void measuresCodecsAndRendersThemAgain() throws IOException {
    Run run = measure("-s codecs,memory --codecs gzip-6,lzfa-1");

    assertThat(run.codecs()).map(Run.RoundTrip::codec).containsExactly("gzip-6", "lzfa-1");
    Run.RoundTrip ours = run.codecs().get(1);
    assertThat(ours.bytes()).isEqualTo(text.length);
    assertThat(ours.compressedBytes()).isEqualTo(Lzfa.compress(text, LzfaOptions.level(1)).length);
    assertThat(ours.encodeSeconds()).isPositive();
    assertThat(ours.decodeSeconds()).isPositive();
    assertThat(run.memory()).singleElement().matches(level -> level.allocatedFor1K() > 1024);
    assertThat(out.toString()).contains("Totals", "gzip-6", "report.html");
    assertThat(err.toString()).contains("step 1/2", "step 2/2");

    assertThat(run("-o OUTPUT/again --render " + json())).isZero();
    assertThat(output.resolve("again/report.html"))
        .hasSameBinaryContentAs(output.resolve("report.html"));
  }

  @Test
  void cutsFilesAndSaysSoAlsoInAForkedJvm() throws IOException {
    Run run = measure("-s codecs --codecs gzip-1 --limit 1K --fork");
    assertThat(run.codecs().get(0).bytes()).isEqualTo(1024);
    assertThat(out.toString()).containsIgnoringWhitespaces("cut to 1 KiB");
  }

  @Test
  void measuresFinders() throws IOException {
    Run run = measure("-s finders --windows 32K --finder-bytes 160K --finders automaton,tray");

    Run.Search automaton = run.finders().get(0).search();
    assertThat(automaton.bytes()).isGreaterThan(automaton.window());
    assertThat(automaton.deleteWork()).isPositive();
    assertThat(automaton.heldBytes()).isBetween(32L << 10, automaton.allocatedBytes());
    assertThat(run.finders().get(1).search().deleteWork()).isNull();
    assertThat(output.toFile().list()).anyMatch(name -> name.startsWith("finder-delete"));
  }

  @Test
  void measuresThreadsAndWorstCases() throws IOException {
    Run run =
        measure(
            "-s threads,worst-cases,scaling --thread-bytes 20KB --worst-bytes 1KB"
                + " --reference text --scaling-bytes 100 --finders hash");

    assertThat(run.threads()).map(Run.Threaded::threads).containsExactly(1, 2);
    assertThat(run.threads()).allMatch(row -> row.sameBytes() && row.trip().bytes() == 20_000);
    List<Run.RoundTrip> worst = run.worstCases();
    assertThat(worst.get(0).file()).isEqualTo("text");
    assertThat(worst.get(worst.size() - 1).bytes()).isEqualTo(2000);
    assertThat(run.scaling())
        .hasSameSizeAs(WorstCase.values())
        .allMatch(row -> row.small().bytes() == 100 && row.tenfold().bytes() == 1000);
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
          --from CORPUS                       | 2 | standard corpus
          CORPUS --render x                   | 2 | no corpus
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
