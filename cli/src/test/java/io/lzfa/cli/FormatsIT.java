package io.lzfa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.LzfaReadOptions;
import io.lzfa.TruncatedException;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.brotli.BrotliOutputStream;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard formats, held against their own commands. */
class FormatsIT extends ShellFixture {
  @BeforeEach
  void needsTheNativeCommands() throws Exception {
    assumeTool("command -v gzip && command -v zstd && command -v brotli");
  }

  @ParameterizedTest
  @CsvSource({"gzip, .gz", "zstd, .zst", "brotli, .br"})
  void writesWhatTheNativeCommandReadsAndReadsWhatItWrites(String format, String suffix)
      throws Exception {
    write("text", TEXT);
    succeed(
        """
        cp text a; : > empty; chmod 640 a; touch -t 200102030405 a
        lzfa --rm -F $F a empty
        test ! -e a; test "$(stat -c '%a %.4y' a$S)" = '640 2001'
        $F -dc a$S | cmp - text; $F -dc empty$S | cmp - /dev/null
        cat text | lzfa -1 --format=$F | $F -dc | cmp - text
        $F -c text > b$S; lzfa -t a$S b$S; lzfa -d --rm b$S empty$S; cmp b text
        lzfa -dF $F < a$S | cmp - text
        head -c 4000 a$S > cut$S; cat a$S text > long$S
        """
            .replace("$F", format)
            .replace("$S", suffix));
    fail("lzfa -dq --rm cut* long*", "truncated", "corrupt");
    assertThat(files())
        .filteredOn(name -> !(name.equals("long") && format.equals("gzip")))
        .containsExactly("a" + suffix, "b", "cut" + suffix, "empty", "long" + suffix, "text");
  }

  @Test
  void bytesAfterTheContentLoseNeitherItNorTheInput() throws Exception {
    write("text", TEXT);
    writeCompressed("d.lzfa", TEXT);
    Result result =
        run(
            """
            gzip < text | tee e.gz > a.gz; zstd -q < text > b.zst; brotli < text > c.br
            for file in a.gz b.zst c.br d.lzfa; do printf '\\r\\n' >> $file; done
            lzfa -df --rm a.gz b.zst c.br d.lzfa
            """);
    assertThat(result.status()).isZero();
    assertThat(result.err().lines())
        .filteredOn(line -> line.endsWith("2 trailing blanks"))
        .hasSize(4);
    fail("echo '</html>' >> e.gz; lzfa -d --rm e.gz", "trailing garbage", "not removed");
    assertThat(files()).contains("a.gz", "b.zst", "c.br", "d.lzfa", "e.gz");
    for (String name : List.of("a", "b", "c", "d", "e")) {
      assertThat(read(name)).isEqualTo(TEXT);
    }
  }

  @Test
  void brotliGivesATruePrefixAllThatWasFlushedAndLargeWindows() throws Exception {
    try (OutputStream file = Files.newOutputStream(directory.resolve("open.br"))) {
      BrotliOutputStream log = new BrotliOutputStream(file, BrotliOptions.level(1));
      log.write(TEXT);
      log.flush();
      log.abort();
    }
    assertThat(fail("lzfa -dc open.br", "truncated").out()).isEqualTo(TEXT);
    succeed("seq 30000 > n; brotli -q 5 --large_window=30 < n | lzfa -dF br | cmp - n");
    byte[] stream = succeed("brotli -q 5 -w 10 < n").out();
    FormatReaders readers = FormatReaders.of(LzfaReadOptions.defaults(), DictionaryFile.NONE);
    for (int cut = 1; cut < stream.length; cut += 997) {
      InputStream in = readers.open(FileFormat.BROTLI, new ByteArrayInputStream(stream, 0, cut));
      ByteArrayOutputStream given = new ByteArrayOutputStream();
      assertThatThrownBy(() -> in.transferTo(given)).isInstanceOf(TruncatedException.class);
      assertThat(Arrays.mismatch(given.toByteArray(), read("n"))).isEqualTo(given.size());
    }
  }

