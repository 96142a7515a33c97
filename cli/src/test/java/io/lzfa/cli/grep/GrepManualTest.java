package io.lzfa.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual, the man page and the completions follow the table of options. */
class GrepManualTest {
  @ParameterizedTest
  @CsvSource({
    "../docs/lzfagrep.md, -",
    "src/dist/share/man/man1/lzfagrep.1, -",
    "src/dist/share/zsh/site-functions/_lzfagrep, -",
    "src/dist/share/bash-completion/completions/lzfagrep, --"
  })
  void everyNameIsThere(String file, String prefix) throws IOException {
    String text = Files.readString(Path.of(file)).replace("\\-", "-").replace("\\fB", "");
    for (GrepOption option : GrepOption.values()) {
      for (String name : option.names()) {
        if (name.startsWith(prefix) && option != GrepOption.CONTEXT_DIGITS) {
          assertThat(text).containsPattern("(?<![-\\w])" + name + "(?![-\\w])");
        }
      }
    }
  }
}
