package io.lzfa.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Allocations;
import io.lzfa.Compressor;
import io.lzfa.LzfaOptions;
import io.lzfa.Samples;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.gzip.GzipOptions;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts what compressing allocates once the tables are there. */
class WarmCallsTest {
  /** Short pages of text, code, a signal and noise, and a longer one with all of them. */
  private static final byte[][] PAGES = {
    Pages.cut(0, 1000),
    Pages.cut(14_000, 5000),
    Pages.cut(21_000, 5000),
    Pages.cut(28_000, 5000),
    Pages.cut(0, 70_000)
  };

  /** Its stretches differ, so that it has many blocks, and it repeats, so that it is quick. */
  private static final byte[] MEGABYTE =
      Samples.concat(Stream.generate(() -> Pages.cut(0, 50_000)).limit(20).toArray(byte[][]::new));

  static Stream<Subject> hashLevels() {
    return Stream.concat(
        Subject.atLevels(1, 2, 3, 4),
        Stream.of(
            Subject.of(LzfaOptions.level(5)),
            Subject.of(GzipOptions.level(5)),
            Subject.of(BrotliOptions.level(5))));
  }

  static Stream<Subject> levelsTwoAndSix() {
    return Subject.atLevels(2, 6);
  }

  /** The JVM, too, allocates on a thread now and then, as it compiles. A fault shows each time. */
  private static long allocation(long allowed, Callable<?> call) throws Exception {
    long bytes = Allocations.of(call);
    for (int again = 0; again < 2 && bytes >= allowed; again++) {
      bytes = Allocations.of(call);
    }
    return bytes;
  }

  private static byte[][] pages() {
    return Stream.concat(Stream.of(PAGES), Stream.<byte[]>of(MEGABYTE)).toArray(byte[][]::new);
  }

  @ParameterizedTest
  @MethodSource("hashLevels")
  void aKeptCompressorAllocatesUnderAKibibyte(Subject subject) throws Exception {
    Compressor compressor = subject.compressors().get();
    byte[] out = new byte[compressor.maxCompressedLength(MEGABYTE.length)];
    // The first call only borrows the tables.
    compressor.compress(PAGES[0], 0, PAGES[0].length, out, 0, out.length);
    for (byte[] page : pages()) {
      assertThat(
              allocation(1024, () -> compressor.compress(page, 0, page.length, out, 0, out.length)))
          .as("for %s bytes", page.length)
          .isLessThan(1024);
    }
  }

  @ParameterizedTest
  @MethodSource("levelsTwoAndSix")
  void aStaticCallAllocatesLittleMoreThanItsContent(Subject subject) throws Exception {
    for (byte[] page : pages()) {
      long allowed = 2L * page.length + (16 << 10);
      assertThat(allocation(allowed, () -> subject.staticCall().apply(page)))
          .as("for %s bytes", page.length)
          .isLessThanOrEqualTo(allowed);
    }
  }
}
