package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever goes wrong, the input survives and nothing partial passes for the output. */
class SafetyIT extends ShellFixture {
  @Test
  void aFullDiskLeavesNothingPartialAndKeepsTheSource() throws Exception {
    String mount = "mkdir -p small; unshare -rm sh -c 'mount -t tmpfs -o size=256k none small";
    assumeTrue(run(mount + "'").status() == 0, "needs a private mount namespace");
    write("a", noise(200_000));
    writeCompressed("b.lzfa", noise(200_000));
    Result result =
        run(
            mount
                + "; cp a small; lzfa -1 --rm small/a; echo $?"
                + "; lzfa -d --rm -o small/b b.lzfa; echo $?; cmp a small/a; ls -A small'");
    assertThat(result.text().lines()).containsExactly("1", "1", "a");
    assertThat(files()).containsExactly("a", "b.lzfa");
    assertThat(result.err().lines())
        .containsExactly(
            "lzfa: small/a: cannot write small/a.lzfa: No space left on device",
            "lzfa: b.lzfa: cannot write small/b: No space left on device");
  }

  @Test
  void aFailedWriteKeepsTheFileThatWouldBeOverwritten() throws Exception {
    write("a", noise(200_000));
    write("a.lzfa", TEXT);
    fail("ulimit -f 64; lzfa -1f --rm a", "cannot write a.lzfa: File too large");
    assertThat(files()).containsExactly("a", "a.lzfa");
    assertThat(read("a.lzfa")).isEqualTo(TEXT);
  }

  @Test
  void aSyncThatFailsOnTheWayKeepsTheSource() throws Exception {
    assumeTool("strace --seccomp-bpf -f -o /dev/null true");
    writeCompressed("a.lzfa", new byte[20 << 20]);
    succeed("lzfa -V"); // The launcher syncs its class archive too.
    for (String call : List.of("fdatasync", "fsync")) {
      String failing = "strace --seccomp-bpf -f -o /dev/null -e trace=%s -e inject=%<s:error=EIO ";
      fail(failing.formatted(call) + "lzfa -d --rm a.lzfa", "cannot write a: Input/output error");
      assertThat(files()).containsExactly("a.lzfa");
    }
  }

  @Test
  void aFullStandardOutputIsAnError() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    fail("echo a | lzfa > /dev/full", "standard output: No space left");
    fail("lzfa --help > /dev/full", "standard output: No space left");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143", "HUP, 129"})
  void aSignalLeavesNoFileAndSaysNothing(String signal, int status) throws Exception {
    // A signal that the build's own parent ignores would be ignored here too.
    assumeTool("env --default-signal true");
    Process process = startWriting("exec env --default-signal lzfa -1 -o out");
    new ProcessBuilder("/bin/sh", "-c", "kill -s " + signal + " " + process.pid()).start();
    assertThat(await(process)).isEqualTo(status);
    assertThat(files()).isEmpty();
    assertThat(errors()).isEmpty();
  }

  @Test
  void afterSigkillNothingBearsTheFinalName() throws Exception {
    Process process = startWriting("exec lzfa -1 -o out");
    assertThat(await(process.destroyForcibly())).isEqualTo(137);
    assertThat(files()).singleElement().asString().startsWith(".lzfa-");
    succeed("echo again | lzfa -o out");
  }

  @Test
  void aFileThatAppearsMeanwhileIsNotOverwritten() throws Exception {
    Process process = startWriting("exec lzfa -1 -o out");
    write("out", TEXT);
    process.getOutputStream().close();
    assertThat(await(process)).isEqualTo(1);
    assertThat(errors()).contains("cannot write out: File exists");
    assertThat(files()).containsExactly("out");
    assertThat(read("out")).isEqualTo(TEXT);
  }

  /** Returns when a part of the output is on disk, and the command waits for more input. */
  private Process startWriting(String command) throws Exception {
    Process process = shell(command + " -T1 --chunk-size 64k").start();
    OutputStream in = process.getOutputStream();
    in.write(noise(1 << 20));
    in.flush();
    while (process.isAlive() && Files.size(directory.resolve(files().get(0))) == 0) {
      Thread.sleep(10);
    }
    return process;
  }

  @Test
  void aSourceThatChangesMeanwhileIsNotRemoved() throws Exception {
    write("log", words(100_000, 3));
    Process process = shell("exec lzfa --rm log").start();
    // The command looks at its input before it creates the output, and again before it removes it.
    try (OutputStream log =
        Files.newOutputStream(directory.resolve("log"), StandardOpenOption.APPEND)) {
      while (process.isAlive()) {
        log.write('x');
        Thread.sleep(1);
      }
    }
    assertThat(await(process)).isEqualTo(1);
    assertThat(errors()).contains("not removed", "changed");
    assertThat(files()).containsExactly("log", "log.lzfa");
  }

