package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.zstd.ZstdCompressor;
import io.lzfa.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** We restore whatever other encoders write. */
class ReadsLibzstdTest {
  private static final int CASES = Integer.getInteger("lzfa.zstd.cases", 150);

  @Test
  void acrossLevelsStrategiesWindowsFlushesAndDictionaries() throws IOException {
    byte[] trained = Peers.train(Contents.records(400, 1), 4096);
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(31L * seed * seed);
      byte[] dictionary =
          switch (seed % 4) {
            case 0 -> trained;
            case 1 -> Contents.patchwork(8 + random.nextInt(50_000), random);
            default -> new byte[0];
          };
      byte[] content =
          Samples.concat(
              Contents.joined(Contents.records(random.nextInt(4), seed)),
              Arrays.copyOf(dictionary, random.nextInt(dictionary.length + 1)),
              Contents.patchwork(random.nextInt(2 << random.nextInt(20)), random));
      byte[] frame = compressSomehow(content, dictionary, random);
      ZstdReadOptions options = ZstdReadOptions.defaults();
      if (dictionary.length > 0) {
        options = options.withDictionary(ZstdDictionary.of(dictionary));
      }
      for (Reading reading : Reading.values()) {
        assertThat(Arrays.mismatch(reading.read(frame, options), content))
            .as("seed %s, %s", seed, reading)
            .isEqualTo(-1);
      }
    }
  }

  private static byte[] compressSomehow(byte[] content, byte[] dictionary, Random random)
      throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    try (var out = new com.github.luben.zstd.ZstdOutputStream(frames)) {
      out.setLevel(random.nextInt(28) - 5).setChecksum(random.nextBoolean());
      // Small tables keep the high levels quick.
      out.setHashLog(16).setChainLog(16).setSearchLog(1 + random.nextInt(3));
      out.setWindowLog(10 + random.nextInt(12)).setCloseFrameOnFlush(random.nextInt(8) == 0);
      if (random.nextBoolean()) {
        out.setStrategy(1 + random.nextInt(9)).setMinMatch(3 + random.nextInt(4));
      }
      out.setDict(dictionary);
      int longestWrite = 64 << random.nextInt(18);
      int at = 0;
      do {
        int count = Math.min(content.length - at, random.nextInt(longestWrite));
        out.write(content, at, count);
        at += count;
        if (at < content.length) {
          out.flush();
        }
      } while (at < content.length);
    }
    return frames.toByteArray();
  }

  @Test
  void framesThatStateTheirSize() throws IOException {
    for (int length : new int[] {0, 1, 255, 256, 65_791, 65_792, 131_072, 131_073, 2_500_000}) {
      byte[] content = Contents.patchwork(length, new Random(length));
      ZstdCompressor air = new ZstdCompressor();
      byte[] room = new byte[air.maxCompressedLength(length)];
      int airLength = air.compress(content, 0, length, room, 0, room.length);
      for (byte[] frame : List.of(Peers.compress(content, 1), Arrays.copyOf(room, airLength))) {
        for (Reading reading : Reading.values()) {
          assertThat(Arrays.mismatch(reading.read(frame), content)).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void aWindowFarAboveEightMebibytes() throws IOException {
    byte[] noise = Samples.random(100_000, 1);
    byte[] content = Samples.concat(noise, new byte[20 << 20], noise);
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (var out = new com.github.luben.zstd.ZstdOutputStream(frame, 1)) {
      out.setLong(27).write(content);
    }
    assertThat(frame.size()).isLessThan(110_000);
    assertThat(Arrays.mismatch(Reading.STREAM.read(frame.toByteArray()), content)).isEqualTo(-1);
  }
}
