package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Allocations;
import io.lzfa.Compressor;
import io.lzfa.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The levels of zstd's own scale. */
class ZstdLevelsTest {
  static IntStream levels() {
    return IntStream.concat(IntStream.of(-131_072, -50, -1), IntStream.rangeClosed(0, 22));
  }

  private static ZstdOptions at(int level) {
    return ZstdOptions.defaults().withZstdLevel(level);
  }

  @ParameterizedTest
  @MethodSource("levels")
  void libzstdReadsPagesAndFlushedStreamsWithAndWithoutADictionary(int level) throws IOException {
    Random random = new Random(level);
    for (int trial = 0; trial < 6; trial++) {
      byte[] all = Contents.patchwork(600 + (level < 12 ? 9000 : 1200) * trial * trial, random);
      byte[] dictionary = Arrays.copyOf(all, trial % 2 * all.length / 3);
      byte[] content = Arrays.copyOfRange(all, dictionary.length, all.length);
      ZstdOptions options =
          dictionary.length > 0
              ? at(level).withDictionary(ZstdDictionary.of(dictionary))
              : at(level);
      assertThat(Peers.libzstd(Zstd.compress(content, options), dictionary)).isEqualTo(content);
      byte[] flushed = Writing.frame(content, options, 1 << 16, 100 + random.nextInt(3000));
      assertThat(Peers.libzstd(flushed, dictionary)).isEqualTo(content);
    }
  }

  /** One thread slides its text, two hold whole chunks, and the call works in the array. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void aLongContentGivesTheSameBytesHoweverItIsHeld(int level) throws IOException {
    byte[] content = Contents.patchwork(at(level).window() * 3 + 5000, new Random(level));
    ZstdOptions options = at(level).withContentSize(content.length);
    byte[] inPlace = Zstd.compress(content, options);
    assertThat(Arrays.mismatch(Peers.libzstd(inPlace), content)).isEqualTo(-1);
    for (int threads = 1; threads <= 2; threads++) {
      ByteArrayOutputStream frame = new ByteArrayOutputStream();
      try (OutputStream out = new ZstdOutputStream(frame, options.withThreads(threads))) {
        for (int at = 0; at < content.length; at += 70_001) {
          out.write(content, at, Math.min(70_001, content.length - at));
        }
      }
      assertThat(Arrays.mismatch(frame.toByteArray(), inPlace)).isEqualTo(-1);
    }
  }

  /** Each part looks as if a table of its own would pay, and then hardly shrinks. */
  @ParameterizedTest
  @ValueSource(ints = {9, 19})
  void manyShortBlocksStayWithinZstdsBound(int level) throws IOException {
    byte[] content = Samples.random(60_000, 1);
    for (int at = 0; at < content.length; at++) {
      content[at] = (byte) ((content[at] & 0xFF) % 200 + at / 600 * 50);
    }
    Compressor compressor = Zstd.compressor(at(level));
    byte[] out = new byte[compressor.maxCompressedLength(content.length)];
    assertThat(out.length).isEqualTo(com.github.luben.zstd.Zstd.compressBound(content.length));
    int length = compressor.compress(content, 0, content.length, out, 0, out.length);
    assertThat(Peers.libzstd(Arrays.copyOf(out, length))).isEqualTo(content);
  }

  /** A table of the full size would be 1 MiB. */
  @Test
  void aSmallDictionaryTakesLittleMemory() throws Exception {
    byte[] message = Samples.text(300, 1);
    long bytes =
        Allocations.of(
            () ->
                Zstd.compress(
                    message,
                    ZstdOptions.level(2).withDictionary(ZstdDictionary.of(Samples.text(400, 2)))));
    assertThat(bytes).isLessThan(128 << 10);
  }

  @Test
  void theLastLevelSetCountsAndOthersAreRefused() {
    assertThat(at(19).level()).isEqualTo(6);
    assertThat(at(22).withLevel(1).window()).isEqualTo(ZstdOptions.level(1).window());
    assertThatIllegalArgumentException().isThrownBy(() -> at(23)).withMessageContaining("22");
    assertThatIllegalArgumentException().isThrownBy(() -> at(-131_073));
  }
}
