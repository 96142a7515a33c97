package io.lzfa.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Differential tests of which files are searched. */
class GnuFilesTest extends GnuGrepFixture {
  private String tree;

  @BeforeEach
  void plantTree() throws IOException {
    for (String name :
        "a.log a.log.1 b.txt .hidden [x] {a,b} old/c.log old/er/d.txt x.log/e".split(" ")) {
      write("tree/" + name, bytes(name.contains("txt") ? "b\n" : "a\nb\n"));
    }
    write("tree/binary", bytes("a\0\n"));
    Path root = directory.resolve("tree");
    Files.createSymbolicLink(root.resolve("link"), Path.of(write("outside/file", bytes("a"))));
    Files.createSymbolicLink(root.resolve("away"), directory.resolve("outside"));
    Files.createSymbolicLink(root.resolve("old/loop"), root);
    tree = root.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-r", "-rc", "-rl", "-rL", "-rhn", "-n", "-s", "-R", "-Rc", "-Rsl", "-rIc", "-rIL", "-rlZ"
      })
  void recursion(String options) throws Exception {
    for (String target : List.of("", "/", "/a.log", "/link", "/away")) {
      compareInAnyOrder(List.of(options, "a", tree + target));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-r", "-R", "-Rs", "-R --exclude=dang*"})
  void danglingLink(String options) throws Exception {
    Files.createSymbolicLink(Path.of(tree, "dangling"), Path.of("nowhere"));
    compareInAnyOrder(List.of((options + " a " + tree).split(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--include=*.log",
        "--include=*.log --include=?.txt",
        "--exclude=*.log*",
        "--exclude=a.log",
        "--include=*.log --exclude=a*",
        "--exclude=a* --include=*.log",
        "--include=[!a].*",
        "--include=[[:lower:]].[k-m]og",
        "--include=*",
        "--include=",
        "--include=\\[x]",
        "--include=[x",
        "--include={a,b}",
        "--include=old/*",
        "--exclude=tree/a.log",
        "--exclude=log",
        "--exclude-dir=old",
        "--exclude-dir=old/",
        "--exclude-dir=er",
        "--exclude-dir=old/er",
        "--exclude-dir=*.log",
        "--exclude-dir=tree",
        "--exclude-dir=away --include=file"
      })
  void filters(String filters) throws Exception {
    for (String rest : List.of("-rc a @", "-Rc a @", "-c a @/a.log @/old/c.log @/b.txt")) {
      compareInAnyOrder(
          Stream.of((filters + " " + rest).split(" "))
              .map(word -> word.replace("@", tree))
              .toList());
    }
  }

  private void compareInAnyOrder(List<String> args) throws Exception {
    Result expected = gnu(NONE, args);
    Result actual = grep(InputStream.nullInputStream(), args);
    assertThat(actual.out().split("(?<=[\n\0])"))
        .as("%s", args)
        .containsExactlyInAnyOrder(expected.out().split("(?<=[\n\0])"));
    assertThat(actual.status()).as("%s", args).isEqualTo(expected.status());
    assertThat(actual.err().lines()).as("%s", args).hasSameSizeAs(expected.err().lines().toList());
  }
}
