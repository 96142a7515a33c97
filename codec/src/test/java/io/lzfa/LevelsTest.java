package io.lzfa;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.index.Texts.Hard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes on the kinds of input on which a level can fall off a cliff. */
class LevelsTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 129, 700, 1023, 1024, 4095, 4096, 16_384})
  void noLevelMakesAShortStreamLargerThanALowerOne(int length) throws IOException {
    for (byte[] content :
        List.of(
            Samples.text(length, 1), Samples.machineCode(length, 2), Samples.samples(length, 3))) {
      int lower = Integer.MAX_VALUE;
      for (int level = 1; level <= 9; level++) {
        byte[] file = Lzfa.compress(content, LzfaOptions.level(level));
        assertThat(Lzfa.decompress(file)).isEqualTo(content);
        assertThat(file.length).as("level %s", level).isLessThanOrEqualTo(lower);
        lower = file.length;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 9})
  void aShortMessageAllocatesLittleAfterTheFirst(int level) throws Exception {
    byte[] message = Samples.text(100, 1);
    byte[] file = Lzfa.compress(message, LzfaOptions.level(level));
    assertThat(Lzfa.decompress(file)).isEqualTo(message);
    assertThat(Allocations.of(() -> Lzfa.compress(message, LzfaOptions.level(level))))
        .isLessThan(32 << 10);
    assertThat(Allocations.of(() -> Lzfa.decompress(file))).isLessThan(32 << 10);
  }

  @Test
  void theFastestLevelBeatsGzipOnCounters() throws IOException {
    byte[] counters = lines(200_000, i -> i + "\n");
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzipped)) {
      out.write(counters);
    }
    assertThat(Lzfa.compress(counters, LzfaOptions.level(1)).length).isLessThan(gzipped.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void nearEqualLinesTakeAFewBitsEach(int level) throws IOException {
    int count = 100_000;
    ByteBuffer binary = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).forEach(binary::putInt);
    for (byte[] content :
        List.of(
            lines(count, i -> i + "\n"),
            lines(count, i -> "%02d:%02d:%02d up\n".formatted(i / 3600, i / 60 % 60, i % 60)),
            binary.array())) {
      byte[] file = Lzfa.compress(content, LzfaOptions.level(level));
      assertThat(file.length).isLessThan(count * 3 / 8);
      assertThat(Lzfa.decompress(file)).isEqualTo(content);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theFibonacciWordNearlyVanishes(int level) throws IOException {
    byte[] word = Hard.FIBONACCI.text(1_000_000);
    byte[] file = Lzfa.compress(word, LzfaOptions.level(level));
    assertThat(file.length).isLessThan(3000);
    assertThat(Lzfa.decompress(file)).isEqualTo(word);
  }

  private static byte[] lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining())
        .getBytes(US_ASCII);
  }
}
