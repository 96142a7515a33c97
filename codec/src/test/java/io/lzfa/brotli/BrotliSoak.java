package io.lzfa.brotli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.ChildJvm;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.brotli.dec.BrotliInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Run by the profile {@code soak} only. */
final class BrotliSoak {
  private static final int MIB = 1 << 20;

  /** The child JVM: {@code LEVEL THREADS MEBIBYTES}. */
  public static void main(String[] args) throws IOException {
    BrotliOptions options = options(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    try (OutputStream out = new BrotliOutputStream(Files.newOutputStream(Path.of("a")), options)) {
      for (int piece = 0; piece < Integer.parseInt(args[2]); piece++) {
        out.write(piece(piece));
      }
    }
  }

  private static BrotliOptions options(int level, int threads) {
    return BrotliOptions.level(level).withThreads(threads);
  }

  /** First comes text of four letters, which fills a meta-block with copies and the finder too. */
  private static byte[] piece(int index) {
    Random random = new Random(index);
    if (index >= 10) {
      return index < 40 || index % 100 == 0 ? Contents.patchwork(MIB, random) : new byte[MIB];
    }
    byte[] letters = new byte[MIB];
    for (int at = 0; at < MIB; at++) {
      letters[at] = (byte) (random.nextInt(4) == 0 || at < 9 ? random.nextInt(4) : letters[at - 9]);
    }
    return letters;
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 4200", "4, 1, 24", "5, 2, 40", "6, 1, 36", "9, 1, 12"})
  void aLongStreamFitsTheEstimatedHeap(int level, int threads, int mebibytes, @TempDir Path folder)
      throws Exception {
    // An empty program, a piece and the collector's own reserve need this much.
    long heap = options(level, threads).encoderMemory() / MIB + 10;
    List<String> java =
        List.of(
            "-Xmx" + heap + "m",
            "-cp",
            ChildJvm.CLASS_PATH,
            BrotliSoak.class.getName(),
            "" + level,
            "" + threads,
            "" + mebibytes);
    ChildJvm.run(folder, Duration.ofHours(1), java);
    try (InputStream in = new BrotliInputStream(Files.newInputStream(folder.resolve("a")))) {
      for (int piece = 0; piece < mebibytes; piece++) {
        assertThat(Arrays.mismatch(in.readNBytes(MIB), piece(piece))).isEqualTo(-1);
      }
      assertThat(in.read()).isEqualTo(-1);
    }
  }
}
