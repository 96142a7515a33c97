package io.lzfa.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
  /** It has no parent to take the version from. */
  @Test
  void hasTheVersionOfThisBuildAndEveryLibrary() throws IOException {
    String bom = Files.readString(Path.of("../bom/pom.xml"));
    assertThat(values("version", bom).get(0)).isEqualTo(values("version", pomOf("")).get(0));
    List<String> libraries = new ArrayList<>();
    collectLibraries("", libraries);
    assertThat(values("artifactId", bom)).containsExactlyInAnyOrderElementsOf(libraries);
  }

  private static void collectLibraries(String folder, List<String> libraries) throws IOException {
    String pom = pomOf(folder);
    List<String> modules = values("module", pom);
    for (String module : modules) {
      collectLibraries(folder + module + "/", libraries);
    }
    boolean program = folder.equals("cli/") || folder.equals("maven-plugin/");
    if (modules.isEmpty() && !program && !pom.contains("maven.deploy.skip")) {
      libraries.add(values("artifactId", pom.replaceFirst("(?s)<parent>.*</parent>", "")).get(0));
    }
  }

  private static String pomOf(String folder) throws IOException {
    return Files.readString(Path.of("..", folder, "pom.xml"));
  }

  private static List<String> values(String element, String xml) {
    return Pattern.compile("<" + element + ">(.*?)<")
        .matcher(xml)
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
