package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What GNU grep cannot judge: compressed input, refusals and pattern files from Windows. */
class GrepMainTest extends GrepFixture {
  private static final byte[] TEXT = bytes("one\ntwo\nthree\n");
  private static final byte[] NONE = {};

  @Test
  void damageIsNeverTakenForNoMatch() {
    byte[] intact = compress(TEXT);
    assertThat(grep(intact, "absent")).isEqualTo(new Result(1, "", ""));
    for (int i = 0; i < intact.length; i++) {
      byte[] flipped = intact.clone();
      flipped[i] ^= (byte) (1 << i % 8);
      Result result = grep(flipped, "e$");
      // A flip in the padding of a block changes nothing.
      if (!result.equals(new Result(0, "one\nthree\n", ""))) {
        assertRefused(result, "(standard input): ");
      }
      if (i > 0) {
        assertRefused(grep(Arrays.copyOf(intact, i), "absent"), "truncated");
      }
    }
  }

  @Test
  void fileNamedLzfaMustBeOne() throws IOException {
    assertRefused(grep(NONE, "-a", "x", write("zeroed.lzfa", new byte[99])), "lzfa format");
    assertRefused(grep(NONE, "x", write("empty.lzfa", NONE)), "empty.lzfa: ");
  }

  @Test
  void otherFilesAreSearchedAfterADamagedOne() throws IOException {
    byte[] intact = compress(TEXT);
    String cut = write("cut.lzfa", Arrays.copyOf(intact, intact.length - 1));
    String good = write("good", intact);
    Result result = grep(NONE, "two", cut, good);
    assertThat(result.out()).isEqualTo(cut + ":two\n" + good + ":two\n");
    assertThat(result.err()).contains("cut.lzfa: ", "truncated");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void matchesSpanStreamsAndOneByteReads() {
    InputStream streams =
        new SequenceInputStream(
            new ByteArrayInputStream(compress(bytes("one\ntw"))),
            new ByteArrayInputStream(compress(bytes("o\nthree")))) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return super.read(bytes, offset, Math.min(length, 1));
          }
        };
    assertThat(grep(streams, List.of("-nB1", "two|ee$")).out())
        .isEqualTo("1-one\n2:two\n3:three\n");
  }

  @Test
  void otherCompressorsFilesAreNamed() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(TEXT);
    }
    assertRefused(grep(gzip.toByteArray(), "two"), "gzip");
    assertThat(grep(gzip.toByteArray(), "-aq", "^\037").status()).isZero();
  }

  @Test
  void dictionaryAndMemoryLimitReachTheDecoder() throws IOException {
    byte[] delta = Lzfa.compress(TEXT, LzfaOptions.level(1).withDictionary(TEXT));
    assertRefused(grep(delta, "two"), "--dictionary");
    assertThat(grep(delta, "--dictionary", write("old", TEXT), "two").out()).isEqualTo("two\n");
    // Taken from standard input, it would leave nothing there to search: a false "no match".
    assertRefused(grep(delta, "--dictionary=-", "two"), "-: No such file");
    assertRefused(grep(compress(TEXT), "--memlimit=1", "two"), "--memlimit=");
    assertThat(grep(compress(TEXT), "--memlimit=0", "two").out()).isEqualTo("two\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void patternFileFromWindows(String encoding) throws IOException {
    String file = write("patterns", "\uFEFFone\r\nżó\r\nt.o".getBytes(Charset.forName(encoding)));
    String text = "one\ntwo\nżó\nnone\n";
    assertThat(grep(bytes(text), "-cf", file).out()).isEqualTo("4\n");
    assertThat(grep(bytes(text), "-cxf", file).out()).isEqualTo("3\n");
    assertThat(grep(bytes(text.replace("\n", "\r\n")), "-cxf", file).out()).isEqualTo("3\n");
  }

  @Test
  void patternFileWithBareReturnsOrInACodePage() throws IOException {
    assertThat(grep(TEXT, "-f", write("mac", bytes("one\rtwo\r"))).out()).isEqualTo("one\ntwo\n");
    Result result = grep(bytes("5 \u0080\n"), "-cf", write("cp1252", bytes("\u0080\r\n")));
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).contains("cp1252: warning: not UTF-8");
  }

  @Test
  void patternsComeFromStandardInput() throws IOException {
    assertThat(grep(bytes("two\r\n"), "-f", "-", write("text", TEXT)).out()).isEqualTo("two\n");
  }

  @Test
  void longListsOfWordsWork() throws IOException {
    String words =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "id" + Integer.toString(i * 7919, 36))
            .collect(Collectors.joining("\n"));
    String file = write("words", words.getBytes(UTF_8));
    for (String options : List.of("-Fxc", "-wic")) {
      assertThat(grep(bytes(words + "\nid1\nid0_\n"), options, "-f", file).out())
          .isEqualTo("100000\n");
    }
  }

  @Test
  void refusalsNameTheirCause() throws IOException {
    assertRefused(grep(TEXT, "(e)\\1"), "'(e)\\1': back-references");
    assertRefused(grep(TEXT, "(".repeat(9999)), "nesting limit of 250");
    assertRefused(grep(TEXT, "(a{9999}){9999}"), "size limit of 4000000 states");
    assertRefused(grep(TEXT, "-P", "a"), "option '-P' is not supported");
    assertRefused(grep(TEXT, "-D", "skip", "a"), "option '-D' is not supported");
    assertRefused(grep(TEXT, "--line-num", "a"), "option '--line-num' is not supported");
    assertRefused(grep(TEXT, "-f", write("unmarked", bytes("o\0n\0e\0"))), "NUL");
    assertRefused(grep(TEXT, "caf\uFFFD"), "give it with -f");
  }

  @Test
  void helpStatesTheDialect() {
    Result help = grep(NONE, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("POSIX extended regular expressions by default", "UTF-8");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
  }

  private static void assertRefused(Result result, String cause) {
    assertThat(result.err()).startsWith("lzfagrep: ").contains(cause).doesNotContain("internal");
    assertThat(result.status()).isEqualTo(2);
  }
}
