package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs Jazzer on a target: briefly and with a fixed seed, or for {@code lzfa.fuzz.seconds}. A
 * finding is left in {@code target/fuzz/TARGET}; copied to {@code src/test/resources/fuzz/TARGET},
 * it is replayed by every run.
 */
public final class Fuzzer {
  private static final int SECONDS = Integer.getInteger("lzfa.fuzz.seconds", 0);

  private Fuzzer() {}

  /** Fuzzes a reader. Tracing comparisons helps to get past its checks. */
  public static void reader(Class<?> target, int briefRuns, List<byte[]> seeds) throws Exception {
    run(target, "cov:cmp", briefRuns, seeds);
  }

  /** Fuzzes a writer, which tracing comparisons would only slow down. */
  public static void writer(Class<?> target, int briefRuns, List<byte[]> seeds) throws Exception {
    run(target, "cov", briefRuns, seeds);
  }

  private static void run(Class<?> target, String trace, int briefRuns, List<byte[]> seeds)
      throws Exception {
    Path folder = Path.of("target", "fuzz", target.getSimpleName()).toAbsolutePath();
    Path corpus = Files.createTempDirectory(Files.createDirectories(folder), "corpus");
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed" + i), seeds.get(i));
    }
    // A brief run is too short for coverage to guide it, and instrumenting would take most of it.
    String instrumented = SECONDS > 0 ? "io.lzfa.**" : target.getName();
    List<String> arguments = new ArrayList<>();
    Collections.addAll(
        arguments,
        "-Xmx512m",
        SECONDS > 0 ? "-XX:+TieredCompilation" : "-XX:TieredStopAtLevel=1",
        "-cp",
        ChildJvm.CLASS_PATH,
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=" + target.getName(),
        "--instrumentation_includes=" + instrumented,
        "--custom_hook_includes=" + instrumented,
        "--trace=" + trace,
        "-timeout=60",
        // The heap is the limit: on Linux a child starts with its parent's peak resident size.
        "-rss_limit_mb=0",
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
