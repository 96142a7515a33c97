package io.lzfa.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "12B, 12", "4k, 4096", "2 MiB, 2097152", "1Mb, 1048576", "5G, 5368709120"})
  void readsTheUsualSpellings(String text, long bytes) {
    assertThat(Sizes.parse(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "k", "-1", "1,000", "1x", "1kk", "9999999T", "99999999999999999999"})
  void refusesTheRest(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Sizes.parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "1023, 1023 B, 1M",
    "1536, 1.5 KiB, 1M",
    "1048575, 1.0 MiB, 1M",
    "1048576, 1.0 MiB, 1M",
    "1048577, 1.0 MiB, 2M"
  })
  void roundsToTheNearestButAdvisesEnough(long bytes, String shown, String advised) {
    assertThat(Sizes.format(bytes)).isEqualTo(shown);
    assertThat(Sizes.roundUp(bytes)).isEqualTo(advised);
  }
}
