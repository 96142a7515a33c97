package io.lzfa.dropin.bighosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Side;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.deploy.history.EventLogFileReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Jobs for a local Spark, each in a JVM of its own. */
final class SparkJobs {
  private static final List<String> CODECS = List.of("zstd", "snappy");
  private static final int ROWS = 50_000;

  private SparkJobs() {}

  /** A JVM as Spark's launcher sets it up, with the driver's default heap. */
  static Jvm jvm(Side side) {
    return new Jvm()
        .with("-Xmx1g")
        .with(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray())
        .on(side);
  }

  private static SparkSession.Builder session(String codec, Path folder) {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.log.level", "ERROR")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.local.dir", folder.resolve("scratch").toString())
        .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
        .config("spark.io.compression.codec", codec);
  }

  /** Takes "time" and a CSV file, or else a folder to write and the folders to read. */
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("time")) {
      timeShuffle(Path.of(arguments[1]));
      return;
    }
    for (String codec : CODECS) {
      Path own = Path.of(arguments[0], codec);
      Path events = Files.createDirectories(own.resolve("events"));
      SparkSession spark =
          session(codec, own)
              .config("spark.eventLog.enabled", true)
              .config("spark.eventLog.rolling.enabled", false)
              .config("spark.eventLog.dir", events.toUri().toString())
              .config("spark.eventLog.compress", true)
              .config("spark.eventLog.compression.codec", codec)
              .getOrCreate();
      rows(spark)
          .repartition(20)
          .write()
          .option("compression", codec)
          .parquet(own.resolve("table").toString());
      for (String folder : arguments) {
        Dataset<Row> table = spark.read().parquet(Path.of(folder, codec, "table").toString());
        assertThat(table.inputFiles())
            .isNotEmpty()
            .allMatch(file -> file.endsWith(codec + ".parquet"));
        assertThat(table.sort("id").collectAsList().equals(rows(spark).collectAsList()))
            .as("same rows")
            .isTrue();
      }
      spark.stop();
      for (String folder : arguments) {
        assertThat(eventLog(Path.of(folder, codec, "events"), codec))
            .contains("SparkListenerTaskEnd", "SparkListenerApplicationEnd")
            .containsPattern("\"Shuffle Bytes Written\":[1-9]");
      }
    }
    System.out.println(
        "checked "
            + arguments.length
            + " folders; native code: "
            + Files.readString(Path.of("/proc/self/maps"))
                .matches("(?s).*lib(zstd-jni|snappyjava).*"));
  }

  private static Dataset<Row> rows(SparkSession spark) {
    return spark.range(ROWS).selectExpr("id", "concat('row ', id % 977, ' of ', id) AS text");
  }

  private static String eventLog(Path folder, String codec) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      Path log =
          files.filter(file -> file.toString().endsWith("." + codec)).findFirst().orElseThrow();
      try (InputStream in =
          EventLogFileReader.openEventLog(
              new org.apache.hadoop.fs.Path(log.toUri()),
              FileSystem.getLocal(new Configuration()))) {
        return new String(in.readAllBytes(), UTF_8);
      }
    }
  }

  private static void timeShuffle(Path csv) throws Exception {
    SparkSession spark = session("zstd", csv.getParent()).getOrCreate();
    Figures.time(
        () ->
            spark
                .read()
                .schema(
                    "country STRING, city STRING, accented STRING, region STRING, population INT, latitude DOUBLE, longitude DOUBLE")
                .csv(csv.toString())
                .repartition(200, functions.col("city"))
                .write()
                .format("noop")
                .mode("overwrite")
                .save());
    spark.stop();
  }
}
