package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The command on a real pseudo-terminal, which {@code script} provides. */
class TerminalIT extends ShellFixture {
  @BeforeEach
  void needsScript() throws Exception {
    assumeTool("script -qec true /dev/null && env --default-signal true");
  }

  private static String onTerminal(String command) {
    return "SHELL=/bin/sh exec env --default-signal script -qec '" + command + "' /dev/null";
  }

  @Test
  void compressedDataStaysOffTheTerminal() throws Exception {
    write("a", TEXT);
    String jar = "\"$JAVA_HOME/bin/java\" -jar \"$RELEASE/lib/lzfa.jar\"";
    Result result =
        run(onTerminal("lzfa -cf a; cat a | " + jar + "; lzfa -o /dev/tty a; lzfa -d > b"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.text().lines().toList())
        .hasSize(4)
        .allMatch(line -> line.matches("lzfa: .* not (written to|read from) a terminal.*"));
  }

  @Test
  void plainDataMayGoToTheTerminal() throws Exception {
    writeCompressed("a.lzfa", "hello".getBytes(StandardCharsets.UTF_8));
    assertThat(succeed(onTerminal("lzfacat a.lzfa")).text()).isEqualTo("hello");
  }

  @Test
  void showsProgressUntilCtrlCWhichLeavesNothing() throws Exception {
    succeed("truncate -s 1T sparse");
    Process process = shell(onTerminal("exec lzfa -1 sparse")).start();
    InputStream screen = process.getInputStream();
    StringBuilder shown = new StringBuilder();
    for (int c; shown.indexOf("left") < 0 && shown.length() < 1000 && (c = screen.read()) >= 0; ) {
      shown.append((char) c);
    }
    process.getOutputStream().write(3);
    process.getOutputStream().flush();
    assertThat(await(process)).isEqualTo(130);
    assertThat(shown).containsPattern("sparse \\[-+\\] 0% .*B/s .* left");
    assertThat(new String(screen.readAllBytes(), StandardCharsets.UTF_8))
        .doesNotContain("\n")
        .endsWith("   \r");
    assertThat(files()).containsExactly("sparse");
  }

  @Test
  void showsNoProgressWhenQuietOrRedirected() throws Exception {
    String slowly = "(echo a; sleep 1.5) | lzfa ";
    Result result = succeed(onTerminal(slowly + "-qo a & " + slowly + "-o b 2> log; wait"));
    assertThat(result.out()).isEmpty();
    assertThat(read("log")).isEmpty();
    assertThat(files()).containsExactly("a", "b", "log");
  }
}
