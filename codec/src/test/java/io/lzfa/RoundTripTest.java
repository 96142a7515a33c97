package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1023, 1024, 1025, 2048, 300_000})
  void restoresContentAroundChunkEdges(int length) throws IOException {
    byte[] content = Samples.text(length, length);
    LzfaOptions options = LzfaOptions.level(1).withChunkSize(1024);
    byte[] compressed = Lzfa.compress(content, options);
    assertThat(Lzfa.compress(content, options.withThreads(3))).isEqualTo(compressed);
    assertThat(Lzfa.decompress(compressed)).isEqualTo(content);
    assertThat(Lzfa.decompress(compressed, LzfaReadOptions.defaults().withThreads(3)))
        .isEqualTo(content);
  }
}
