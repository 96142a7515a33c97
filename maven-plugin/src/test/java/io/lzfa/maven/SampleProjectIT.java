package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the sample project with a real Maven. */
class SampleProjectIT {
  @TempDir Path folder;

  @Test
  void theJarHoldsFreshOutputsAfterEachBuild() throws Exception {
    SampleProject project = SampleProject.copyTo(folder.resolve("a site"));
    assertThat(project.maven(0, "package"))
        .containsOnlyOnce("Precompressed 4 files")
        .contains("12 written");
    assertJarIsFresh(project);
    // This JVM has another heap and another compiler than Maven's had.
    byte[] page = Files.readAllBytes(project.source("index.html"));
    for (Encoding encoding : Encoding.values()) {
      assertThat(encoding.outputOf(project.built("index.html")))
          .hasBinaryContent(encoding.compress(page, 9));
    }

    Files.writeString(project.source("app.js"), "// changed\n", StandardOpenOption.APPEND);
    assertThat(project.maven(0, "package")).contains("3 written", "9 unchanged");
    assertJarIsFresh(project);
    assertThat(project.root().resolve("target/lzfa/default.properties")).exists();
  }

  @Test
  void takesItsSettingsAndFailsTheBuildByName() throws Exception {
    SampleProject project = SampleProject.copyTo(folder.resolve("site"));
    Path pom = project.root().resolve("pom.xml");
    String page = Files.readString(Path.of("../docs/precompressing.md"));
    String settings =
        page.substring(page.indexOf("<configuration>"), page.indexOf("</configuration>"));
    Files.writeString(
        pom,
        Files.readString(pom).replace("<executions>", settings + "</configuration><executions>"));
    Files.createDirectories(project.built("app.js.gz/in the way"));

    assertThat(project.maven(1, "prepare-package", "-Dlzfa.minSize=300"))
        .contains("BUILD FAILURE", "cannot precompress " + project.built("app.js").toRealPath());
    assertThat(project.built("").toFile().list())
        .filteredOn(name -> name.matches(".*\\.(gz|br|zst)"))
        .containsOnly("app.js.gz", "app.js.br", "index.html.gz", "index.html.br");
    assertThat(project.built("lib").toFile().list()).containsOnly("jquery.min.js");
  }

  private static void assertJarIsFresh(SampleProject project) throws Exception {
    try (ZipFile jar = new ZipFile(project.root().resolve("target/site-1.jar").toFile())) {
      for (String asset : SampleProject.ASSETS) {
        for (Encoding encoding : Encoding.values()) {
          InputStream entry = jar.getInputStream(jar.getEntry("static/" + asset + encoding.suffix));
          assertThat(ForeignDecoders.decode(encoding, entry))
              .isEqualTo(Files.readAllBytes(project.source(asset)));
        }
      }
      assertThat(jar.stream().map(entry -> entry.getName()).filter(name -> name.contains("robots")))
          .containsExactly("static/robots.txt");
    }
  }
}
