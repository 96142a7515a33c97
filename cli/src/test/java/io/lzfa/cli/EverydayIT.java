package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.cli.io.Sizes;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The habits that people bring from gzip, xz and zstd. */
class EverydayIT extends ShellFixture {
  @Test
  void compressesTestsAndRestoresKeepingTheInput() throws Exception {
    write("text", TEXT);
    write("empty", new byte[0]);
    write("one", new byte[] {7});
    succeed("lzfa text empty one; lzfa -t *.lzfa; mkdir old; mv text empty one old");
    assertThat(read("text.lzfa")).isEqualTo(Lzfa.compress(TEXT));
    succeed("unlzfa *.lzfa; for f in text empty one; do cmp $f old/$f; done");
    assertThat(files()).hasSize(9);
  }

  @Test
  void filtersAndJoinsStreams() throws Exception {
    write("a", "first\n".getBytes(StandardCharsets.UTF_8));
    assertThat(succeed("echo second | lzfa -1c a - a | lzfacat").text())
        .isEqualTo("first\nsecond\nfirst\n");
    assertThat(files()).containsExactly("a");
  }

  @Test
  void servesTarBothWays() throws Exception {
    write("tree/deep/text", TEXT);
    succeed("tar -I lzfa -cf t.tar.lzfa tree; rm -r tree; tar -I lzfa -xf t.tar.lzfa");
    assertThat(read("tree/deep/text")).isEqualTo(TEXT);
    assertThat(restore("t.tar.lzfa").length % 512).isZero();
  }

  @Test
  void goesOnAfterAFailureAndOverwritesOnlyWhenForced() throws Exception {
    write("taken", TEXT);
    write("taken.lzfa", new byte[] {1});
    write("good", TEXT);
    fail(
        "lzfa missing taken taken.lzfa '' good",
        "missing: No such file",
        "taken.lzfa already exists",
        "already ends in .lzfa",
        "empty");
    assertThat(read("taken.lzfa")).containsExactly(1);
    assertThat(restore("good.lzfa")).isEqualTo(TEXT);
    succeed("lzfa -f --rm taken");
    assertThat(restore("taken.lzfa")).isEqualTo(TEXT);
    assertThat(files()).containsExactly("good", "good.lzfa", "taken.lzfa");
  }

  @Test
  void takesArgumentsLiterally() throws Exception {
    for (String name : new String[] {"x", "@x", "-d", "*", "\"q\"", "${user.name}", "a b\nc"}) {
      write(name, TEXT);
    }
    succeed("lzfa --rm @x '*' '\"q\"' '${user.name}' 'a b\nc' -- -d");
    assertThat(files())
        .containsExactlyInAnyOrder(
            "x", "@x.lzfa", "-d.lzfa", "*.lzfa", "\"q\".lzfa", "${user.name}.lzfa", "a b\nc.lzfa");
  }

  @Test
  void namesTheOutputAsTold() throws Exception {
    write("a", TEXT);
    succeed("lzfa --rm -S .z a; lzfa -dS.z a.z; lzfa -o b < a");
    assertThat(read("a")).isEqualTo(TEXT);
    assertThat(restore("b")).isEqualTo(TEXT);
    fail("lzfa -d b", "does not end in .lzfa");
  }

  @Test
  void walksDirectoriesWithoutLeavingThem() throws Exception {
    write("top/a", TEXT);
    write("top/sub/b", TEXT);
    write("outside/c", TEXT);
    writeCompressed("top/old.lzfa", TEXT);
    Result result = run("ln -s ../outside top/link; mkfifo top/pipe; lzfa -r --rm top");
    assertThat(result.status()).isZero();
    assertThat(result.err().lines())
        .containsExactly(
            "lzfa: top/link: is a symbolic link; skipped",
            "lzfa: top/pipe: is not a regular file; skipped");
    succeed("rm top/link top/pipe; echo plain > top/plain; lzfa -dr --rm top");
    assertThat(files()).containsExactly("outside/c", "top/a", "top/old", "top/plain", "top/sub/b");
    assertThat(read("top/sub/b")).isEqualTo(TEXT);
  }

  @Test
  void treatsDirectoriesLinksAndDevicesAsXzDoes() throws Exception {
    write("file", TEXT);
    succeed("mkdir dir; ln -s file soft; ln file hard; mkfifo pipe; echo x > suid; chmod u+s suid");
    fail(
        "lzfa dir soft pipe /dev/null",
        "is a directory",
        "is a symbolic link",
        "not a regular file",
        "not a regular file");
    fail("lzfa --rm hard suid soft", "hard links", "setuid", "is a symbolic link");
    assertThat(files()).containsExactly("file", "hard", "pipe", "soft", "suid");
    succeed("lzfa -k soft hard; cat file > pipe & lzfa -c pipe /dev/null > piped; wait");
    for (String name : new String[] {"soft.lzfa", "hard.lzfa", "piped"}) {
      assertThat(restore(name)).isEqualTo(TEXT);
    }
  }

  @Test
  void writesIntoANamedPipeWithoutReplacingIt() throws Exception {
    write("a", TEXT);
    succeed("mkfifo pipe; cat pipe > got & lzfa -fo pipe a; wait; test -p pipe");
    assertThat(restore("got")).isEqualTo(TEXT);
    fail("lzfa --rm -o pipe a", "could lose the only copy");
  }

  @Test
  void forcedCatPassesPlainFilesThrough() throws Exception {
    writeCompressed("a.lzfa", "packed\n".getBytes(StandardCharsets.UTF_8));
    assertThat(succeed("echo b > b; : > c; echo plain text | lzfacat -f a.lzfa b c -").text())
        .isEqualTo("packed\nb\nplain text\n");
  }

  @Test
  void reportsSizesOnlyWhenVerbose() throws Exception {
    write("a", TEXT);
    Result result = run("lzfa -v a");
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .startsWith("a: 19.5 KiB -> " + Sizes.format(read("a.lzfa").length))
        .contains("%", "a.lzfa")
        .hasLineCount(1);
    fail("lzfa -qq a");
    fail("lzfa -qq -D missing a");
  }

  @Test
  void answersHelpVersionAndBadUsage() throws Exception {
    assertThat(succeed("lzfa --help").text()).startsWith("Usage: lzfa").contains("--memlimit");
    assertThat(succeed("lzfa --version").text()).isEqualTo("lzfa " + Release.VERSION + "\n");
    Result result = run("lzfa --bogus");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("--bogus", "--help");
  }

  @Test
  void aWindowThatTheFinderCannotHoldIsBadUsage() throws Exception {
    write("a", TEXT);
    Result result = run("lzfa --finder tray --window 128M a");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("lzfa: --finder: ").contains("64 MiB").hasLineCount(2);
    assertThat(files()).containsExactly("a");
  }

  @Test
  void passesTheEncoderOptionsOn() throws Exception {
    byte[] text = words(50_000, 2);
    write("a", text);
    succeed("lzfa -4 --finder=tray --window 4k --chunk-size=16K a");
    LzfaOptions options =
        LzfaOptions.level(4)
            .withFinder(LzfaOptions.Finder.TRAY)
            .withWindow(4 << 10)
            .withChunkSize(16 << 10);
    assertThat(read("a.lzfa")).isEqualTo(Lzfa.compress(text, options));
  }
}
