package io.lzfa.core;

import static io.lzfa.core.Pages.MARGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.lzfa.BufferTooSmallException;
import io.lzfa.Compressor;
import io.lzfa.LzfaOptions;
import io.lzfa.Samples;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.core.Pages.Placed;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every compressor promises: above all, that nothing leaks from one call into another. */
class CompressorContractTest {
  /** Other seeds are worth a run after a change to a parser or a finder. */
  private static final long SEED = Long.getLong("lzfa.seed", 1);

  private record Page(int from, byte[] content, byte[] expected) {}

  static Stream<Subject> allLevelsAndOddOptions() {
    return Stream.concat(Subject.atLevels(1, 2, 3, 4, 5, 6, 7, 8, 9), oddOptions());
  }

  static Stream<Subject> someLevelsAndOddOptions() {
    return Stream.concat(Subject.atLevels(1, 2, 6), oddOptions());
  }

  static Stream<Subject> formats() {
    return Subject.atLevels(1);
  }

  private static Stream<Subject> oddOptions() {
    return Stream.of(
        Subject.of(LzfaOptions.level(1).withChunkSize(1024).withDictionary(Subject.DICTIONARY)),
        Subject.of(LzfaOptions.level(5).withDictionary(Subject.DICTIONARY)),
        Subject.of(LzfaOptions.level(3).withChunkSize(33_000).withWindow(1024)),
        Subject.of(GzipOptions.level(2).withWrapper(GzipOptions.Wrapper.RAW)),
        Subject.of(GzipOptions.level(1).withWrapper(GzipOptions.Wrapper.ZLIB)),
        Subject.of(Subject.withDictionary(ZstdOptions.level(2))),
        Subject.of(Subject.withDictionary(ZstdOptions.level(5))),
        Subject.of(ZstdOptions.level(3).withWindow(1024)),
        Subject.of(ZstdOptions.level(1).withZstdLevel(-5)),
        Subject.of(Subject.withDictionary(ZstdOptions.level(1).withChunkSize(1024))),
        Subject.of(ZstdOptions.level(2).withChunkSize(1024).withRsyncable(true)),
        Subject.of(SnappyOptions.level(2).withWindow(1 << 20)),
        Subject.of(BrotliOptions.level(3).withWindow(1024)),
        Subject.of(BrotliOptions.level(2).withWindow(1 << 24)));
  }

  @ParameterizedTest
  @MethodSource("allLevelsAndOddOptions")
  void theOutputDependsOnTheContentAlone(Subject subject) throws IOException {
    Random random = new Random(SEED * 31 + subject.toString().hashCode());
    int level = subject.options().level();
    int longest = level <= 4 ? 140_000 : level <= 6 ? 34_000 : 9000;
    List<Page> pages = new ArrayList<>();
    for (int length : new int[] {0, 1 + random.nextInt(20), random.nextInt(1500), 5000, longest}) {
      int from = MARGIN + random.nextInt(30_000);
      byte[] content = Pages.cut(from, length);
      byte[] expected = subject.compressAfresh(content);
      subject.judge().assertRestores(expected, content);
      pages.add(new Page(from, content, expected));
    }
    Compressor compressor = subject.compressors().get();
    for (int round = 0; round < 2; round++) {
      Collections.shuffle(pages, random);
      for (Page page : pages) {
        if (page.content.length < 9000 && random.nextBoolean()) {
          failForRoom(compressor, page, random);
        }
        compressInPlace(compressor, page, random);
      }
    }
    for (Page page : pages) {
      boolean streams = random.nextBoolean() && !subject.streamsDiffer();
      assertThat(streams ? streamed(subject, page) : called(subject, page))
          .isEqualTo(page.expected);
    }
  }

  private static byte[] called(Subject subject, Page page) {
    return subject.staticCall().apply(page.content);
  }