  @Test
  void otherFormatsAreLeftAloneWhereTheyWereUnlessOneIsNamed() throws Exception {
    write("text", TEXT);
    succeed(
        """
        mkdir d; gzip < text > d/a.gz; zstd -q < text > d/b.zst; brotli < text > d/c.br
        cp d/a.gz d/e.tlzfa; cat d/* > all
        lzfacat -f d/* | cmp - all
        lzfa -dr d; lzfa -tr d
        """);
    assertThat(files()).hasSize(6);
    succeed(
        """
        lzfacat -f -F gzip,zstd,brotli d/a.gz d/b.zst d/c.br text > four
        cat text text text text | cmp - four
        lzfa -1r d; lzfa -dr -F zstd,brotli d; cmp d/b text; cmp d/c text
        """);
    assertThat(files()).contains("d/a.gz.lzfa", "d/e.tlzfa.lzfa").doesNotContain("d/a");
    fail("lzfa -tF gzip d/b.zst", "not a gzip file: it is a zstd file");
    fail("lzfa -t --recover d/a.gz", "--recover needs");
  }

  @Test
  void anOutputIsWhatItsNameSaysOrElseGetsAWarning() throws Exception {
    write("text", TEXT);
    succeed("lzfa text -o a.zst; zstd -dc a.zst | cmp - text");
    Result result = run("lzfa -F gzip text -o b.zst && lzfa -S .xz text && gzip -t < b.zst");
    assertThat(result.err().lines())
        .containsExactly(
            "lzfa: b.zst: is named as a zstd file, but is a gzip file",
            "lzfa: text.xz: is named as an xz file, but is an lzfa file");
    assertThat(result.status()).isZero();
    assertThat(restore("text.xz")).isEqualTo(TEXT);
  }

  @Test
  void suffixesAreReadInAnyCaseAndSpelling() throws Exception {
    write("text", TEXT);
    writeCompressed("d/e.LZFA", TEXT);
    succeed(
        """
        gzip < text | tee d/A.GZ > d/B.TGZ; zstd -q < text > d/c.zstd; brotli < text > d/d.brotli
        lzfa -d --rm d/A.GZ d/c.zstd; lzfa -dr --rm -F gzip,br,lzfa d
        """);
    assertThat(files()).containsExactly("d/A", "d/B.tar", "d/c", "d/d", "d/e", "text");
    for (String name : files()) {
      assertThat(read(name)).isEqualTo(TEXT);
    }
  }

  @Test
  void snappyIsWrittenFramedAndReadInEachOfItsStreamFormats() throws Exception {
    write("text", TEXT);
    for (SnappyOptions.Framing framing : SnappyOptions.Framing.values()) {
      try (OutputStream out =
          SnappyOptions.defaults()
              .withFraming(framing)
              .newOutputStream(Files.newOutputStream(directory.resolve(framing + ".snappy")))) {
        out.write(TEXT);
      }
    }
    succeed(
        """
        lzfa -F snappy text; cmp text.sz STANDARD.snappy; lzfa -6 text -o small.sz
        cat text text text text > four; lzfa -dcfF br,sz small.sz *.snappy | cmp - four
        lzfa -t - *.snappy < SNAPPY_JAVA.snappy; lzfagrep -h '' small.sz *.snappy > found
        grep -h '' text text text text | cmp - found
        """);
    assertThat(read("small.sz").length).isLessThan(read("text.sz").length);
    InputStream small = new ByteArrayInputStream(read("small.sz"));
    assertThat(new FramedSnappyCompressorInputStream(small)).hasBinaryContent(TEXT);
    write("zeros.sz", new byte[4096]);
    fail(
        "head -c 4000 text.sz > cut.sz; lzfa -d cut.sz zeros.sz", "truncated", "not a Snappy file");
    assertThat(run("lzfagrep x zeros.sz").err()).contains("named as a Snappy file");
  }

