package io.lzfa.format.lzfa.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import io.lzfa.core.Chunks;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.searching.SharedDictionary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LzfaChunkWriterTest {
  @Test
  void higherLevelsShrinkText() throws IOException {
    byte[] text = Samples.text(30_000, 1);
    int[] sizes = new int[10];
    sizes[0] = text.length / 2;
    for (int level = 1; level <= 9; level++) {
      sizes[level] = encode(encoder(level), text).length;
      // Neighbouring levels may all but tie on so simple a text.
      assertThat(sizes[level]).as("level %s", level).isLessThan(sizes[level - 1] * 102 / 100);
    }
    assertThat(sizes[9]).isLessThan(sizes[1] * 85 / 100);
  }

  /** The filter must rewrite the second copy as it did the first, wherever that starts. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void anExecutableTwiceCostsAboutOneCopy(int level) throws IOException {
    byte[] program = program(200_003);
    byte[] once = encode(encoder(level), program);
    assertThat(once[0] >> 4).as("the filter for calls").isEqualTo(1);
    assertThat(encode(encoder(level), Samples.concat(program, program)).length)
        .isLessThan(once.length * 110 / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void aChunkDoesNotDependOnEarlierOnes(int level) throws IOException {
    byte[][] chunks = {
      Samples.concat(program(40_000), Samples.samples(40_000, 2)),
      Samples.text(900, 3),
      Samples.concat(Samples.random(33_000, 4), Samples.text(9000, 5)),
      Samples.text(5000, 6),
      program(10_000)
    };
    Chunks reused = encoder(level);
    for (byte[] chunk : chunks) {
      assertThat(Arrays.mismatch(encode(reused, chunk), encode(encoder(level), chunk)))
          .isEqualTo(-1);
    }
  }

  private static Chunks encoder(int number) {
    return new Chunks(
        new LzfaFormat(
            LzfaLevel.of(number), 1 << 19, 1 << 20, Dictionary.NONE, SharedDictionary.NONE));
  }

  /** The payloads of one chunk, in a row. */
  private static byte[] encode(Chunks encoder, byte[] content) throws IOException {
    ByteArrayOutputStream payloads = new ByteArrayOutputStream();
    encoder.write(
        content, (payload, length, contentLength, crc) -> payloads.write(payload, 0, length));
    return payloads.toByteArray();
  }

  /** Varied instructions between calls of some hundred functions. */
  private static byte[] program(int length) {
    Random random = new Random(7);
    ByteBuffer code = ByteBuffer.allocate(length + 64).order(ByteOrder.LITTLE_ENDIAN);
    while (code.position() < length) {
      for (int i = 2 + random.nextInt(12); i > 0; i--) {
        code.put((byte) 0x48)
            .put((byte) (0x80 + random.nextInt(16)))
            .put((byte) random.nextInt(64));
      }
      code.put((byte) 0xE8).putInt(1000 * random.nextInt(300) - code.position() - 4);
    }
    return Arrays.copyOf(code.array(), length);
  }
}
