package io.lzfa.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.xxhash64;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark on one large CSV file. Needs the profile {@code spark}. */
class SparkIT {
  private static final int ROWS = Integer.getInteger("lzfa.spark.rows", 2_000_000);
  private static final int ROUNDS = Integer.getInteger("lzfa.spark.rounds", 3);
  private static final String SCHEMA =
      "id LONG, day DATE, customer STRING, status STRING, amount DECIMAL(9,2), note STRING";

  @TempDir static Path folder;
  private static SparkSession spark;

  @BeforeAll
  static void start() throws IOException {
    writeOrders(folder.resolve("orders.csv"), ROWS);
    LzfaOptions options = LzfaOptions.defaults().withThreads(2);
    try (OutputStream out = new LzfaOutputStream(create("orders.csv.lzfa"), options)) {
      Files.copy(folder.resolve("orders.csv"), out);
    }
    BZip2Codec bzip2 = new BZip2Codec();
    bzip2.setConf(new Configuration());
    try (OutputStream out = bzip2.createOutputStream(create("orders.csv.bz2"))) {
      Files.copy(folder.resolve("orders.csv"), out);
    }
    spark =
        local(folder)
            .config("spark.sql.files.minPartitionNum", 4)
            .config("spark.hadoop." + LzfaCodec.LEVEL, 2)
            .getOrCreate();
  }

  static SparkSession.Builder local(Path folder) {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.log.level", "ERROR")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
        .config("spark.sql.files.openCostInBytes", 0);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void readsTheSameRowsInSeveralPartitions() {
    Dataset<Row> rows = csv("orders.csv.lzfa");
    assertThat(rows.selectExpr("spark_partition_id()").distinct().count()).isGreaterThan(1);
    assertThat(digest(rows)).isEqualTo(digest(csv("orders.csv")));
    assertThat(digest(rows).getLong(0)).isEqualTo(ROWS);
  }

  @Test
  void writesFilesThatTheLibraryReads() throws IOException {
    Dataset<Row> rows = csv("orders.csv").where("id % 10 = 0");
    rows.write()
        .option("compression", LzfaCodec.class.getName())
        .csv(folder.resolve("out").toString());
    long lines = 0;
    try (var parts = Files.newDirectoryStream(folder.resolve("out"), "part-*")) {
      for (Path part : parts) {
        assertThat(part.toString()).endsWith(".csv.lzfa");
        lines += new String(Lzfa.decompress(Files.readAllBytes(part)), UTF_8).lines().count();
      }
    }
    assertThat(lines).isEqualTo(ROWS / 10);
    assertThat(digest(csv("out"))).isEqualTo(digest(rows));
  }

  /** Prints the median times. Only the results are asserted. */
  @Test
  void readsBesideBzip2() throws IOException {
    List<String> files = List.of("orders.csv", "orders.csv.lzfa", "orders.csv.bz2");
    double[][] counting = new double[files.size()][ROUNDS];
    double[][] parsing = new double[files.size()][ROUNDS];
    Row expected = digest(csv("orders.csv"));
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < files.size(); i++) {
        long start = System.nanoTime();
        assertThat(csv(files.get(i)).count()).isEqualTo(ROWS);
        long counted = System.nanoTime();
        assertThat(digest(csv(files.get(i)))).isEqualTo(expected);
        counting[i][round] = (counted - start) / 1e9;
        parsing[i][round] = (System.nanoTime() - counted) / 1e9;
      }
    }
    System.out.printf("%-16s %12s %12s %18s%n", "file", "bytes", "count rows", "parse all columns");
    for (int i = 0; i < files.size(); i++) {
      long size = Files.size(folder.resolve(files.get(i)));
      System.out.printf(
          "%-16s %,12d %10.2f s %16.2f s%n",
          files.get(i), size, median(counting[i]), median(parsing[i]));
    }
    System.out.printf(
        "%-29s %10.2f x %16.2f x%n",
        "lzfa against bzip2",
        median(counting[2]) / median(counting[1]),
        median(parsing[2]) / median(parsing[1]));
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static Dataset<Row> csv(String name) {
    return spark
        .read()
        .schema(SCHEMA)
        .option("mode", "FAILFAST")
        .csv(folder.resolve(name).toString());
  }

  /** The number of rows and a sum of their hashes. */
  private static Row digest(Dataset<Row> rows) {
    Column hash = xxhash64(col("*")).mod(1L << 32);
    return rows.agg(count(lit(1)), sum(hash)).first();
  }

  private static OutputStream create(String name) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)));
  }

  static void writeOrders(Path file, int rows) throws IOException {
    String[] states = {"open", "paid", "shipped", "returned"};
    String[] words =
        "leave at the door ring twice call before delivery fragile gift wrap no invoice back entrance"
            .split(" ");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int id = 0; id < rows; id++) {
        StringBuilder note = new StringBuilder(words[random.nextInt(words.length)]);
        for (int more = random.nextInt(12); more > 0; more--) {
          note.append(' ').append(words[random.nextInt(words.length)]);
        }
        out.write(
            String.format(
                Locale.ROOT,
                "%d,%s,customer-%d,%s,%d.%02d,%s\n",
                id,
                LocalDate.ofEpochDay(19_000 + id / 5000),
                random.nextInt(50_000),
                states[random.nextInt(states.length)],
                random.nextInt(500),
                random.nextInt(100),
                note));
      }
    }
  }
}
