package io.lzfa.dropin.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only a JVM of its own can show. */
class OwnJvmTest {
  private static final String WARNING = "Exclude com.github.luben:zstd-jni";

  /** Holds streams open, as Spark's shuffle does, and prints how many threads they started. */
  static final class ManyStreams {
    public static void main(String[] arguments) throws IOException {
      byte[] content = Samples.text(1, 1 << 20);
      int threads = Thread.activeCount();
      List<OutputStream> streams = new ArrayList<>();
      for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
        streams.add(new ZstdOutputStream(OutputStream.nullOutputStream(), 1));
        streams.get(i).write(content);
      }
      System.out.println("threads started: " + (Thread.activeCount() - threads));
      for (OutputStream stream : streams) {
        stream.close();
      }
      Zstd.decompress(Zstd.compress(Fixtures.TEXT));
    }
  }

  @Test
  void twoHundredOpenStreamsFitInHalfAGibibyteAndStartNoThread() throws Exception {
    assertThat(new Jvm().with("-Xmx512m").on(Side.dropIn()).run(ManyStreams.class, 200))
        .isEqualToIgnoringNewLines("threads started: 0");
  }

  @Test
  void theRealJarOnTheClassPathIsReportedOnce() throws Exception {
    List<Path> both = new ArrayList<>(Side.dropIn().classPath());
    both.add(Side.nativeJar("zstd-jni"));
    assertThat(new Jvm().with("-cp", both).run(ManyStreams.class, 2))
        .containsOnlyOnce(WARNING)
        .contains("zstd-jni.jar");
  }
}
