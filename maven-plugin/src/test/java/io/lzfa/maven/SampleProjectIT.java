package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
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

    project.edit("<executions>", SampleProject.example("they look like this") + "<executions>");
    Files.createDirectories(project.built("app.js.gz/in the way"));

    assertThat(project.maven(1, "prepare-package", "-Dlzfa.minSize=300"))
        .contains("BUILD FAILURE", "cannot precompress " + project.built("app.js").toRealPath());
    assertThat(project.built("").toFile().list())
        .filteredOn(name -> name.matches(".*\\.(gz|br|zst)"))
        .containsOnly("app.js.gz", "app.js.br", "index.html.gz", "index.html.br");
    assertThat(project.built("lib").toFile().list()).containsOnly("jquery.min.js");
  }

  @Test
  void aWarHoldsOutputsOfWhatItsPluginPacksAndTheSourcesStayClean() throws Exception {
    SampleProject project = SampleProject.copyTo(folder.resolve("war"));
    Path webapp =
        project.becomeWar(
            """
            <webappDirectory>target/laid out</webappDirectory>
            <warSourceExcludes>style.css</warSourceExcludes>
            <webResources><resource>
              <directory>src/main/webapp</directory><filtering>true</filtering>
              <includes><include>name.txt</include></includes>
            </resource></webResources>
            """);
    Files.writeString(webapp.resolve("name.txt"), "${project.artifactId}\n".repeat(99));
    Files.copy(
        webapp.resolve("app.js"),
        Files.createDirectory(webapp.resolve("WEB-INF")).resolve("hidden.js"));

    assertThat(project.maven(0, "package", "-Dlzfa.level=3")).contains("Precompressed 4 files");

    try (ZipFile war = new ZipFile(project.root().resolve("target/site-1.war").toFile())) {
      assertThat(war.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".br")))
          .containsOnly("index.html.br", "app.js.br", "lib/jquery.min.js.br", "name.txt.br");
      assertThat(
              ForeignDecoders.decode(
                  Encoding.BROTLI, war.getInputStream(war.getEntry("name.txt.br"))))
          .asString()
          .isEqualTo("site\n".repeat(99));
      for (String asset : List.of("app.js", "name.txt")) {
        assertThat(war.getEntry(asset + ".br").getTime())
            .isGreaterThanOrEqualTo(war.getEntry(asset).getTime());
      }
    }
    try (Stream<Path> sources = Files.walk(project.root().resolve("src"))) {
      assertThat(sources).noneMatch(file -> file.toString().matches(".*\\.(gz|br|zst)"));
    }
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
