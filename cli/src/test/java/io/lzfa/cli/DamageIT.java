package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Input that is damaged, cut short or not lzfa at all. */
class DamageIT extends ShellFixture {
  private static final int CHUNK = 4096;

  @Test
  void getsOneLineAndNoOutputFile() throws Exception {
    byte[] whole = Lzfa.compress(TEXT);
    write("cut.lzfa", Arrays.copyOf(whole, whole.length - 1));
    write("empty.lzfa", new byte[0]);
    write("flipped.lzfa", flipped(whole, whole.length / 2));
    write("plain.lzfa", TEXT);
    write("trailing.lzfa", whole);
    succeed("echo and some garbage >> trailing.lzfa");
    for (String mode : new String[] {"-d --rm", "-t"}) {
      fail(
          "lzfa " + mode + " *",
          "cut.lzfa: truncated",
          "empty.lzfa: truncated",
          "flipped.lzfa: corrupt data at offset",
          "plain.lzfa: not an lzfa file",
          "trailing.lzfa: corrupt data at offset " + whole.length);
    }
    assertThat(files()).hasSize(5).allMatch(name -> name.endsWith(".lzfa"));
  }

  @Test
  void otherFormatsAreNamed() throws Exception {
    assumeTool("command -v xz");
    write("a", TEXT);
    succeed("cp a a.gz; xz -k a; \"$JAVA_HOME/bin/jar\" cf a.zip a; rm a");
    fail("lzfa -d a.gz a.xz a.zip", "not a gzip file", "an xz file", "a zip file");
    assertThat(files()).hasSize(3);
  }

  @Test
  void recoveryKeepsTheIntactChunksAndReportsTheRest() throws Exception {
    // Noise is stored as it is, so the middle of the file is in the middle chunk.
    byte[] content = noise(5 * CHUNK);
    byte[] whole = Lzfa.compress(content, LzfaOptions.defaults().withChunkSize(CHUNK));
    write("a.lzfa", flipped(whole, whole.length / 2));
    fail("lzfa --recover a.lzfa", "lost 4096 bytes of content at offset 8192");
    assertThat(read("a"))
        .hasSize(4 * CHUNK)
        .startsWith(Arrays.copyOf(content, 2 * CHUNK))
        .endsWith(Arrays.copyOfRange(content, 3 * CHUNK, 5 * CHUNK));
    write("b.lzfa", whole);
    assertThat(succeed("lzfa -c --recover < b.lzfa").out()).isEqualTo(content);
  }

  @Test
  void listingAndRangesDoNotDecodeWhatTheyDoNotNeed() throws Exception {
    byte[] content = noise(5 * CHUNK);
    byte[] whole = Lzfa.compress(content, LzfaOptions.defaults().withChunkSize(CHUNK));
    write("a.lzfa", flipped(whole, whole.length / 2));
    assertThat(succeed("lzfa -l a.lzfa").text())
        .containsPattern(" 5 +" + whole.length + " +20480 ");
    assertThat(succeed("lzfa --range 12k:5000 a.lzfa").out())
        .isEqualTo(Arrays.copyOfRange(content, 3 * CHUNK, 3 * CHUNK + 5000));
    fail("lzfa --range 0:10k -o out a.lzfa", "corrupt");
    assertThat(files()).containsExactly("a.lzfa");
  }

  @Test
  void aFailedReadDoesNotEndTheStream() throws Exception {
    Result result = fail("lzfa < .", "Is a directory");
    write("a.lzfa", result.out());
    fail("lzfa -t a.lzfa", "truncated");
  }

  private static byte[] flipped(byte[] bytes, int index) {
    byte[] copy = bytes.clone();
    copy[index] ^= 0x10;
    return copy;
  }
}
