package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launcher in a clone. A stand-in for Maven "builds" the jar by copying the release's. */
class LauncherIT extends ShellFixture {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> ../builds
      cat >> ../swallowed
      echo Maven talks on standard output
      head -c 1000 "$RELEASE/lib/lzfa.jar" > cli/target/lzfa.jar
      eval "$MISHAP"
      cat "$RELEASE/lib/lzfa.jar" > cli/target/lzfa.jar
      """;

  /** A JVM that cannot make a class archive, which must do no harm and saves these tests time. */
  private static final String JAVA =
      """
      #!/bin/sh
      case $* in *ClassList*) echo cannot; exit 1 ;; esac
      exec "$REAL_JAVA" "$@"
      """;

  @BeforeEach
  void layOutClone() throws Exception {
    write("tools/mvn", MAVEN.getBytes(StandardCharsets.UTF_8));
    write("tools/bin/java", JAVA.getBytes(StandardCharsets.UTF_8));
    write("a clone/pom.xml", new byte[0]);
    write("a clone/codec/src/main/Source.java", new byte[0]);
    succeed(
        """
        chmod +x tools/mvn tools/bin/java
        cp -R "$RELEASE/bin" "a clone"
        ln -s "../a clone/bin/lzfa" tools/link
        ln -s link tools/squeeze
        """);
  }

  private Result inClone(String script) throws Exception {
    return run(
        "export REAL_JAVA=$JAVA_HOME/bin/java JAVA_HOME=$PWD/tools PATH=$PWD/tools:$PATH; "
            + script);
  }

  private int builds() throws IOException {
    return Files.readAllLines(directory.resolve("builds")).size();
  }

  @Test
  void twoFirstUsesAtOnceBuildOnceAndKeepTheirData() throws Exception {
    Result result = inClone("export MISHAP='sleep 0.3'; cd /; echo data | squeeze | squeeze -d");
    assertThat(result.text()).isEqualTo("data\n");
    assertThat(result.err()).contains("building", "Maven talks");
    assertThat(read("swallowed")).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainOnlyWhenASourceIsNewer() throws Exception {
    inClone("squeeze -V");
    assertThat(inClone("touch -t 209901010000 'a clone/pom.xml'; squeeze -V").err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
    inClone("touch 'a clone/codec/src/main/Source.java'; squeeze -V");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void doesNotRunWhatAFailedOrKilledBuildLeft() throws Exception {
    Result failed = inClone("MISHAP='exit 1' squeeze -V");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("the build failed");
    inClone("MISHAP='kill -9 $(readlink target/build.lock); exit 1' squeeze -V");
    assertThat(inClone("squeeze -V").text()).startsWith("lzfa ");
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void saysSoWhenJavaIsMissing() throws Exception {
    fail("JAVA_HOME=/nowhere lzfa -V", "install Java 17");
  }
}
