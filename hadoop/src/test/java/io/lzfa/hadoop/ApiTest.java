package io.lzfa.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Holds the codec, with the values of its keys, to the lists in {@code config/api}. */
class ApiTest {
  private static final Path LISTS = Path.of("../config/api");
  private static final String LIST = "io.lzfa.hadoop.txt";

  @Test
  void theApiIsTheListedOneAndKeepsWhatWasReleased() throws IOException {
    String codec = LzfaCodec.class.getName();
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-protected", "-constants", "-cp", "target/classes", codec);
    List<String> api =
        text.toString()
            .lines()
            .filter(line -> line.matches(" *(public|protected) .*"))
            .map(line -> line.replaceAll("^ *public |\\b([a-z]+\\.)+(?=[A-Z])| *[;{]$", ""))
            .map(line -> codec + ": " + line)
            .sorted()
            .toList();

    for (String release : List.of("1.0.0", "1.1.0")) {
      assertThat(api).containsAll(Files.readAllLines(LISTS.resolve(release).resolve(LIST)));
    }
    assertThat(api).isEqualTo(Files.readAllLines(LISTS.resolve(LIST)));
  }
}
