package io.lzfa.dropin.bighosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Side;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shuffle, an event log and a Parquet table, in zstd and in Snappy, read by the other side. */
class SparkTest {
  @TempDir Path folder;

  private static Jvm jvm(Side side) {
    return SparkJobs.jvm(side).with("-XX:TieredStopAtLevel=1");
  }

  @Test
  void eachSideReadsWhatTheOtherWrote() throws Exception {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    assertThat(jvm(Side.dropIn()).run(SparkJobs.class, first))
        .contains("checked 1 folders; native code: false");
    assertThat(jvm(Side.allNative()).run(SparkJobs.class, second, first))
        .contains("checked 2 folders; native code: true");
    assertThat(
            jvm(Side.dropIn())
                .with("-Dlzfa.snappy.level=6")
                .run(SparkJobs.class, folder.resolve("third"), second))
        .contains("checked 2 folders; native code: false");
  }
}
