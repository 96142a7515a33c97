package io.lzfa.hadoop;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the codecs, with the values of their keys, to the lists in {@code config/api}. */
class ApiTest {
  private static final Path LISTS = Path.of("../config/api");
  private static final String LIST = "io.lzfa.hadoop.txt";

  @Test
  void theApiIsTheListedOneAndKeepsWhatWasReleased() throws IOException {
    List<String> api =
        Stream.of(LzfaCodec.class, ZstdCodec.class)
            .flatMap(codec -> linesOf(codec.getName()))
            .sorted()
            .toList();

    for (String release : List.of("1.0.0", "1.1.0", "1.2.0")) {
      assertThat(api).containsAll(Files.readAllLines(LISTS.resolve(release).resolve(LIST)));
    }
    assertThat(api).isEqualTo(Files.readAllLines(LISTS.resolve(LIST)));
  }

  /** The base class is not public, so each codec has its methods as bridges. */
  private static Stream<String> linesOf(String codec) {
    // A bridge has no type arguments, so callers are compiled against the base class's.
    Map<String, String> unerased =
        declarationsOf(SplittableCodec.class.getName())
            .collect(toMap(line -> line.replaceAll("<.*>", ""), line -> line));
    return declarationsOf(codec)
        .map(line -> unerased.getOrDefault(line, line))
        .map(line -> line.replace(" extends SplittableCodec", ""))
        .map(line -> codec + ": " + line);
  }

  private static Stream<String> declarationsOf(String type) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, "-protected", "-constants", "-cp", "target/classes", type);
    return text.toString()
        .lines()
        .filter(line -> line.matches(" *(public|protected) .*"))
        .map(line -> line.replaceAll("^ *public |\\b([a-z]+\\.)+(?=[A-Z])| *[;{]$", ""));
  }
}
