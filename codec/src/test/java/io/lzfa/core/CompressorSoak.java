package io.lzfa.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Compressor;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Run by the profile {@code soak} only. */
class CompressorSoak {
  private static final long TOTAL = (4L << 30) + (64 << 20);
  private static final int PAGES = 7;

  static Stream<Subject> subjects() {
    String levels = System.getProperty("lzfa.soak.levels", "1,2,3,4,5,6,7,8,9");
    return Subject.atLevels(Stream.of(levels.split(",")).mapToInt(Integer::parseInt).toArray());
  }

  /** Each page repeats its start, so that the thorough levels get through it in minutes. */
  @ParameterizedTest
  @MethodSource("subjects")
  void overFourGibibytesInSmallCallsChangeNoOutput(Subject subject) throws IOException {
    byte[][] pages = new byte[PAGES][];
    byte[][] expected = new byte[PAGES][];
    for (int i = 0; i < PAGES; i++) {
      pages[i] = new byte[i == 0 ? 3000 : 100_000 + 30_001 * i];
      for (int at = 0; at < pages[i].length; at++) {
        pages[i][at] = Pages.SOURCE[100 * i + at % (i == 0 ? 3000 : 600)];
      }
      expected[i] = subject.compressAfresh(pages[i]);
      subject.judge().assertRestores(expected[i], pages[i]);
    }
    Compressor compressor = subject.compressors().get();
    byte[] out = new byte[1 << 19];
    long total = 0;
    for (int i = 0; total < TOTAL; i = (i + 1) % PAGES) {
      int length = compressor.compress(pages[i], 0, pages[i].length, out, 0, out.length);
      assertThat(Arrays.mismatch(out, 0, length, expected[i], 0, expected[i].length))
          .as("the first difference after %s bytes", total)
          .isEqualTo(-1);
      total += pages[i].length;
    }
  }
}