  private static byte[] streamed(Subject subject, Page page) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = subject.options().newOutputStream(sink)) {
      out.write(page.content);
    }
    return sink.toByteArray();
  }

  /** A page between its neighbours in the source, or between copies of its own start and end. */
  private static byte[] surrounded(Page page, Random random) {
    int length = page.content.length;
    byte[] bytes = Pages.cut(page.from - MARGIN, length + 2 * MARGIN);
    if (random.nextBoolean()) {
      int copied = Math.min(length, MARGIN);
      System.arraycopy(page.content, 0, bytes, MARGIN - copied, copied);
      System.arraycopy(page.content, length - copied, bytes, MARGIN + length, copied);
    }
    return bytes;
  }

  private static void compressInPlace(Compressor compressor, Page page, Random random)
      throws IOException {
    int length = page.expected.length;
    int room = random.nextBoolean() ? length : compressor.maxCompressedLength(page.content.length);
    byte[] source = surrounded(page, random);
    byte[] before = Samples.random(room + 2 * MARGIN, random.nextLong());
    byte[] after;
    if (random.nextInt(3) == 0) {
      byte[] lent = source.clone();
      after = before.clone();
      assertThat(compressor.compress(lent, MARGIN, page.content.length, after, MARGIN, room))
          .isEqualTo(length);
      assertThat(lent).isEqualTo(source);
    } else {
      Placed in = Placed.of(source, true, random);
      Placed out = Placed.of(before, false, random);
      assertThat(compressor.compress(in.range(), out.range())).isEqualTo(length);
      assertThat(in.range().remaining()).isZero();
      assertThat(out.range().remaining()).isEqualTo(room - length);
      assertThat(in.bytes()).isEqualTo(source);
      after = out.bytes();
    }
    assertThat(Arrays.copyOfRange(after, MARGIN, MARGIN + length)).isEqualTo(page.expected);
    assertMarginsAreKept(before, after);
  }

  private static void failForRoom(Compressor compressor, Page page, Random random) {
    int length = page.expected.length;
    int room = random.nextBoolean() ? length - 1 : random.nextInt(length);
    byte[] source = surrounded(page, random);
    byte[] before = Samples.random(room + 2 * MARGIN, random.nextLong());
    Placed in = Placed.of(source, true, random);
    Placed out = Placed.of(before, false, random);
    assertThatExceptionOfType(BufferTooSmallException.class)
        .isThrownBy(() -> compressor.compress(in.range(), out.range()));
    assertThat(in.range().remaining()).isEqualTo(page.content.length);
    assertThat(out.range().remaining()).isEqualTo(room);
    assertThat(in.bytes()).isEqualTo(source);
    assertMarginsAreKept(before, out.bytes());
  }

  private static void assertMarginsAreKept(byte[] before, byte[] after) {
    System.arraycopy(before, MARGIN, after, MARGIN, before.length - 2 * MARGIN);
    assertThat(after).isEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource("someLevelsAndOddOptions")
  void theBoundIsEnoughForNoiseAndWastesLittle(Subject subject) throws IOException {
    Compressor compressor = subject.compressors().get();
    Random random = new Random(SEED);
    int longest = subject.options().level() == 1 ? 1 << 20 : 65_537;
    for (int length : new int[] {0, 1, 2, 63, 1024, 1025, 32_768, longest}) {
      byte[] noise = Samples.random(length, random.nextLong());
      // Faint repeats and runs tempt a writer into blocks that do not pay.
      for (int at = 600; length % 2 == 1 && at < length - 8; at += random.nextInt(4000)) {
        System.arraycopy(noise, at - 1 - random.nextInt(600), noise, at, 8);
      }
      byte[] out = new byte[compressor.maxCompressedLength(length)];
      int size = compressor.compress(noise, 0, length, out, 0, out.length);
      subject.judge().assertRestores(Arrays.copyOf(out, size), noise);
      int chunks = length / subject.format().minChunkSize() + 1;
      // Snappy cannot store a block, so its bound is the widest.
      assertThat(out.length - size)
          .isLessThan(100 + length / (subject.streamsDiffer() ? 50 : 128) + 40 * chunks);
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void badArgumentsAreRefusedAndDoNoHarm(Subject subject) throws IOException {
    Compressor compressor = subject.compressors().get();
    byte[] in = Pages.cut(0, 100);
    byte[] out = new byte[400];
    int[][] ranges = {
      {-1, 5, 0, 400}, {0, -1, 0, 400}, {1, 100, 0, 400}, {1, Integer.MAX_VALUE, 0, 400},
      {0, 100, -1, 400}, {0, 100, 0, -1}, {0, 100, 1, 400}, {0, 100, Integer.MAX_VALUE, 1}
    };
    for (int[] range : ranges) {
      assertThatIndexOutOfBoundsException()
          .isThrownBy(() -> compressor.compress(in, range[0], range[1], out, range[2], range[3]));
    }
    assertThatExceptionOfType(ReadOnlyBufferException.class)
        .isThrownBy(
            () ->
                compressor.compress(ByteBuffer.wrap(in), ByteBuffer.wrap(out).asReadOnlyBuffer()));
    assertThatIllegalArgumentException().isThrownBy(() -> compressor.maxCompressedLength(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> compressor.maxCompressedLength(Integer.MAX_VALUE - 100));
    assertThat(compressor.maxCompressedLength(2_000_000_000)).isGreaterThan(2_000_000_000);
    assertThat(out).containsOnly(0);
    assertThat(Arrays.copyOf(out, compressor.compress(in, 0, 100, out, 0, 400)))
        .isEqualTo(subject.compressAfresh(in));
  }
}
