package io.lzfa.format.lzfa.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lzfa.ChildJvm;
import io.lzfa.CorruptDataException;
import io.lzfa.Lzfa;
import io.lzfa.Samples;
import io.lzfa.Specimen;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Runs Jazzer on each target: briefly and with a fixed seed, or for {@code lzfa.fuzz.seconds}. A
 * finding is left in {@code target/fuzz/TARGET}; copied to {@code src/test/resources/fuzz/TARGET},
 * it is replayed by every run.
 */
class FuzzTest {
  private static final int SECONDS = Integer.getInteger("lzfa.fuzz.seconds", 0);

  @Test
  void decoder() throws Exception {
    fuzz(FuzzTargets.Decoder.class, 3000, files());
  }

  @Test
  void index() throws Exception {
    fuzz(FuzzTargets.Index.class, 1500, files());
  }

  @Test
  void roundTrip() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (Specimen specimen : Specimen.values()) {
      byte level = (byte) (5 + specimen.ordinal());
      seeds.add(Samples.concat(new byte[] {0, level, 3, -1, 0, -1}, specimen.content()));
    }
    fuzz(FuzzTargets.RoundTrip.class, 200, seeds);
  }

  @Test
  void mendingRestoresDamagedChecksums() {
    for (byte[] file : files()) {
      assertThat(Mender.mendAll(file)).isEqualTo(file);
    }
    byte[] file = Specimen.STORED.file();
    file[100] ^= 1;
    assertThatThrownBy(() -> Lzfa.decompress(file)).isInstanceOf(CorruptDataException.class);
    assertThat(catchThrowable(() -> Lzfa.decompress(Mender.mendAll(file)))).isNull();
  }

  private static List<byte[]> files() {
    List<byte[]> files = new ArrayList<>();
    for (Specimen specimen : Specimen.values()) {
      files.add(specimen.file());
    }
    files.add(Samples.concat(Specimen.EMPTY.file(), Specimen.FLUSHED.file(), Specimen.TINY.file()));
    return files;
  }

  private static void fuzz(Class<?> target, int briefRuns, List<byte[]> seeds) throws Exception {
    Path folder = Path.of("target", "fuzz", target.getSimpleName()).toAbsolutePath();
    Path corpus = Files.createTempDirectory(Files.createDirectories(folder), "corpus");
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed" + i), seeds.get(i));
    }
    List<String> arguments = new ArrayList<>();
    Collections.addAll(
        arguments,
        "-Xmx512m",
        SECONDS > 0 ? "-XX:+TieredCompilation" : "-XX:TieredStopAtLevel=1",
        "-cp",
        ChildJvm.CLASS_PATH,
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=" + target.getName(),
        "--instrumentation_includes=io.lzfa.**",
        "--custom_hook_includes=io.lzfa.**",
        // Tracing comparisons helps to get past a parser, but only slows the encoder down.
        "--trace=" + (target == FuzzTargets.RoundTrip.class ? "cov" : "cov:cmp"),
        "-timeout=60",
        "-max_len=20000",
        SECONDS > 0 ? "-max_total_time=" + SECONDS : "-runs=" + briefRuns,
        SECONDS > 0 ? "-seed=0" : "-seed=1",
        corpus.toString());
    Path findings = Path.of("src/test/resources/fuzz", target.getSimpleName());
    if (Files.isDirectory(findings)) {
      arguments.add(findings.toAbsolutePath().toString());
    }
    String log = ChildJvm.run(folder, Duration.ofSeconds(SECONDS + 600), arguments);
    Matcher done = Pattern.compile("#\\d+\\s+DONE.*").matcher(log);
    assertThat(done.find()).as(log).isTrue();
    System.out.println(target.getSimpleName() + ": " + done.group());
  }
}
