package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The command lines that the users of zstd, gzip and brotli type. */
class HabitsIT extends ShellFixture {
  @BeforeEach
  void needsTheNativeCommands() throws Exception {
    assumeTool("command -v gzip && command -v zstd");
    write("text", TEXT);
  }

  @Test
  void zstdsOptionsGoBothWaysThroughTar() throws Exception {
    succeed(
        """
        line='lzfa -F zstd --ultra -22 --long --no-check --rsyncable'
        tar -I "$line" -cf a.tzst text; zstd -dc --long a.tzst | tar -xO | cmp - text
        zstd -lv a.tzst 2>&1 | grep -q 'Check: None'
        tar -I "$line" -xOf a.tzst | cmp - text
        """);
    Result capped = run("lzfa -20 text -o b.zst");
    assertThat(capped.err()).contains("level 19 is used", "--ultra");
    assertThat(read("b.zst"))
        .isEqualTo(Zstd.compress(TEXT, ZstdOptions.defaults().withZstdLevel(19)));
  }

  @Test
  void longAllowsTheWindowThatItNames() throws Exception {
    succeed("cat text | zstd --long=29 > a.zst; lzfa -dc --long=29 a.zst | cmp - text");
  }

  @Test
  void aDeltaIsFromRawContentWhateverThatStartsWith() throws Exception {
    byte[] old = noise(300_000);
    ByteBuffer.wrap(old).putInt(0x37A430EC);
    write("old", old);
    succeed(
        """
        cat text old > new
        zstd -q --patch-from=old new -o theirs.zst 2> notes
        lzfa -1 --patch-from=old new -o ours.zst
        cat new new > twice; lzfa -dc --patch-from=old theirs.zst ours.zst | cmp - twice
        # zstd 1.5.4 cannot restore even its own delta from that file.
        lzfa -1cF zstd --patch-from=new old | zstd -qd --patch-from=new | cmp - old
        """);
    assertThat(read("ours.zst").length).isLessThan(TEXT.length);
  }

  @Test
  void listsFramesAndMembersWithTheirWholeSize() throws Exception {
    Result result =
        run(
            """
            zstd -q text; cat text.zst text.zst > stated.zst; cat text | zstd > piped.zst
            { gzip < text; gzip < text; } > two.gz; { cat two.gz; echo; } > blank.gz
            lzfa -l stated.zst piped.zst two.gz blank.gz | awk 'NR > 1 { print $1, $4 }'
            """);
    assertThat(result.text().lines())
        .containsExactly("2 40000", "1 20000", "2 40000", "2 40000", "7 140000");
    assertThat(result.err()).contains("blank.gz: ignored 1 trailing blank").hasLineCount(1);
    fail(
        "head -c 99 two.gz > a.gz; head -c 99 text.zst > a.zst; lzfa -l a.*",
        "truncated",
        "truncated");
  }

  @Test
  void aRangeComesFromASeekableFileOrElseFromTheStart() throws Exception {
    succeed("lzfa -2 --chunk-size=1K text -o seekable.zst; zstd -dc seekable.zst | cmp - text");
    byte[] range = Arrays.copyOfRange(TEXT, 15_000, 17_000);
    // Damage in the first frame shows whether it is read.
    byte[] damaged = read("seekable.zst");
    damaged[100] ^= 1;
    write("damaged.zst", damaged);
    assertThat(succeed("lzfa --range 15000:2000 damaged.zst").out()).isEqualTo(range);
    assertThat(succeed("lzfa -dc -T2 seekable.zst").out()).isEqualTo(TEXT);
    Result blank = run("echo >> seekable.zst; lzfa -dc -T2 seekable.zst");
    assertThat(blank.out()).isEqualTo(TEXT);
    assertThat(blank.status()).isZero();
    Result plain = run("zstd -q text; lzfa --range 15000:2000 text.zst");
    assertThat(plain.out()).isEqualTo(range);
    assertThat(plain.err()).contains("decoded from the start");
    assertThat(plain.status()).isZero();
  }

  @Test
  void gzipsNameAndTimeGoBothWays() throws Exception {
    succeed(
        """
        name=$(printf 'caf\\303\\251'); mkdir ours theirs; cp text $name; touch -t 200102030405 $name
        lzfa -Nc -F gzip $name > ours/x.gz; gzip -dN ours/x.gz
        gzip -c $name > theirs/x.gz; lzfa -dN theirs/x.gz; lzfa -dNn theirs/x.gz
        for file in ours/$name theirs/$name; do
          cmp $file text; test "$(stat -c %Y $file)" = "$(stat -c %Y $name)"
        done
        cmp theirs/x text; test theirs/x -nt $name
        """);
  }

  @Test
  void aStoredNameLeadsOutOfNoFolderAndOverNoFile() throws Exception {
    List<String> names =
        List.of("../up", directory + "/absolute", "..\\back", "..", "a/", "5.gz", "up");
    for (int i = 0; i < names.size(); i++) {
      write("d/" + i + ".gz", Gzip.compress(TEXT, GzipOptions.level(1).withName(names.get(i))));
    }
    fail("lzfa -dN --rm d/*", "same file as the input", "already exists");
    assertThat(files())
        .containsExactly("d/3", "d/4", "d/5.gz", "d/6.gz", "d/absolute", "d/back", "d/up", "text");
  }

  @Test
  void aQualityThatIsTakenForAFileSaysWhatToType() throws Exception {
    fail("lzfa -q 11 < text", "type --format=brotli -9");
  }
}
