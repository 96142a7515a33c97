package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the manual against this module alone, and checks what they print. */
class SearchPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?)```\n\n```text\n(.*?)```");

  @Test
  void examplesPrintWhatThePageSays(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/search.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```java").length - 1);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    File classes =
        new File(Search.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
      Process process =
          new ProcessBuilder(
                  java, "-p", classes.getPath(), "--add-modules=io.lzfa.search", source.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .isEqualToNormalizingNewlines(example.group(2));
      assertThat(process.waitFor()).isZero();
    }
  }
}
