package io.lzfa.hadoop;

import static org.apache.spark.sql.functions.spark_partition_id;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.zstd.ZstdOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark on 500 MB of lines in a seekable Zstandard file. Needs the profile {@code spark}. */
class SparkZstdIT {
  private static final int ROUNDS = 5;

  /** Prints the median times. Only the results are asserted. */
  @Test
  void countsTheSameLinesInOneTaskAndInSeveral(@TempDir Path folder) throws IOException {
    SparkIT.writeOrders(folder.resolve("orders.csv"), 200_000);
    byte[] orders = Files.readAllBytes(folder.resolve("orders.csv"));
    int copies = 500_000_000 / orders.length + 1;
    Path file = folder.resolve("orders.csv.zst");
    ZstdOptions options = ZstdOptions.level(2).withChunkSize(8 << 20).withThreads(2);
    try (OutputStream out = options.newOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < copies; i++) {
        out.write(orders);
      }
    }
    double[][] seconds = new double[2][ROUNDS];
    try (SparkSession spark =
        SparkIT.local(folder)
            .config("spark.hadoop.io.compression.codecs", ZstdCodec.class.getName())
            .config("spark.sql.files.minPartitionNum", 1)
            .getOrCreate()) {
      for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        int tasks = 1 + turn % 2;
        spark.conf().set("spark.sql.files.maxPartitionBytes", Files.size(file) / tasks + 1);
        long start = System.nanoTime();
        Dataset<String> lines = spark.read().textFile(file.toString());
        assertThat(lines.count()).isEqualTo(200_000L * copies);
        seconds[tasks - 1][turn / 2] = (System.nanoTime() - start) / 1e9;
        if (turn < 2) {
          assertThat(lines.select(spark_partition_id()).distinct().count())
              .as("the tasks that got lines")
              .isEqualTo(tasks);
        }
      }
    }
    double one = SparkIT.median(seconds[0]);
    double two = SparkIT.median(seconds[1]);
    System.out.printf("one task %.2f s, two tasks %.2f s: %.2f x%n", one, two, two / one);
  }
}
