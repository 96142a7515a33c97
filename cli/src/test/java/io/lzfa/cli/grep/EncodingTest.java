package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts and pattern files as Windows and common editors save them. */
class EncodingTest extends GrepFixture {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedTextIsSearchedAsItsUtf8(String encoding) {
    // Long enough that every buffer is cut within a surrogate pair somewhere.
    String text = "żó 1\n" + "𠀀𠀀 é\n".repeat(40_000) + "Ċ żó";
    byte[] marked = ("\uFEFF" + text).getBytes(Charset.forName(encoding));
    for (byte[] form : List.of(marked, compress(marked))) {
      for (String pattern : List.of("^żó", "żó$", "^𠀀{2} é$")) {
        Result expected = grep(bytes(text), "-n", pattern);
        assertThat(expected.status()).isZero();
        assertThat(grep(form, "-n", pattern)).isEqualTo(expected);
      }
    }
  }

  @Test
  void offsetsCountAUtf8Mark() {
    assertThat(grep(bytes("\uFEFFone\ntwo\n"), "-b", "o").out()).isEqualTo("3:one\n7:two\n");
  }

  @Test
  void bytesThatOnlyStartAsAMarkDoesStayBytes() {
    assertThat(grep("ÿþ one\n".getBytes(ISO_8859_1), "-c", "one"))
        .isEqualTo(new Result(0, "1\n", ""));
  }

  @Test
  void missInUnmarkedUtf16IsExplained() {
    Result result = grep("one two three\n".getBytes(UTF_16LE), "two");
    assertThat(result.err()).contains("UTF-16", "no byte-order mark").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void missAtTheEndOfAWindowsLineIsExplained(String encoding) {
    byte[] text = "\uFEFFone\r\ntwo\r\n".getBytes(Charset.forName(encoding));
    assertThat(grep(text, "two$").err()).contains("CRLF").hasLineCount(1);
    assertThat(grep(text, "-Fx", "two").err()).contains("CRLF");
    assertThat(grep(text, "two\\s*$")).isEqualTo(new Result(0, "two\r\n", ""));
    assertThat(grep(text, "absent")).isEqualTo(new Result(1, "", ""));
    assertThat(grep(TEXT, "absent$")).isEqualTo(new Result(1, "", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one\n\n", "one\r\n\r\nx", "one\r\r"})
  void blankLineInAPatternFileMatchesAllWithAWarning(String patterns) throws IOException {
    Result result = grep(TEXT, "-cf", write("patterns", bytes(patterns)));
    assertThat(result.out()).isEqualTo("3\n");
    assertThat(result.err()).contains("line 2 is blank").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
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
}
