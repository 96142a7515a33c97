package io.lzfa.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ForeignFormatTest {
  @Test
  void textThatStartsLikeASignatureIsNoArchive() {
    assertThat(advice("BZh91A")).contains("bzip2");
    assertThat(advice("LZIP\1\f")).contains("lzip");
    assertThat(advice("BZh is")).isNull();
    assertThat(advice("LZIP i")).isNull();
  }

  private static String advice(String head) {
    return ForeignFormat.adviceFor(head.getBytes(US_ASCII));
  }
}
