package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What GNU grep cannot judge: lzfa input, refusals and hints. */
class GrepMainTest extends GrepFixture {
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
  void dictionaryAndMemoryLimitReachTheDecoder() throws IOException {
    byte[] delta = Lzfa.compress(TEXT, LzfaOptions.level(1).withDictionary(TEXT));
    assertRefused(grep(delta, "two"), "--dictionary");
    assertThat(grep(delta, "--dictionary", write("old", TEXT), "two").out()).isEqualTo("two\n");
    // Taken from standard input, it would leave nothing there to search: a false "no match".
    assertRefused(grep(delta, "--dictionary=-", "two"), "-: No such file");
    assertRefused(grep(compress(TEXT), "--memlimit=1", "two"), "--memlimit=");
    assertThat(grep(compress(TEXT), "--memlimit=0", "two").out()).isEqualTo("two\n");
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
    assertRefused(grep(TEXT, "main("), "-G accepts it");
    assertRefused(grep(TEXT, "--color=red", "a"), "'red' is not always, never or auto");
    assertRefused(grep(TEXT, "--include=[z-a]", "a"), "--include: '[z-a]'");
    assertRefused(grep(TEXT, "-P", "a"), "option '-P' is not supported");
    assertRefused(grep(TEXT, "-D", "skip", "a"), "option '-D' is not supported");
    assertRefused(grep(TEXT, "--line-num", "a"), "option '--line-num' is not supported");
    assertRefused(grep(TEXT, "-f", write("unmarked", bytes("o\0n\0e\0"))), "NUL");
    assertRefused(grep(TEXT, "caf\uFFFD"), "give it with -f");
  }

  @Test
  void escapedBarIsPointedOutEvenIfSomethingMatches() {
    assertThat(grep(TEXT, "one\\|two").err()).contains("plain bar", "-G").hasLineCount(1);
    Result result = grep(TEXT, "-e", "one\\|two", "-e", "x\\|y", "-e", "three");
    assertThat(result.err()).contains("plain bar").hasLineCount(1);
    assertThat(result.out()).isEqualTo("three\n");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"e\\+", "thre\\{2\\}", "\\(one\\)", "main()", "a+b", "x|y"})
  void noMatchIsExplainedIfTheSyntaxMatters(String pattern) {
    Result result = grep(TEXT, pattern);
    assertThat(result.err()).contains(pattern, "-G").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
    assertThat(grep(TEXT, "-e", pattern, "-e", "one").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-E a\\|b", "-F a\\|b", "-G a|b", "absent", "^a.*b$", "[\\|]", "-v e+"})
  void noHintIsGivenWhereNoneIsDue(String line) {
    assertThat(grep(TEXT, line.split(" ")).err()).isEmpty();
  }

  @Test
  void helpStatesTheDialect() {
    Result help = grep(NONE, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("POSIX extended regular expressions by default", "UTF-8");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
  }
}
