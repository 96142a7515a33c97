package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Several files at once give what one after another would. */
class ManyFilesIT extends ShellFixture {
  private List<String> writeFiles(int count) throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      names.add("d/%03d".formatted(i));
      // The first takes longest, so later ones end before it.
      write(names.get(i), words(i == 0 ? 300_000 : 100 + i, i));
    }
    return names;
  }

  @Test
  void messagesComeInTheOrderOfTheFilesAndTheBytesAreTheLibrarys() throws Exception {
    List<String> names = writeFiles(150);
    write("d/070.lzfa", TEXT);
    Result result = run("rm d/100; ln -s 000 d/100; lzfa -3rv -T4 d");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err().lines().map(line -> line.replaceAll("^lzfa: |: .*", "")))
        .containsExactlyElementsOf(names);
    assertThat(result.err()).contains("070.lzfa already exists", "100: is a symbolic link");
    for (String name : List.of("d/000", "d/064", "d/149")) {
      assertThat(read(name + ".lzfa")).isEqualTo(Lzfa.compress(read(name), LzfaOptions.level(3)));
    }
  }

  @Test
  void filesShareTheirSyncsAndNoInputGoesBeforeItsOutputIsOnDisk() throws Exception {
    assumeTool("strace --seccomp-bpf -f -o /dev/null true");
    List<String> names = writeFiles(40);
    succeed(
        "strace --seccomp-bpf -fyz -e trace=fsync,link,linkat,unlink,unlinkat -o ../trace"
            + " lzfa -1r --rm -T2 d");
    // With -z a call is printed only once it has returned.
    String trace = Files.readString(scratch.resolve("trace"));
    assertThat(trace.lines().filter(line -> line.matches(".*fsync.*/work/d>.*"))).hasSize(1);
    for (String name : names) {
      Matcher link =
          Pattern.compile("(\\.lzfa-\\w+\\.tmp)\", .*\"" + name + "\\.lzfa").matcher(trace);
      assertThat(link.find()).isTrue();
      int synced = trace.indexOf(link.group(1) + ">");
      int removed = trace.indexOf("\"" + name + "\"");
      assertThat(List.of(0, synced, link.start(), trace.indexOf("/work/d>"), removed)).isSorted();
    }
  }

  @Test
  void filesThatNeedEachOtherTakeTurns() throws Exception {
    write("a", TEXT);
    write("b", TEXT);
    succeed("lzfa -1f --rm -T4 a ./a.lzfa b; lzfa -d --rm -T4 a.lzfa.lzfa b.lzfa a.lzfa");
    assertThat(files()).containsExactly("a", "b");
    assertThat(read("a")).isEqualTo(TEXT);
    fail("ln -s . here; lzfa -1 --rm -T4 a b here/a", "here/a: No such file");
    succeed("rm here; lzfa -dr --rm -T4 . .");
    assertThat(files()).containsExactly("a", "b");
  }

  @Test
  void aFileThatNeedsTheWholeMemoryLimitGetsIt() throws Exception {
    LzfaOptions wide = LzfaOptions.level(1).withWindow(128 << 20);
    try (OutputStream out =
        new LzfaOutputStream(Files.newOutputStream(directory.resolve("wide.lzfa")), wide)) {
      out.write(TEXT);
      out.flush(); // The length is not known yet, so the stream declares the whole window.
    }
    writeCompressed("narrow.lzfa", noise(200_000));
    succeed("lzfa -d -T8 narrow.lzfa wide.lzfa");
    assertThat(read("wide")).isEqualTo(TEXT);
    fail("lzfa -t -T8 -M100M narrow.lzfa wide.lzfa", "the limit is 100.0 MiB");
  }

  @Test
  void keepsFewFilesOpen() throws Exception {
    writeFiles(200);
    succeed("ulimit -n 64; lzfa -1r -T2 d");
    assertThat(files()).hasSize(400);
  }
}
