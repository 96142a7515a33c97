package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs shell scripts in an empty directory, with the unpacked release first on the PATH. */
abstract class ShellFixture {
  static final byte[] TEXT = words(20_000, 1);

  @TempDir Path scratch;
  Path directory;

  record Result(int status, byte[] out, String err) {
    String text() {
      return new String(out, StandardCharsets.UTF_8);
    }
  }

  @BeforeEach
  void createDirectory() throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "needs a POSIX shell");
    directory = Files.createDirectory(scratch.resolve("work"));
  }

  /** Compressible, and the same for the same seed. */
  static byte[] words(int size, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(Integer.toString(random.nextInt(1 + random.nextInt(3000)) * 7919, 36));
      text.append(random.nextInt(10) == 0 ? '\n' : ' ');
    }
    return text.substring(0, size).getBytes(StandardCharsets.US_ASCII);
  }

  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  void write(String name, byte[] content) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    Files.write(directory.resolve(name), content);
  }

  void writeCompressed(String name, byte[] content) throws IOException {
    write(name, Lzfa.compress(content, LzfaOptions.level(1)));
  }

  byte[] read(String name) throws IOException {
    return Files.readAllBytes(directory.resolve(name));
  }

  byte[] restore(String name) throws IOException {
    return Lzfa.decompress(read(name));
  }

  /** Everything below the directory but directories, hidden files too. */
  List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(directory)) {
      return all.filter(path -> !Files.isDirectory(path))
          .map(path -> directory.relativize(path).toString())
          .sorted()
          .toList();
    }
  }

  /** The caller must end the process. Its standard error goes to {@link #errors}. */
  ProcessBuilder shell(String script) {
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("LC_.*|LANG.*|.*JAVA.*_OPT.*"));
    environment.put("PATH", Release.HOME.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("RELEASE", Release.HOME.toString());
    return builder.directory(directory.toFile()).redirectError(scratch.resolve("err").toFile());
  }

  String errors() throws IOException {
    return new String(Files.readAllBytes(scratch.resolve("err")), StandardCharsets.UTF_8);
  }

  static int await(Process process) throws InterruptedException {
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("the script hangs");
    }
    return process.exitValue();
  }

  Result run(String script) throws Exception {
    Path out = scratch.resolve("out");
    Process process = shell(script).redirectOutput(out.toFile()).start();
    process.getOutputStream().close();
    int status = await(process);
    return new Result(status, Files.readAllBytes(out), errors());
  }

  /** Runs a script in which every command must succeed, and none may say anything. */
  Result succeed(String script) throws Exception {
    Result result = run("set -e; " + script);
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result;
  }

  /** Runs a script that must exit 1 with a line for each phrase, which contains that phrase. */
  Result fail(String script, String... phrases) throws Exception {
    Result result = run(script);
    List<String> lines = result.err().lines().toList();
    assertThat(lines).hasSameSizeAs(phrases);
    for (int i = 0; i < phrases.length; i++) {
      assertThat(lines.get(i)).startsWith("lzfa: ").contains(phrases[i]);
    }
    assertThat(result.status()).isEqualTo(1);
    return result;
  }

  /** Skips the test unless the script succeeds; CI installs the tools, so there it fails. */
  void assumeTool(String script) throws Exception {
    boolean works = run(script).status() == 0;
    assertThat(works || System.getenv("CI") == null).as("CI can run: %s", script).isTrue();
    assumeTrue(works, () -> "cannot run: " + script);
  }
}
