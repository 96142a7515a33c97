package io.lzfa.gzip;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.ChildJvm;
import io.lzfa.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GzipMemoryTest {
  private static final long MIB = 1 << 20;

  @Test
  void aWorkerIsPromisedAtMost48MiB() {
    for (int level = 1; level <= 9; level++) {
      GzipOptions options = GzipOptions.level(level);
      assertThat(options.encoderMemory()).isLessThanOrEqualTo(48 * MIB);
      assertThat(options.withThreads(4).encoderMemory()).isLessThanOrEqualTo(4 * 48 * MIB);
    }
  }

  @Test
  void theEstimateHoldsUnderACappedHeap(@TempDir Path folder) throws Exception {
    String heap = "-Xmx" + GzipOptions.defaults().encoderMemory() / MIB + "m";
    assertThat(ChildJvm.run(folder, heap, "-cp", ChildJvm.CLASS_PATH, Child.class.getName()))
        .isEqualTo("1500000");
  }

  /** Two letters give the most matches and ties, and noise the most tokens and longest block. */
  static final class Child {
    public static void main(String[] args) throws IOException {
      Random random = new Random(1);
      try (GzipOutputStream out = new GzipOutputStream(OutputStream.nullOutputStream())) {
        out.write(Samples.random(600_000, 1));
        for (int i = 0; i < 900_000; i++) {
          out.write(random.nextInt(2));
        }
        out.finish();
        System.out.print(out.progress());
      }
    }
  }
}
