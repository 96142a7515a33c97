package io.lzfa.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Samples;
import io.lzfa.format.deflate.write.DeflateFormat;
import io.lzfa.gzip.GzipOptions.Wrapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipTest {
  private static final byte[] TEXT = Samples.text(30_000, 1);

  private static byte[] jdkGzip(byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  @Test
  void aNameAndATimeAreStoredWhenAsked() throws IOException {
    Instant time = Instant.parse("2040-02-03T04:05:06Z");
    String name = "caf\u00e9".repeat(50);
    GzipOptions options = GzipOptions.level(1).withName(name).withModified(time).withLevel(2);
    byte[] file = Gzip.compress(new byte[1], options);
    assertThat(Gzip.compressor(options).maxCompressedLength(1)).isGreaterThanOrEqualTo(file.length);
    try (var in = new GzipCompressorInputStream(new ByteArrayInputStream(file))) {
      assertThat(in.getMetaData().getFileName()).isEqualTo(name);
      assertThat(in.getMetaData().getModificationInstant()).isEqualTo(time);
      assertThat(in.readAllBytes()).containsExactly(0);
    }
    assertThat(Gzip.compress(TEXT, options.withName("").withModified(Instant.ofEpochSecond(-1))))
        .isEqualTo(Gzip.compress(TEXT, GzipOptions.level(2)));
    assertThatIllegalArgumentException().isThrownBy(() -> options.withName("a\0"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 6, 9})
  void otherPeoplesDecodersRestoreIt(int level, @TempDir Path folder) throws Exception {
    byte[] varied =
        Samples.concat(
            TEXT, Samples.random(9000, 1), new byte[70_000], Samples.machineCode(9000, 1));
    for (byte[] content : List.of(new byte[0], new byte[1], varied)) {
      byte[] file = Gzip.compress(content, GzipOptions.level(level));
      assertThat(new GZIPInputStream(new ByteArrayInputStream(file))).hasBinaryContent(content);
      assertThat(new GzipCompressorInputStream(new ByteArrayInputStream(file)))
          .hasBinaryContent(content);
      Path path = Files.write(folder.resolve("a.gz"), file);
      for (String command : List.of("gzip", "libdeflate-gzip")) {
        Process process = new ProcessBuilder(command, "-dc", path.toString()).start();
        assertThat(process.getInputStream().readAllBytes()).as(command).isEqualTo(content);
        assertThat(process.waitFor()).as(command).isZero();
      }
    }
  }

  @Test
  void threadsWriteOneMember() throws IOException {
    byte[] content = Samples.text(2 * DeflateFormat.CHUNK_SIZE + 1, 1);
    byte[] file = Gzip.compress(content, GzipOptions.level(2).withThreads(3));
    InputStream firstMember = new GzipCompressorInputStream(new ByteArrayInputStream(file));
    assertThat(Arrays.mismatch(firstMember.readAllBytes(), content)).isEqualTo(-1);
  }

  @Test
  void theHeaderHasNoNameTimeOrSystem() {
    assertThat(Gzip.compress(TEXT)).startsWith(0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 9})
  void theWrappersHoldTheSameBlocks(int level) {
    GzipOptions options = GzipOptions.level(level);
    byte[] raw = Gzip.compress(TEXT, options.withWrapper(Wrapper.RAW));
    byte[] gzip = Gzip.compress(TEXT, options);
    byte[] zlib = Gzip.compress(TEXT, options.withWrapper(Wrapper.ZLIB));
    assertThat(Arrays.copyOfRange(gzip, 10, gzip.length - 8)).isEqualTo(raw);
    assertThat(Arrays.copyOfRange(zlib, 2, zlib.length - 4)).isEqualTo(raw);
    assertThat(new InflaterInputStream(new ByteArrayInputStream(zlib))).hasBinaryContent(TEXT);
  }

  @Test
  void aFlushEndsWithTheSyncMark() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(file)) {
      for (int length = 1; length < 20; length++) {
        out.write(TEXT, 0, length);
        out.flush();
        assertThat(file.toByteArray()).endsWith(0, 0, 0xFF, 0xFF);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void randomBytesGrowNoMoreThanWithTheJdk(int level) throws IOException {
    for (int length : new int[] {1, 100, 5000, 40_000, DeflateFormat.CHUNK_SIZE + 1}) {
      byte[] content = Samples.random(length, length);
      assertThat(Gzip.compress(content, GzipOptions.level(level)).length)
          .isLessThanOrEqualTo(jdkGzip(content).length);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 9})
  void theAutomatonsLevelsBeatTheJdk(int level) throws IOException {
    Random random = new Random(1);
    byte[] runs = new byte[200_000];
    for (int at = 0; at < runs.length; at += 1 + random.nextInt(1000)) {
      Arrays.fill(runs, at, Math.min(runs.length, at + 1000), (byte) random.nextInt(256));
    }
    for (byte[] content : List.of(TEXT, Samples.machineCode(30_000, 1), runs)) {
      assertThat(Gzip.compress(content, GzipOptions.level(level)).length)
          .isLessThan(jdkGzip(content).length);
    }
    byte[] zeros = new byte[300_000];
    assertThat(Gzip.compress(zeros, GzipOptions.level(level)).length)
        .isLessThan(jdkGzip(zeros).length + 10);
  }

  @Test
  void optionsKeepEachOtherAndRefuseWhatIsOutOfRange() {
    GzipOptions options =
        GzipOptions.defaults().withWrapper(Wrapper.ZLIB).withThreads(3).withLevel(2);
    assertThat(options.withBackgroundWrites(true))
        .hasToString("GzipOptions[level=2, threads=3, wrapper=ZLIB]");
    assertThat(GzipOptions.defaults()).hasToString("GzipOptions[level=6, threads=1, wrapper=GZIP]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GzipOptions.level(10))
        .withMessageContaining("1 to 9");
    assertThatIllegalArgumentException().isThrownBy(() -> options.withThreads(0));
  }
}
