package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecompressMojoTest {
  private static final String TEXT = "function one() { return 1; }\n".repeat(40);
  private static final String OTHER_TEXT = TEXT.replace('1', '2');

  @TempDir Path temporary;
  private Path target;
  private final PrecompressMojo mojo = new PrecompressMojo();
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void configureAsMavenWould() {
    useTarget(temporary.resolve("target"));
    mojo.formats = List.of("gzip", "brotli", "zstd");
    mojo.level = 6;
    mojo.minSize = 256;
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warning: " + line);
          }
        });
  }

  private void useTarget(Path folder) {
    target = folder;
    mojo.outputDirectory = target.resolve("classes").toFile();
    mojo.ledgerFile = target.resolve("lzfa/default.properties").toFile();
  }

  private Path file(String name) {
    return target.resolve("classes").resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text);
  }

  private Path writeNoise(String name) throws IOException {
    byte[] noise = new byte[1000];
    new Random(1).nextBytes(noise);
    return Files.write(write(name, ""), noise);
  }

  private String run() throws MojoExecutionException {
    log.clear();
    mojo.execute();
    assertThat(log).hasSize(1);
    return log.get(0);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(file(""))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file("").relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  private void assertFresh(String name) throws IOException {
    for (Encoding encoding : Encoding.values()) {
      assertThat(
              ForeignDecoders.decode(encoding, Files.newInputStream(encoding.outputOf(file(name)))))
          .isEqualTo(Files.readAllBytes(file(name)));
    }
  }

  @Test
  void takesTheTextLikeAssetsOfTheStaticFolders() throws Exception {
    List<String> taken =
        List.of("static/a.js", "public/x/b.CSS", "resources/c.svg", "META-INF/resources/d.html");
    List<String> left = List.of("static/e.png", "static/f.woff2", "templates/g.html", "h.json");
    for (String name : Stream.concat(taken.stream(), left.stream()).toList()) {
      write(name, TEXT);
    }
    write("static/short.js", TEXT.substring(0, 255));

    String totals = run();

    for (String name : taken) {
      assertFresh(name);
    }
    assertThat(files()).hasSize(4 * taken.size() + left.size() + 1);
    assertThat(totals)
        .startsWith(
            "Precompressed 4 files of 4,640 bytes: gzip " + 4 * Files.size(file("static/a.js.gz")))
        .endsWith("12 written, 0 saved nothing, 0 unchanged)");
  }

  @Test
  void aRunThatFindsNothingSaysWhereItLooked() throws Exception {
    write("assets/a.js", TEXT);
    assertThat(run()).startsWith("warning: ").contains(file("static") + ",", file("webroot") + "");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void unchangedOutputsFollowTheirAssetsTimeAndReaders() throws Exception {
    Path asset = Files.setLastModifiedTime(write("static/a.js", TEXT), FileTime.fromMillis(1000));
    run();
    Files.setPosixFilePermissions(
        write("static/a.js", TEXT), PosixFilePermissions.fromString("rw-------"));
    assertThat(run()).contains("3 unchanged");
    for (Encoding encoding : Encoding.values()) {
      Path output = encoding.outputOf(asset);
      assertThat(Files.getLastModifiedTime(output)).isEqualTo(Files.getLastModifiedTime(asset));
      assertThat(Files.getPosixFilePermissions(output))
          .isEqualTo(Files.getPosixFilePermissions(asset));
    }
  }

  @Test
  void aWarLosesItsCopiesOfOutputsAmongTheClasses() throws Exception {
    Path output = write("static/a.js.gz", TEXT).toRealPath();
    Path copy = write("../site/WEB-INF/classes/static/a.js.gz", TEXT);
    new ExplodedWar(target.resolve("site")).dropCopies(List.of(output), file(""));
    assertThat(copy).doesNotExist();
    assertThat(output).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **/*.js      |           | a.js       | true
          **/*.js      |           | x/y/a.js   | true
          **/*.js      |           | a.json     | false
          *.js         |           | x/a.js     | false
          x/**/a?.js   |           | x/a1.js    | true
          x/           |           | x/y/a.bin  | true
          x\\*.js      |           | x/a.js     | true
          a[1]+.js     |           | a[1]+.js   | true
          *.css, *.js  |           | a.js       | true
                       | lib/**    | lib/x/a.js | false
                       | lib/**    | library.js | true
          **           |           | a.js.br    | false
          **           |           | a.lzfa     | false
          """)
  void patternsAreAnts(String include, String exclude, String name, boolean taken) {
    Assets assets = new Assets(Stream.of(include).toList(), Stream.of(exclude).toList(), 0);
    assertThat(assets.takes(name)).isEqualTo(taken);
  }

  @Test
  void doesNoWorkForAFileThatIsOnlyCopiedAgain() throws Exception {
    write("static/a.js", TEXT);
    writeNoise("static/noise.js");
    assertThat(run()).endsWith("3 written, 3 saved nothing, 0 unchanged)");
    assertThat(files()).hasSize(5).noneMatch(name -> name.startsWith("static/noise.js."));

    FileTime mark = FileTime.from(Instant.parse("2100-01-01T00:00:00Z"));
    Files.setLastModifiedTime(file("static/a.js.br"), mark);
    write("static/a.js", TEXT);
    assertThat(run()).endsWith("0 written, 0 saved nothing, 6 unchanged)");
    assertThat(Files.getLastModifiedTime(file("static/a.js.br"))).isEqualTo(mark);
  }

  @Test
  void seesAChangeThatKeepsTheSizeAndTheTime() throws Exception {
    FileTime time = Files.getLastModifiedTime(write("static/a.js", TEXT));
    run();
    Files.setLastModifiedTime(write("static/a.js", OTHER_TEXT), time);
    run();
    assertFresh("static/a.js");
  }

  @Test
  void writesAgainWhatWasDamagedOrMadeWithOtherSettings() throws Exception {
    write("static/a.js", TEXT);
    run();
    write("static/a.js.gz", "damaged");
    Files.delete(file("static/a.js.br"));
    write("static/a.js.br" + Output.PARTIAL, "left by a killed build");
    assertThat(run()).contains("2 written");
    assertFresh("static/a.js");
    assertThat(files()).hasSize(4);

    mojo.level = 1;
    assertThat(run()).contains("3 written");
    mojo.version = "next";
    assertThat(run()).contains("3 written");
  }

  @Test
  void removesOutputsThatAreNoLongerWanted() throws Exception {
    for (String name : List.of("gone", "shrunk", "noise", "excluded", "kept")) {
      write("static/" + name + ".js", TEXT);
    }
    run();
    Files.delete(file("static/gone.js"));
    write("static/shrunk.js", "1");
    writeNoise("static/noise.js");
    mojo.excludes = List.of("excluded.js");
    mojo.formats = List.of("gzip");
    run();
    assertThat(files()).filteredOn(name -> !name.endsWith(".js")).containsOnly("static/kept.js.gz");
  }

  @Test
  void leavesCompressedFilesThatItDidNotWrite() throws Exception {
    write("static/a.js", TEXT);
    write("static/download.txt.gz", "the user's");
    run();
    write("static/a.js.br", "the user's");
    mojo.excludes = List.of("a.js");
    run();
    assertThat(files()).containsOnly("static/a.js", "static/a.js.br", "static/download.txt.gz");
  }

  @Test
  void aMovedProjectKeepsItsOutputs() throws Exception {
    write("static/a.js", TEXT);
    run();
    useTarget(Files.move(target, temporary.resolve("moved")));
    assertThat(run()).endsWith("3 unchanged)");
  }

  @Test
  void skippingStillRemovesStaleOutputs() throws Exception {
    write("static/a.js", TEXT);
    write("static/b.js", TEXT);
    run();
    write("static/a.js", OTHER_TEXT);
    mojo.skip = true;
    run();
    assertThat(files()).filteredOn(name -> name.startsWith("static/a.js")).hasSize(1);
    assertFresh("static/b.js");
  }

  @Test
  void skippingLeavesTheFilesOfOthersAlone() throws Exception {
    write("static/a.js", TEXT);
    write("static/a.js.gz", "made by another tool");
    mojo.skip = true;
    run();
    run();
    assertThat(file("static/a.js.gz")).hasContent("made by another tool");
  }

  @Test
  void aFailureNamesTheFileAndLeavesNothingStale() throws Exception {
    write("static/a.js", TEXT);
    write("static/b.js", TEXT);
    run();
    write("static/a.js", OTHER_TEXT);
    write("static/b.js", OTHER_TEXT);
    write("static/a.js.gz" + Output.PARTIAL + "/in the way", "");

    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoExecutionException.class)
        .hasMessageStartingWith("cannot precompress " + file("static/a.js").toRealPath() + ": ");
    assertThat(file("static/a.js.gz")).doesNotExist();
    assertFresh("static/b.js");
  }

  @Test
  void theBytesAreTheLibrarysWhateverTheNameAndTime() throws Exception {
    byte[] content = Files.readAllBytes(write("static/a.js", TEXT));
    Files.setLastModifiedTime(write("public/b.js", TEXT), FileTime.fromMillis(1_000_000));
    run();
    for (Encoding encoding : Encoding.values()) {
      assertThat(encoding.outputOf(file("static/a.js")))
          .hasBinaryContent(encoding.compress(content, 6))
          .hasSameBinaryContentAs(encoding.outputOf(file("public/b.js")));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutputHasTheTimeAndTheReadersOfItsAsset() throws Exception {
    Path asset = Files.setLastModifiedTime(write("static/a.js", TEXT), FileTime.fromMillis(5000));
    Files.setPosixFilePermissions(asset, PosixFilePermissions.fromString("rw-r-----"));
    run();
    Path output = file("static/a.js.br");
    assertThat(Files.getPosixFilePermissions(output))
        .isEqualTo(Files.getPosixFilePermissions(asset));
    assertThat(Files.getLastModifiedTime(output).toMillis()).isEqualTo(5000);
  }

  @Test
  void foldersMayOverlapAndAMissingOneIsReported() throws Exception {
    write("site/x/a.js", TEXT);
    mojo.directories =
        Stream.of("site", "site/x", "typo").map(name -> file(name).toFile()).toList();
    mojo.execute();
    assertThat(log).hasSize(2);
    assertThat(log.get(0)).startsWith("warning: ").contains("typo");
    assertThat(log.get(1)).contains("1 file of", "3 written");
  }

  @Test
  void refusesBadSettingsByName() {
    mojo.level = 11;
    assertThatThrownBy(mojo::execute).hasMessageContainingAll("level", "1 to 9", "11");
    mojo.formats = List.of("gzip", "xz");
    assertThatThrownBy(mojo::execute).hasMessageContainingAll("formats", "'xz'");
  }
}
