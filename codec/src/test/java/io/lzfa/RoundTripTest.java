package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final LzfaReadOptions THREADS = LzfaReadOptions.defaults().withThreads(3);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1023, 1024, 1025, 2048, 70_000})
  void restoresContentAroundChunkEdges(int length) throws IOException {
    byte[] content = Samples.text(length, length);
    LzfaOptions options = LzfaOptions.level(1).withChunkSize(1024);
    byte[] compressed = Lzfa.compress(content, options);
    assertThat(Lzfa.compress(content, options.withThreads(3))).isEqualTo(compressed);
    assertThat(Lzfa.decompress(compressed)).isEqualTo(content);
    assertThat(Lzfa.decompress(compressed, THREADS)).isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void restoresMixedContentOfManyWindowsAtEachLevel(int level) throws IOException {
    byte[] content = mixed(10_000);
    byte[] compressed = Lzfa.compress(content, LzfaOptions.level(level).withWindow(4096));
    assertThat(Lzfa.decompress(compressed)).isEqualTo(content);
  }

  @ParameterizedTest
  @EnumSource
  void everyFinderWritesTheSameFormat(LzfaOptions.Finder finder) throws IOException {
    byte[] content = mixed(8000);
    LzfaOptions options = LzfaOptions.defaults().withFinder(finder).withWindow(4096);
    assertThat(Lzfa.decompress(Lzfa.compress(content, options))).isEqualTo(content);
  }

  /** One thread holds back a window of content, and from then on encodes during the writes. */
  @ParameterizedTest
  @CsvSource({
    "1, 524288, 524287",
    "1, 524288, 524288",
    "1, 524288, 524289",
    "1, 524288, 3500000",
    "3, 65536, 400000",
    "6, 65536, 65536",
    "6, 65536, 65537",
    "6, 262144, 1450000"
  })
  void bytesDependOnNeitherThreadsNorCuts(int level, int window, int length) throws IOException {
    byte[] content = Arrays.copyOf(mixed(length / 5 + 1), length);
    LzfaOptions options = LzfaOptions.level(level).withWindow(window).withChunkSize(1_400_000);
    byte[] expected = Lzfa.compress(content, options);
    for (int threads = 1; threads <= 3; threads += 2) {
      Random random = new Random(threads);
      ByteArrayOutputStream compressed = new ByteArrayOutputStream();
      try (OutputStream out = new LzfaOutputStream(compressed, options.withThreads(threads))) {
        for (int done = 0; done < length; ) {
          out.write(content[done++]);
          int step = Math.min(length - done, random.nextInt(1 << random.nextInt(18)));
          out.write(content, done, step);
          done += step;
        }
      }
      assertThat(compressed.toByteArray()).isEqualTo(expected);
    }
    assertThat(Lzfa.decompress(expected, THREADS)).isEqualTo(content);
  }

  @ParameterizedTest
  @ValueSource(ints = {700, 4096, 10_000})
  void flushedBytesDoNotDependOnThreads(int step) throws IOException {
    byte[] content = mixed(10_000);
    LzfaOptions options = LzfaOptions.defaults().withChunkSize(4096);
    byte[] compressed = Samples.flushed(content, step, options);
    assertThat(Samples.flushed(content, step, options.withThreads(2))).isEqualTo(compressed);
    assertThat(Lzfa.decompress(compressed)).isEqualTo(content);
  }

  @Test
  void threadsReadMoreThanTheirRingHoldsFromStreamsOfGrowingWindows() throws IOException {
    byte[] first = Samples.text(200_000, 1);
    byte[] second = Samples.random(20 << 20, 2);
    byte[] file =
        Samples.concat(
            Lzfa.compress(first, LzfaOptions.level(1).withChunkSize(10_000)),
            Lzfa.compress(second, LzfaOptions.level(1).withChunkSize(3 << 20)),
            Specimen.DICTIONARY.file(),
            Specimen.EMPTY.file(),
            Specimen.TINY.file());
    byte[] content =
        Samples.concat(first, second, Specimen.DICTIONARY.content(), Specimen.TINY.content());
    assertThat(Arrays.mismatch(Lzfa.decompress(file, Specimen.READ.withThreads(2)), content))
        .isEqualTo(-1);
  }

  @Test
  void aLongPayloadThatHoldsTheMarkerIsMasked() throws IOException {
    byte[] content = Lzfa.compress(Samples.random(100_001, 1));
    byte[] file = Lzfa.compress(content);
    assertThat(Samples.chunkStarts(file)).containsExactly(0);
    assertThat(Lzfa.decompress(file)).isEqualTo(content);
  }

  @Test
  void smallInputsCarryLessOverheadThanXzGivesThem() {
    assertThat(Lzfa.compress(new byte[0])).hasSizeLessThan(32);
    assertThat(Lzfa.compress(new byte[1])).hasSizeLessThan(56);
    assertThat(Lzfa.compress(Samples.random(1000, 1))).hasSizeLessThan(1000 + 56);
  }

  @Test
  void incompressibleContentGrowsByLessThanOneInTenThousand() {
    int length = 6_000_000;
    assertThat(Lzfa.compress(Samples.random(length, 1)).length)
        .isLessThan(length + length / 10_000 + 56);
  }

  private static byte[] mixed(int part) {
    return Samples.concat(
        Samples.text(part, 1),
        Samples.random(part, 2),
        new byte[part],
        Samples.machineCode(part, 3),
        Samples.samples(part, 4));
  }
}
