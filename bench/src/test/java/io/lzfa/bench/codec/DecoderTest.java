package io.lzfa.bench.codec;

import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static final byte[] TEXT = WorstCase.RUNS.generate(Codec.BUFFER_SIZE + 1000);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lzfa-6",
        "gzip-6",
        "xz-1",
        "bzip2-9",
        "aircompressor",
        "zstd-3",
        "brotli-5",
        "lzfa-gzip-6",
        "lzfa-zstd-6",
        "lzfa-brotli-6"
      })
  void verifyAcceptsTheInputAndNothingElse(String name) throws IOException {
    Codec codec = Codec.named(name);
    byte[] compressed = codec.encode(TEXT);
    codec.decoder().verify(compressed, TEXT, "runs");

    byte[] changed = TEXT.clone();
    changed[changed.length - 1]++;
    byte[] shorter = Arrays.copyOf(TEXT, TEXT.length - 1);
    byte[] longer = Arrays.copyOf(TEXT, TEXT.length + 1);
    for (byte[] other : new byte[][] {changed, shorter, longer}) {
      assertThatIOException()
          .isThrownBy(() -> codec.decoder().verify(compressed, other, "runs"))
          .withMessageContaining("round trip of runs");
    }
  }
}
