package io.lzfa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Small machines, limits and odd places. */
class SurroundingsIT extends ShellFixture {
  /** The JVM sizes itself by this flag as it does by a container's limit. */
  private static String inContainer(String size) {
    return "export JAVA_TOOL_OPTIONS='-XX:MaxRAM=" + size + " -XX:+UseSerialGC'; ";
  }

  @Test
  void theDefaultLevelWorksInA256MibContainer() throws Exception {
    // The encoder takes its memory by the length, and the zeros spare it most of the time.
    byte[] text = Arrays.copyOf(words(300_000, 1), 6 << 20);
    write("a", text);
    Result result = run(inContainer("256m") + "lzfa a");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(restore("a.lzfa")).isEqualTo(text);
  }

  @Test
  void whereALevelCannotWorkTheMessageNamesOneThatDoes() throws Exception {
    write("a", words(20 << 20, 1));
    Result result = run(inContainer("96m") + "lzfa -9 a");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("out of memory").doesNotContain("-Xmx");
    Matcher level = Pattern.compile("level (-\\d) fits").matcher(result.err());
    assertThat(level.find()).as(result.err()).isTrue();
    assertThat(run(inContainer("96m") + "lzfa " + level.group(1) + " a").status()).isZero();
  }

  @Test
  void startsUnderALimitOnAddressesOrSaysWhatToDo() throws Exception {
    write("a", TEXT);
    succeed("ulimit -v 2097152; lzfa a; ulimit -v 786432; lzfacat a.lzfa | cmp - a");
    fail("ulimit -v 200000; lzfa -V", "raise that to");
  }

  @Test
  void startsOnAJvmThatLacksTheFlagsOf64Bits() throws Exception {
    String java =
        """
        #!/bin/sh
        case $* in *ClassList*) exit 1 ;; esac
        for argument; do
          shift
          case $argument in -XX:*Compressed*) argument=-XX:+OnlyWith64Bits ;; esac
          set -- "$@" "$argument"
        done
        exec "$REAL_JAVA" "$@"
        """;
    write("jvm/bin/java", java.getBytes(UTF_8));
    succeed("chmod +x jvm/bin/java; REAL_JAVA=$JAVA_HOME/bin/java JAVA_HOME=$PWD/jvm lzfa -V");
  }

  @Test
  void startsFromAFolderWithAColonInItsName() throws Exception {
    String script = "cp -R \"$RELEASE\" 12:30; echo a | 12:30/bin/lzfa | 12:30/bin/lzfagrep a";
    assertThat(succeed(script).text()).isEqualTo("a\n");
  }
}
