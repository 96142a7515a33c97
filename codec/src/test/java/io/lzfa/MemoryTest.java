package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.brotli.BrotliOptions;
import io.lzfa.format.lzfa.write.LzfaLevel;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryTest {
  private static final long MIB = 1 << 20;

  private int chunkSize = LzfaOptions.defaults().chunkSize();

  @Test
  void levelSixKeepsItsBudgets() {
    LzfaOptions options = LzfaOptions.defaults();
    assertThat(options.encoderMemory()).isLessThanOrEqualTo(200 * MIB);
    assertThat(options.withThreads(2).encoderMemory()).isLessThanOrEqualTo(400 * MIB);
    assertThat(options.decoderMemory()).isLessThanOrEqualTo(32 * MIB);
  }

  /** A script may pass these as its limit, since release 1.1.0 named them as enough. */
  @ParameterizedTest
  @CsvSource({
    "1, 28, 10, 15, 39",
    "2, 34, 10, 22, 40",
    "3, 34, 10, 24, 40",
    "4, 38, 10, 42, 40",
    "5, 59, 43, 97, 67",
    "6, 199, 47, 254, 245",
    "7, 362, 47, 364, 287",
    "8, 535, 47, 549, 329",
    "9, 869, 47, 633, 329"
  })
  void noLevelAsksForMoreThanItOnceDid(int level, int lzfa, int gzip, int zstd, int brotli) {
    assertThat(LzfaOptions.level(level).encoderMemory()).isLessThanOrEqualTo(lzfa * MIB);
    assertThat(GzipOptions.level(level).encoderMemory()).isLessThanOrEqualTo(gzip * MIB);
    assertThat(ZstdOptions.level(level).encoderMemory()).isLessThanOrEqualTo(zstd * MIB);
    assertThat(BrotliOptions.level(level).encoderMemory()).isLessThanOrEqualTo(brotli * MIB);
  }

  @ParameterizedTest
  @CsvSource({"140000, 1, 46", "140000, 2, 110", "4194304, 1, 58", "4194304, 2, 129"})
  void norDoesALargeDictionaryWithItsChains(int length, int threads, int mebibytes) {
    ZstdOptions options =
        ZstdOptions.level(4)
            .withThreads(threads)
            .withDictionary(ZstdDictionary.of(new byte[length]));
    assertThat(options.encoderMemory()).isLessThanOrEqualTo(mebibytes * MIB);
  }

  @ParameterizedTest
  @CsvSource({"6, 1, 20", "6, 2, 66", "1, 2, 40", "4, 1, 20"})
  void theEstimatesHoldUnderACappedHeap(int level, int threads, int mebibytes, @TempDir Path folder)
      throws Exception {
    Pump.roundTripInEstimatedHeaps(
        folder, mebibytes, LzfaOptions.level(level).withThreads(threads));
  }

  @Test
  void aLongTextTakesTheWholePoolAtOnceUnlessItNeedsNone() throws Exception {
    long pool = LzfaLevel.of(LzfaOptions.DEFAULT_LEVEL).search().finder().budget();
    byte[] text = Samples.text(64 << 10, 1);
    byte[] padded = Arrays.copyOf(text, 2 << 20);
    assertThat(Allocations.of(() -> compressUnpooled(padded))).isBetween(pool, pool + pool / 4);
    assertThat(Allocations.of(() -> compressUnpooled(text))).isLessThan(pool / 4);
    assertThat(Allocations.of(() -> compressUnpooled(new byte[2 << 20]))).isLessThan(pool / 4);
  }

  /** No earlier call had this chunk size, so none has left its writer. */
  private byte[] compressUnpooled(byte[] content) {
    return Lzfa.compress(content, LzfaOptions.defaults().withChunkSize(++chunkSize));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1", "6, 1", "6, 8", "8, 1", "9, 1"})
  void aKibibyteAllocatesUnderAMebibyte(int level, int threads) throws Exception {
    byte[] content = Samples.text(1024, 1);
    LzfaOptions options = LzfaOptions.level(level).withThreads(threads);
    assertThat(Allocations.of(() -> Lzfa.compress(content, options))).isBetween(1024L, MIB);
    byte[] file = Lzfa.compress(content, options);
    assertThat(Allocations.of(() -> Lzfa.decompress(file))).isBetween(1024L, MIB);
  }
}
