package io.lzfa.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void showsShareRateAndTimeLeft() {
    assertThat(Progress.line("a", 400, 100, 60 << 20, 30))
        .isEqualTo("a [####------------] 25% 60.0 MiB  2.0 MiB/s  1:30 left");
  }

  @Test
  void showsTheTimeSpentWhenTheTotalIsUnknown() {
    assertThat(Progress.line("a", 0, 100, 7200, 7200)).isEqualTo("a  7.0 KiB  1 B/s  2h00");
  }

  @Test
  void neverWrapsAnEightyColumnLine() {
    String line = Progress.line("long/".repeat(30) + "name", 1000, 500, 1000L << 30, 1023);
    assertThat(line).hasSizeLessThan(80).startsWith("...").contains("/name [");
  }
}
