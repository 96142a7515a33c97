package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs the Java blocks of the manual. A page's blocks run in order, each in a scope of
 * its own, in a folder that holds {@code data.csv}. A comment after a {@code println} is what it
 * prints.
 */
class DocumentedExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\n");
  private static final Pattern PRINTED = Pattern.compile("(?m)println.*; // (.*)$");
  private static final String IMPORTS =
      """
      import io.lzfa.*;
      import io.lzfa.compress.*;
      import java.io.*;
      import java.nio.*;
      import java.nio.channels.*;
      import java.nio.charset.*;
      import java.nio.file.*;
      import java.util.*;
      import org.apache.commons.compress.archivers.tar.*;
      import org.apache.commons.compress.compressors.*;
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../README.md",
        "../SECURITY.md",
        "../docs/library.md",
        "../docs/buffers.md",
        "../docs/indexes.md",
        "../docs/gzip.md",
        "../docs/zstd.md",
        "../docs/brotli.md",
        "../docs/snappy.md"
      })
  void theExamplesRun(Path page, @TempDir Path folder) throws Exception {
    List<String> blocks =
        BLOCK.matcher(Files.readString(page)).results().map(r -> r.group(1)).toList();
    assertThat(blocks).isNotEmpty();
    StringBuilder imports = new StringBuilder(IMPORTS);
    StringBuilder body = new StringBuilder();
    List<String> printed = new ArrayList<>();
    for (String block : blocks) {
      PRINTED.matcher(block).results().forEach(line -> printed.add(line.group(1)));
      IMPORT.matcher(block).results().forEach(line -> imports.append(line.group()));
      body.append("{\n").append(IMPORT.matcher(block).replaceAll("")).append("}\n");
    }
    Files.writeString(
        folder.resolve("Examples.java"),
        """
        %s
        public class Examples {
          public static void main(String[] args) throws Exception {
            %s
            System.out.print("all ran");
          }
        }
        """
            .formatted(imports, body));
    byte[] data = Samples.text(50_000, 1);
    Files.write(folder.resolve("data.csv"), data);
    printed.add("all ran");
    assertThat(
            ChildJvm.run(
                    folder, "-XX:TieredStopAtLevel=1", "-cp", ChildJvm.CLASS_PATH, "Examples.java")
                .lines())
        .containsSubsequence(printed);
    assertThat(folder.resolve("data.csv")).hasBinaryContent(data);
  }
}
