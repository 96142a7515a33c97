package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.cli.request.Option;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the release archive holds, and the surroundings that it must run in. */
class ReleaseIT extends ShellFixture {
  private static final String BASH_COMPLETION = "share/bash-completion/completions/lzfa";
  private static final String MAN_PAGE = "share/man/man1/lzfa.1";

  @Test
  void holdsLaunchersAndAManPageForEveryCommand() throws Exception {
    for (String command : List.of("lzfa", "unlzfa", "lzfacat", "lzfagrep")) {
      assertThat(Release.HOME.resolve("bin/" + command)).isExecutable();
      assertThat(Release.HOME.resolve("bin/" + command + ".cmd")).content().endsWith("%*\r\n");
      assertThat(Release.HOME.resolve("share/man/man1/" + command + ".1")).isNotEmptyFile();
    }
  }

  @Test
  void carriesTheLicenceOfEveryLibraryInTheJar() throws Exception {
    Map<String, String> licences =
        Map.of(
            "org/apache/commons/codec", "commons-codec/META-INF/NOTICE.txt",
            "org/apache/commons/compress", "commons-compress/META-INF/NOTICE.txt",
            "org/apache/commons/io", "commons-io/META-INF/LICENSE.txt",
            "org/apache/commons/lang3", "commons-lang3/META-INF/NOTICE.txt",
            "org/tukaani/xz", "README.txt");
    assertThat(Release.HOME.resolve("licenses/brotli.txt")).isNotEmptyFile();
    licences
        .values()
        .forEach(file -> assertThat(Release.HOME.resolve("licenses/" + file)).isNotEmptyFile());
    try (ZipFile jar = new ZipFile(Release.HOME.resolve("lib/lzfa.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("io/lzfa/"))
          .isNotEmpty()
          .allMatch(name -> licences.keySet().stream().anyMatch(name::contains));
    }
  }

  @Test
  void theJarsClassesForNewerJavasAreUsed() throws Exception {
    File file = Release.HOME.resolve("lib/lzfa.jar").toFile();
    try (JarFile jar = new JarFile(file, false, ZipFile.OPEN_READ, Runtime.version())) {
      assertThat(jar.getJarEntry("org/tukaani/xz/check/CRC64.class").getRealName())
          .startsWith("META-INF/versions/");
    }
  }

  @Test
  void everyNameOfAnOptionIsDocumentedAndCompleted() throws Exception {
    for (Path file :
        List.of(
            Release.HOME.resolve(MAN_PAGE),
            Release.HOME.resolve(BASH_COMPLETION),
            Release.HOME.resolve("share/zsh/site-functions/_lzfa"),
            Release.CLONE.resolve("docs/command.md"))) {
      String text = Files.readString(file).replace("\\-", "-");
      for (Option option : Option.values()) {
        for (String name : option.description().isEmpty() ? List.<String>of() : option.names()) {
          // Bash offers only the long names.
          if (name.startsWith("--") || !file.endsWith(BASH_COMPLETION)) {
            assertThat(Pattern.compile("[ `'{,]" + name + "(?![-a-z])").matcher(text).find())
                .as("%s has %s", file, name)
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void scriptsAndManPagePassTheirLinters() throws Exception {
    assumeTool("command -v shellcheck && command -v mandoc");
    Result result =
        run(
            "cd \"$RELEASE\"; shellcheck -x $(ls bin/* | grep -v cmd$) "
                + (BASH_COMPLETION + " && mandoc -T lint -W warning " + MAN_PAGE));
    assertThat(result.text() + result.err()).isEmpty();
    assertThat(result.status()).isZero();
  }

  @Test
  void bashCompletesOptionsFindersAndFormats() throws Exception {
    assumeTool("command -v bash");
    String script =
        """
        . "$RELEASE/%s"
        _lzfa lzfa --rec lzfa; echo "${COMPREPLY[*]}"
        COMP_WORDS=(lzfa --finder = tr) COMP_CWORD=3; _lzfa lzfa tr =; echo "${COMPREPLY[*]}"
        _lzfa lzfa gzip,b -F; echo "${COMPREPLY[*]}"
        """;
    assertThat(succeed("bash -c '" + script.formatted(BASH_COMPLETION) + "'").text().lines())
        .containsExactly("--recursive --recover", "tray trist", "gzip,brotli");
  }

  @Test
  void nonAsciiNamesWorkUnderTheCLocaleAndUnderAMissingOne() throws Exception {
    succeed(
        """
        name=$(printf 'gr\\303\\274\\303\\237e \\346\\227\\245')
        echo text > "$name"
        LC_ALL=C lzfa --rm "$name"
        LANG=xx_XX.UTF-8 lzfa -d "$name.lzfa"
        grep -q text "$name"
        """);
  }

  @Test
  void aNameThatIsNotUtf8KeepsItsBytes() throws Exception {
    String name = "name=d/$(printf 'caf\\351'); ";
    fail(name + "mkdir d; echo text > $name; lzfa $name", "not valid in this locale's encoding");
    succeed(name + "lzfa -r --rm d; test -f $name.lzfa; lzfa -dr d; grep -q text $name; rm -r d");
  }

  @Test
  void startsFromAClassArchiveThatFollowsTheJar() throws Exception {
    // Only our archive has FileChannelImpl. Java 17 leaves out the jar's classes if its path has a
    // space.
    succeed(
        """
        export LZFA_JAVA_OPTS=-Xlog:class+load:file=loaded
        lzfa --version
        grep -q 'cli.Main source: shared objects' loaded
        cp -R "$RELEASE" 'a copy'
        touch -t 200101010000 'a copy/lib/lzfa.jar'
        'a copy/bin/lzfa' --version
        grep -q 'FileChannelImpl source: shared objects' loaded
        find 'a copy/lib' -name '*.jsa' -size +0 ! -newer 'a copy/lib/lzfa.jar' | grep -q .
        """);
    assertThat(files()).noneMatch(name -> name.contains(".jsa."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true; lzfa -v4 --rm small
          true; lzfa -T2 -o large small
          true; lzfa -F gzip --format=zstd --no-sparse small
          true; lzfa medium
          true; lzfa small "$PWD/small" !
          true; lzfacat small
          true; lzfa <small
          true; unlzfa large
          true; lzfa -kd large
          true; lzfa -F zstd -19 --long small
          false; lzfa -kD small <large
          false; lzfa --finder=tray small
          false; lzfa -d large large large large large large large large
          false; lzfa -dD small small
          false; lzfa --range=1:2 small
          false; lzfa <large
          false; lzfa -o small <large
          false; lzfa small - <large
          false; echo | lzfa
          false; lzfa small large
          false; lzfa medium medium
          false; lzfa missing
          false; lzfa -D large small
          false; lzfa -r .
          """)
  void onlyShortJobsGoWithoutTheOptimisingCompiler(boolean isShort, String line) throws Exception {
    write("small", TEXT);
    write("!", TEXT);
    write("medium", new byte[2 << 20]);
    write("large", new byte[(2 << 20) + 1]);
    write("fake/bin/java", "#!/bin/sh\necho $* >&9".getBytes(StandardCharsets.UTF_8));
    String command = succeed("chmod +x fake/bin/java; export JAVA_HOME=$PWD/fake; " + line).text();
    assertThat(command).contains("lzfa.jar");
    assertThat(command.contains("TieredStopAtLevel")).isEqualTo(isShort);
    boolean reads = line.contains(" -d") || line.contains("--range") || line.startsWith("un");
    assertThat(command.contains("InlineSmallCode")).isEqualTo(!isShort && !reads);
    assertThat(command.contains("Tier4InvocationThreshold")).isEqualTo(!isShort && reads);
  }
}
