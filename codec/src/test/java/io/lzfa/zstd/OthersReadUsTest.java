package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** libzstd and aircompressor restore what we write. */
class OthersReadUsTest {
  private static final int CASES = Integer.getInteger("lzfa.zstd.cases", 90);
  private static final byte[] NONE = {};

  @Test
  void acrossLevelsWindowsChunksFlushesAndDictionaries() throws IOException {
    List<byte[]> samples = Contents.records(300, 1);
    byte[] theirs = Peers.train(samples, 4096);
    byte[] ours = ZstdDictionary.train(samples, 4096).bytes();
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(31L * seed * seed);
      byte[] dictionary =
          switch (seed % 7) {
            case 0 -> theirs;
            case 1 -> ours;
            case 2 -> Contents.patchwork(8 + random.nextInt(50_000), random);
            default -> NONE;
          };
      int level = 1 + seed % 9;
      byte[] content =
          Samples.concat(
              Contents.joined(Contents.records(random.nextInt(4), seed)),
              Contents.patchwork(random.nextInt(2 << random.nextInt(level < 6 ? 20 : 18)), random),
              Arrays.copyOf(dictionary, random.nextInt(dictionary.length + 1)));
      ZstdOptions options = ZstdOptions.level(level).withChecksum(random.nextBoolean());
      options = random.nextBoolean() ? options : options.withWindow(1024 << random.nextInt(12));
      options = random.nextBoolean() ? options : options.withContentSize(content.length);
      if (dictionary.length > 0) {
        options = options.withDictionary(ZstdDictionary.of(dictionary));
      }
      int chunkSize = 1024 + content.length / (1 + random.nextInt(3));
      int flushEvery = 1 + random.nextInt(16 << random.nextInt(20)) + content.length / 500;
      byte[] frame = Writing.frame(content, options, chunkSize, flushEvery);
      check("seed " + seed, frame, content, dictionary);
      if (seed % 10 == 0) {
        assertThat(Writing.frame(content, options.withThreads(3), chunkSize, flushEvery))
            .isEqualTo(frame);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void atTheEdgesOfEachSizeField(int level) throws IOException {
    Random random = new Random(level);
    for (int edge : new int[] {1, 6, 32, 256, 1024, 4096, 16_384, 65_792, 131_072}) {
      for (int length = edge - 1; length <= edge + 1; length++) {
        for (byte[] content :
            List.of(
                new byte[length],
                Samples.random(length, length),
                Contents.skewed(length, 20, random))) {
          check(
              "length " + length, Zstd.compress(content, ZstdOptions.level(level)), content, NONE);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void blocksOfUnusualShape(int level) throws IOException {
    Random random = new Random(level);
    byte[] noise = Samples.random(100_000, 1);
    List<byte[]> contents =
        List.of(
            Samples.concat(noise, noise, noise, noise),
            Samples.concat(noise, Arrays.copyOf(noise, 70_000), Samples.text(5000, 1)),
            wordsOfThreeBytes(random),
            weightsAllAlike(random),
            Contents.skewed(200_000, 1, random));
    for (byte[] content : contents) {
      byte[] frame = Zstd.compress(content, ZstdOptions.level(level));
      check("shape " + contents.indexOf(content), frame, content, NONE);
      assertThat(frame.length).isLessThan(content.length);
    }
  }

  /** Enough copies in a block for their number to take three bytes. */
  private static byte[] wordsOfThreeBytes(Random random) {
    byte[] words = Samples.random(3 * 600, 2);
    byte[] content = new byte[270_000];
    for (int at = 0; at < content.length; at += 3) {
      System.arraycopy(words, 3 * random.nextInt(600), content, at, 3);
    }
    return content;
  }

  /** Too many weights to list, and all but the implied last one the same. */
  private static byte[] weightsAllAlike(Random random) {
    byte[] content = new byte[30_000];
    for (int at = 0; at < content.length; at++) {
      content[at] = (byte) Math.min(192, random.nextInt(256));
    }
    return content;
  }

  static void check(String name, byte[] frame, byte[] content, byte[] dictionary)
      throws IOException {
    ZstdReadOptions options = ZstdReadOptions.defaults();
    if (dictionary.length > 0) {
      options = options.withDictionary(ZstdDictionary.of(dictionary));
    } else {
      assertThat(Arrays.mismatch(Peers.aircompressor(frame), content)).as(name).isEqualTo(-1);
    }
    assertThat(Arrays.mismatch(Peers.libzstd(frame, dictionary), content)).as(name).isEqualTo(-1);
    assertThat(Arrays.mismatch(Reading.STREAM.read(frame, options), content))
        .as(name)
        .isEqualTo(-1);
  }
}