  @Test
  void aShortSuffixForTarRestoresToTar() throws Exception {
    writeCompressed("x.tlzfa", TEXT);
    succeed("lzfa -d x.tlzfa; gzip < x.tar > y.tgz; zstd -q < x.tar > z.tzst; lzfa -d y.* z.*");
    for (String name : List.of("x.tar", "y.tar", "z.tar")) {
      assertThat(read(name)).isEqualTo(TEXT);
    }
  }

  @Test
  void severalFormatsGoBesideEachFileThatIsInNoneOfThem() throws Exception {
    write("public/app.js", TEXT);
    write("public/old.br", TEXT);
    succeed("gzip < public/app.js > public/logo.svgz; lzfa -9 -r --format=gzip,lzfa public");
    assertThat(files())
        .containsExactly(
            "public/app.js",
            "public/app.js.gz",
            "public/app.js.lzfa",
            "public/logo.svgz",
            "public/old.br");
    fail("rm public/app.js.lzfa; lzfa -r --rm -F gzip,lzfa public", "app.js.gz already exists");
    assertThat(files()).contains("public/app.js", "public/app.js.lzfa");
    succeed("lzfa -rf --rm -F gzip,lzfa public");
    assertThat(files()).hasSize(4).doesNotContain("public/app.js");
  }

  @Test
  void theThreeWebFormatsAreTheLibrarysBytes() throws Exception {
    write("public/a.css", TEXT);
    write("public/b.js", words(3000, 2));
    succeed("lzfa -9 -r --format=gzip,brotli,zstd public");
    assertThat(files()).hasSize(8);
    assertThat(read("public/a.css.gz")).isEqualTo(Gzip.compress(TEXT, GzipOptions.level(9)));
    assertThat(read("public/a.css.br")).isEqualTo(Brotli.compress(TEXT, BrotliOptions.level(9)));
    assertThat(read("public/a.css.zst")).isEqualTo(Zstd.compress(TEXT, ZstdOptions.level(9)));
  }

  @Test
  void aZstdFrameStatesTheFilesSizeAndWhatTheFileGainsIsNotLost() throws Exception {
    write("log", noise(20 << 20));
    // The command waits for the pipe, with most of the file unread.
    succeed(
        """
        lzfa -1c -T1 -F zstd log | { head -c 1 > a.zst; echo more >> log; cat >> a.zst; }
        zstd -dc a.zst | cmp - log
        """);
    assertThat(run("head -c 100 a.zst | od -An -j6 -N4 -tu4").text().strip())
        .isEqualTo("" + (20 << 20));
  }

  @Test
  void aTrainedDictionaryServesZstdAndLzfaAndKeepsItsSamplesPrivate() throws Exception {
    for (int i = 0; i < 40; i++) {
      write(
          "samples/" + i,
          (new String(words(400, 0), UTF_8) + new String(words(50, i), UTF_8)).getBytes(UTF_8));
    }
    succeed(
        """
        chmod 600 samples/7; lzfa --train -r samples --maxdict 2k -o dict
        test "$(stat -c %a dict)" = 600
        lzfa -D dict -F zstd,lzfa samples/1; zstd -dcD dict samples/1.zst | cmp - samples/1
        zstd -cD dict samples/1 > theirs; cat samples/1 samples/1 > twice
        lzfacat -D dict theirs samples/1.lzfa | cmp - twice
        """);
    assertThat(read("dict").length).isBetween(400, 2048);
    assertThat(read("samples/1.zst").length).isLessThan(120);
    fail("lzfa -t theirs", "name it with --dictionary");
    fail("lzfa --train samples/1 samples/2 -o few", "samples");
    fail("lzfa --train samples/? missing -o part", "No such file", "no dictionary was written");
    fail("lzfa --train samples/? -fo samples/3", "same file as the input");
    assertThat(files()).doesNotContain("few", "part").noneMatch(name -> name.endsWith(".tmp"));
  }
}
