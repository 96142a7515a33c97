package io.lzfa.brotli;

import static io.lzfa.brotli.Decoders.assertBothRestore;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrotliTest {
  @Property(tries = 120, seed = "1")
  void anyContentIsRestoredAtAnyLevelAndWindow(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int level,
      @ForAll @IntRange(min = 10, max = 24) int windowBits) {
    Random random = new Random(31 * seed + 100 * level + windowBits);
    byte[] content = Contents.patchwork(random.nextInt(1 << random.nextInt(4, 18)), random);
    BrotliOptions options = BrotliOptions.level(level).withWindow(1 << windowBits);
    assertBothRestore(Brotli.compress(content, options), content);
  }

  @Property(tries = 30, seed = "2")
  void whatIsFlushedDecodesAtOnce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int level)
      throws IOException {
    Random random = new Random(31 * seed + level);
    byte[] content = Contents.patchwork(1 + random.nextInt(10_000), random);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    BrotliOptions options = BrotliOptions.level(level).withWindow(1 << random.nextInt(10, 15));
    try (OutputStream out = new BrotliOutputStream(file, options)) {
      for (int at = 0; at < content.length; ) {
        int step = Math.min(content.length - at, 1 + random.nextInt(1 << random.nextInt(13)));
        out.write(content, at, step);
        out.flush();
        at += step;
        try (InputStream in = new NativeStream(file.toByteArray())) {
          assertThat(in.readNBytes(at)).isEqualTo(Arrays.copyOf(content, at));
        }
      }
    }
    assertBothRestore(file.toByteArray(), content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 6, 9})
  void laterChunksCopyFromEarlierOnesAndCiteWords(int level) {
    BrotliOptions options = BrotliOptions.level(level).withWindow(1 << 14);
    int chunkSize = options.format().chunkSize();
    byte[] noise = Samples.random(9000, 1);
    byte[] content =
        Samples.concat(
            Contents.cycled(noise, chunkSize + 20_000), Contents.words(3000, new Random(1)));
    byte[] compressed = Brotli.compress(content, options);
    assertBothRestore(compressed, content);
    assertThat(compressed.length).isLessThan(2 * noise.length);
    assertThat(Brotli.compress(content, options.withThreads(2))).isEqualTo(compressed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void aRunMayOutgrowAMetaBlock(int level) {
    byte[] zeros = new byte[(1 << 24) + 40_000];
    byte[] compressed = Brotli.compress(zeros, BrotliOptions.level(level).withWindow(1 << 23));
    assertBothRestore(compressed, zeros);
    assertThat(compressed.length).isLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 6, 9})
  void noiseIsStoredAndLeavesTheDistancesAlone(int level) {
    BrotliOptions options = BrotliOptions.level(level);
    for (int length : new int[] {0, 1, 2, 100, 5000, 300_000}) {
      byte[] noise = Samples.random(length, length);
      byte[] compressed = Brotli.compress(noise, options);
      assertBothRestore(compressed, noise);
      assertThat(compressed.length).isLessThanOrEqualTo(length + 4 + length / 20_000);
    }
    byte[] records = Samples.samples(1 << 15, 1);
    byte[] content = Samples.concat(records, Samples.random(7 << 15, 2), records);
    assertBothRestore(Brotli.compress(content, options), content);
  }

  @Test
  void aMetaBlockThatIsStoredAfterAllForgetsItsCopies() throws IOException {
    byte[] barelyRepeating = Samples.random(400, 1);
    System.arraycopy(barelyRepeating, 0, barelyRepeating, 300, 7);
    byte[] content = Contents.cycled(barelyRepeating, 700);
    System.arraycopy(content, 100, content, 400, 300);
    for (int level = 1; level <= 9; level++) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = new BrotliOutputStream(file, BrotliOptions.level(level))) {
        out.write(content, 0, 400);
        out.flush();
        assertThat(file.toByteArray()).endsWith(barelyRepeating);
        out.write(content, 400, 300);
      }
      assertBothRestore(file.toByteArray(), content);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 5", "6, 10", "9, 11"})
  void aPageOfTheManualIsAboutAsSmallAsNativeBrotliMakesIt(int level, int quality)
      throws IOException {
    Brotli4jLoader.ensureAvailability();
    byte[] page = Files.readAllBytes(Path.of("../docs/format.md"));
    int peer = Encoder.compress(page, new Encoder.Parameters().setQuality(quality)).length;
    assertThat(Brotli.compress(page, BrotliOptions.level(level)).length)
        .isLessThan(peer * 102 / 100);
  }

  @Test
  void everyProperPrefixIsRefused() {
    byte[] compressed = Brotli.compress(Samples.text(2000, 1));
    for (int length = 0; length < compressed.length; length++) {
      byte[] cut = Arrays.copyOf(compressed, length);
      assertThatIOException()
          .isThrownBy(
              () -> {
                try (InputStream in = new NativeStream(cut)) {
                  in.readAllBytes();
                }
              });
    }
  }

  @Test
  void theCommandRestoresEveryLevel(@TempDir Path folder) throws Exception {
    byte[] content = Contents.patchwork(40_000, new Random(3));
    for (int level = 1; level <= 9; level++) {
      Path file = folder.resolve(level + ".br");
      Files.write(file, Brotli.compress(content, BrotliOptions.level(level)));
      Process brotli =
          new ProcessBuilder("brotli", "-dc", file.toString())
              .redirectError(Redirect.INHERIT)
              .start();
      assertThat(brotli.getInputStream().readAllBytes()).isEqualTo(content);
      assertThat(brotli.waitFor()).isZero();
    }
  }

  /** The bit patterns are those of RFC 7932, section 9.1; an empty meta-block follows. */
  @ParameterizedTest
  @CsvSource({"10, 0100001", "15, 1110001", "16, 0", "17, 0000001", "22, 1011", "24, 1111"})
  void theHeaderStatesTheWindow(int windowBits, String pattern) {
    BrotliOptions options = BrotliOptions.defaults().withWindow(1 << windowBits);
    byte[] empty = Arrays.copyOf(Brotli.compress(new byte[0], options), 2);
    assertThat((empty[0] & 0xFF) | empty[1] << 8).isEqualTo(Integer.parseInt("11" + pattern, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0, 22, 512, 3000, 1 << 25})
  void refusesAWindowOutsideTheStandard(int window) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BrotliOptions.defaults().withWindow(window))
        .withMessageContainingAll("1 KiB to 16 MiB", "not " + window);
  }

  @Test
  void optionsKeepWhatWasSet() {
    assertThat(BrotliOptions.defaults())
        .hasToString("BrotliOptions[level=6, threads=1, window=4194304]");
    assertThat(BrotliOptions.level(2).withWindow(1024).withThreads(3).withLevel(9))
        .hasToString("BrotliOptions[level=9, threads=3, window=1024]");
    assertThatIllegalArgumentException().isThrownBy(() -> BrotliOptions.level(11));
    assertThatIllegalArgumentException().isThrownBy(() -> BrotliOptions.level(1).withThreads(0));
  }

  @Test
  void theShimWritesTheSameBytesAndTheFactoryReadsThem() throws Exception {
    byte[] content = Samples.text(20_000, 1);
    CompressorStreamFactory factory = new CompressorStreamFactory();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream("lzfa-brotli", file)) {
      out.write(content);
    }
    assertThat(file.toByteArray()).isEqualTo(Brotli.compress(content));
    InputStream compressed = new ByteArrayInputStream(file.toByteArray());
    assertThat(factory.createCompressorInputStream("br", compressed)).hasBinaryContent(content);
  }
}
