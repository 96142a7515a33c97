package io.lzfa.format.deflate.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.format.deflate.spec.Envelope;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflatePropertyTest {
  private static final int CASES = Integer.getInteger("lzfa.deflate.cases", 8);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void anyContentChunksAndFlushesInflateAndIgnoreThreads(int level) throws Exception {
    Random random = new Random(level);
    for (int i = 0; i < CASES; i++) {
      int length = i == 0 ? 110_000 : random.nextInt(1 << random.nextInt(17));
      byte[] content = Contents.patchwork(length, random);
      int chunkSize = 1 + length / 4 + random.nextInt(2 * length + 1);
      int step = 1 + length / 8 + random.nextInt(2 * length + 1);
      Envelope envelope = random.nextBoolean() ? Envelope.ZLIB : Envelope.RAW;
      DeflateFormat format = new DeflateFormat(level, envelope, chunkSize);
      assertThat(RoundTrip.check(content, format, 1, step))
          .isEqualTo(RoundTrip.check(content, format, 3, step));
    }
  }
}