  @Test
  void syncsThenNamesThenRemovesAndIsPrivateUntilComplete() throws Exception {
    assumeTool("strace -o /dev/null true");
    write("a", TEXT);
    succeed(
        "chmod 644 a; strace --seccomp-bpf -fy -e trace=%file,fsync,fchmod -o ../trace lzfa --rm a");
    List<String> calls = Files.readAllLines(scratch.resolve("trace"));
    assertThat(
            List.of(
                indexOf(calls, "open.*\\.lzfa-.*O_EXCL.*, 0600"),
                indexOf(calls, "chmod.*\\.lzfa-.*0644"),
                indexOf(calls, "fsync.*\\.lzfa-"),
                indexOf(calls, " link.*\\.lzfa-.*\"a\\.lzfa\""),
                indexOf(calls, "fsync.*/work>"),
                indexOf(calls, "unlink.*\"a\"")))
        .isSorted();
  }

  private static int indexOf(List<String> calls, String pattern) {
    for (int i = 0; i < calls.size(); i++) {
      if (calls.get(i).matches(".*" + pattern + ".*")) {
        return i;
      }
    }
    throw new AssertionError("no system call matches " + pattern);
  }

  @Test
  void neverWritesOverItsOwnInput() throws Exception {
    write("a", TEXT);
    write("b", TEXT);
    write("c", TEXT);
    fail("ln -s a a.lzfa; ln b b.lzfa; lzfa -f --rm a b", "same file", "same file");
    fail("lzfa -fo ./c c", "same file as the input");
    fail("lzfa -fo c < c", "same file as the input");
    fail("lzfa -c c >> c", "same file as the input");
    fail("lzfa -D c -fo c a", "same file as the dictionary");
    fail("lzfa -D c --rm c", "is the dictionary");
    assertThat(files()).containsExactly("a", "a.lzfa", "b", "b.lzfa", "c");
    for (String name : files()) {
      assertThat(read(name)).isEqualTo(TEXT);
    }
  }

  @Test
  void anOutputThatIsMeantAsADirectoryIsNotTakenForAFile() throws Exception {
    write("a", TEXT);
    write("b", TEXT);
    fail("lzfa -f --rm -o missing/ a", "missing/ names a directory");
    fail("lzfa -f --rm -o b/ a", "b/ names a directory");
    assertThat(files()).containsExactly("a", "b");
    assertThat(read("b")).isEqualTo(TEXT);
  }

  @Test
  void copiesTimesAndModeBothWays() throws Exception {
    write("a", TEXT);
    FileTime time = FileTime.from(Instant.parse("2001-02-03T04:05:06.789012Z"));
    Files.setLastModifiedTime(directory.resolve("a"), time);
    succeed("chmod 451 a; umask 077; lzfa --rm a; lzfa -d a.lzfa");
    for (String name : new String[] {"a", "a.lzfa"}) {
      assertThat(Files.getLastModifiedTime(directory.resolve(name))).isEqualTo(time);
      assertThat(modeOf(name)).isEqualTo("r--r-x--x");
    }
  }

  @Test
  void copiesTimesFromBefore1970() throws Exception {
    write("a", TEXT);
    String script =
        "touch -d '1965-05-05 12:00:00.5' a; lzfa -1 --rm a; lzfa -d a.lzfa; stat -c %.21y a*";
    assertThat(succeed(script).text().lines())
        .containsExactly("1965-05-05 12:00:00.5", "1965-05-05 12:00:00.5");
  }

  @Test
  void standardInputFollowsTheUmaskButKeepsASecret() throws Exception {
    write("secret", TEXT);
    succeed("umask 027; echo a | lzfa -o piped; chmod 600 secret; lzfa -o kept < secret");
    assertThat(modeOf("piped")).isEqualTo("rw-r-----");
    assertThat(modeOf("kept")).isEqualTo("rw-------");
  }

  @Test
  void copiesTheOwnerOrElseShutsOutTheWrongGroup() throws Exception {
    write("a", TEXT);
    String unprivileged = "setpriv --bounding-set -chown ";
    assumeTrue(run("chown 1234:5678 a && " + unprivileged + "true").status() == 0, "needs root");
    succeed("chmod 640 a; lzfa a; " + unprivileged + "lzfa -o other a");
    assertThat(succeed("stat -c '%u:%g %a' a.lzfa other").text().lines())
        .containsExactly("1234:5678 640", "0:0 600");
  }

  private String modeOf(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(directory.resolve(name)));
  }

  @Test
  void pipingIntoHeadIsQuiet() throws Exception {
    writeCompressed("a.lzfa", new byte[4 << 20]);
    write("b", noise(1 << 20));
    for (String command : new String[] {"lzfacat a.lzfa missing", "lzfa -1c -T2 b missing"}) {
      Result result = succeed("{ " + command + " || echo $? > status; } | head -c 1; cat status");
      assertThat(result.text()).endsWith("141\n");
    }
  }

  @Test
  void aClosedStandardInputIsAnErrorNotSomeOtherFile() throws Exception {
    fail("lzfa -o out <&-", "Bad file descriptor");
    assertThat(files()).isEmpty();
  }
}
