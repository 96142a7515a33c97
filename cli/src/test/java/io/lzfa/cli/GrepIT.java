package io.lzfa.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.LzfaOutputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only the packaged lzfagrep shows: its launcher, arguments and standard streams. */
class GrepIT extends ShellFixture {
  @Test
  void searchesTheWorkingDirectoryUnderTheCLocale() throws Exception {
    writeCompressed("logs/old.lzfa", "tea\nCAFÉ\n".getBytes(UTF_8));
    write("new", "café\n".getBytes(UTF_8));
    assertThat(succeed("LC_ALL=C lzfagrep -rni \"$(printf 'caf\\303\\251')\"").text())
        .isEqualTo("logs/old.lzfa:2:CAFÉ\nnew:1:café\n");
  }

  @Test
  void patternArgumentNeedNotBeUtf8() throws Exception {
    assumeTool("test -e /proc/self/cmdline");
    writeCompressed("latin.lzfa", "cafè\ncafé\n".getBytes(ISO_8859_1));
    assertThat(succeed("lzfagrep -ae\"$(printf 'caf\\351')\" latin.lzfa").out())
        .isEqualTo("café\n".getBytes(ISO_8859_1));
  }

  @Test
  void closedPipeEndsQuietly() throws Exception {
    writeCompressed("big.lzfa", words(2_000_000, 1));
    assertThat(succeed("lzfagrep . big.lzfa | head -n 1").text()).hasLineCount(1);
  }

  @Test
  void troubleIsNeverStatusOne() throws Exception {
    assumeTool("test -e /dev/full");
    write("text", TEXT);
    assertTrouble("lzfagrep . text >/dev/full", "cannot write standard output");
    assertTrouble("lzfagrep -r . >found", "found: input file is also the output");
    assertTrouble("JAVA_HOME=/missing lzfagrep . text", "cannot find");
    assertTrouble("LZFA_JAVA_OPTS=-Xmx32m lzfagrep -a x /dev/zero", "out of memory");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void printsALineWhileItsInputIsStillOpen() throws Exception {
    for (boolean compressed : new boolean[] {false, true}) {
      Process process = shell("exec lzfagrep a").start();
      OutputStream pipe = process.getOutputStream();
      try (OutputStream log = compressed ? new LzfaOutputStream(pipe) : pipe) {
        log.write("a\n".getBytes(UTF_8));
        log.flush();
        assertThat(process.inputReader().readLine()).isEqualTo("a");
      }
      assertThat(await(process)).isZero();
    }
  }

  @Test
  void whatTheJvmPrintsStaysOutOfTheLines() throws Exception {
    write("text", "a\nb\n".getBytes(UTF_8));
    Result result = run("JAVA_TOOL_OPTIONS=-XX:+PrintGCDetails lzfagrep a text");
    assertThat(result.text()).isEqualTo("a\n");
    assertThat(result.err()).contains("[gc");
  }

  @Test
  void librariesAreInTheJarButLoadOnlyForTheirFormats() throws Exception {
    assumeTool("command -v xz && command -v bzip2");
    succeed(
        """
        echo a >log; gzip -k log; xz -k log; bzip2 -k log
        export LZFA_JAVA_OPTS=-Xlog:class+load:file=loaded
        lzfagrep a log log.gz
        if grep -E 'tukaani|commons.compress|BrotliDecoder' loaded >&2; then exit 1; fi
        lzfagrep a log.xz log.bz2
        grep -q tukaani loaded
        """);
  }

  @Test
  void colourIsAutomaticOnlyOnATerminal() throws Exception {
    assumeTool("script -qec true /dev/null");
    write("text", "a\n".getBytes(UTF_8));
    assertThat(succeed("TERM=xterm script -qec 'lzfagrep --color a text' /dev/null").text())
        .contains("\033[01;31m");
    assertThat(succeed("TERM=xterm lzfagrep --color a text").text()).isEqualTo("a\n");
  }

  @Test
  void manPageAndCompletionPassTheirLintersAndWork() throws Exception {
    assumeTool("command -v shellcheck && command -v mandoc && command -v bash");
    String script =
        """
        cd "$RELEASE/share"
        mandoc -T lint -W warning man/man1/lzfagrep.1
        shellcheck bash-completion/completions/lzfagrep
        bash -c '. bash-completion/completions/lzfagrep
          _lzfagrep lzfagrep --excl lzfagrep; echo "${COMPREPLY[*]}"
          COMP_WORDS=(lzfagrep --color = a) COMP_CWORD=3; _lzfagrep lzfagrep a =; echo "${COMPREPLY[*]}"'
        """;
    assertThat(succeed(script).text().lines())
        .containsExactly("--exclude --exclude-dir", "always auto");
  }

  private void assertTrouble(String script, String cause) throws Exception {
    Result result = run(script);
    assertThat(result.err()).startsWith("lzfagrep: ").contains(cause).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
  }
}
