package io.lzfa.dropin.bighosts;

import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Side;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;

/**
 * Times whole jobs on a million real records, on the native jars and the drop-ins in turns. Each
 * run has a new JVM, so the time to compile the codec counts. Takes the jobs and the number of
 * runs.
 */
final class EndToEnd {
  static final int RECORDS = 1_000_000;

  private static final String CITIES = "org/apache/commons/csv/perf/worldcitiespop.txt.gz";

  private final Path folder;
  private final Path csv;
  private final int runs;

  private interface Job {
    /** The file is the side's own, for what the job stores. Its size is reported. */
    Figures run(Side side, Path output) throws Exception;
  }

  private EndToEnd(Path folder, int runs) throws IOException {
    this.folder = folder;
    this.runs = runs;
    try (BufferedReader cities =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(ClassLoader.getSystemResourceAsStream(CITIES)),
                StandardCharsets.ISO_8859_1))) {
      List<String> rows =
          cities
              .lines()
              .skip(1)
              .filter(line -> line.split(",", -1).length == 7)
              .limit(RECORDS)
              .toList();
      csv = Files.write(folder.resolve("cities.csv"), rows);
    }
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory("lzfa-end-to-end");
    try {
      EndToEnd harness = new EndToEnd(folder, Integer.parseInt(arguments[1]));
      System.out.println(
          "| Job | Seconds, native | Drop-in | Ratio | Peak MiB, native | Drop-in | Bytes, native | Drop-in |");
      System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
      for (String job : arguments[0].split(",", -1)) {
        harness.measure(job);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private void measure(String job) throws Exception {
    switch (job) {
      case "kafka" -> compare("Kafka, produced and consumed", this::throughBroker);
      case "parquet" -> parquet("Parquet", "zstd", "");
      case "spark" -> compare("Spark, shuffled", this::shuffled);
      case "snappy-levels" -> {
        parquet("Parquet in Snappy", "snappy", "");
        parquet("Parquet in Snappy at level 6", "snappy", "6");
      }
      default -> throw new IllegalArgumentException("There is no job " + job);
    }
  }

  /** The memory is the broker's and the clients' together. */
  private Figures throughBroker(Side side, Path output) throws Exception {
    try (Broker broker = new Broker(side, Files.createTempDirectory(folder, "kafka"))) {
      broker.createTopic("cities", "producer");
      Figures clients = Figures.in(jvm(side).run(KafkaClients.class, broker.address(), csv));
      Files.write(output, Files.readAllBytes(broker.segmentOf("cities")));
      return new Figures(clients.seconds(), clients.peakMemory() + broker.peakMemory());
    }
  }

  /** Spark deletes a shuffle's files, so nothing is stored. */
  private Figures shuffled(Side side, Path output) throws Exception {
    Files.write(output, new byte[0]);
    return Figures.in(SparkJobs.jvm(side).run(SparkJobs.class, "time", csv));
  }

  private void parquet(String name, String codec, String snappyLevel) throws Exception {
    compare(
        name + ", written",
        (side, table) ->
            Figures.in(
                jvm(side)
                    .with("-Dlzfa.snappy.level=" + snappyLevel)
                    .run(ParquetJobs.class, table, csv, codec)));
    compare(
        name + ", scanned", (side, table) -> Figures.in(jvm(side).run(ParquetJobs.class, table)));
  }

  private static Jvm jvm(Side side) {
    return new Jvm().with("-Xmx1g").on(side);
  }

  private void compare(String name, Job job) throws Exception {
    List<Side> sides = List.of(Side.allNative(), Side.dropIn());
    List<Path> outputs = List.of(folder.resolve("native"), folder.resolve("drop-in"));

    double[][] seconds = new double[2][runs];
    double[][] mebibytes = new double[2][runs];
    for (int run = 0; run < runs; run++) {
      for (int side = 0; side < 2; side++) {
        Figures figures = job.run(sides.get(side), outputs.get(side));
        seconds[side][run] = figures.seconds();
        mebibytes[side][run] = figures.peakMemory() >> 20;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.0f | %.0f | %,d | %,d |%n",
        name,
        median(seconds[0]),
        median(seconds[1]),
        median(seconds[1]) / median(seconds[0]),
        median(mebibytes[0]),
        median(mebibytes[1]),
        Files.size(outputs.get(0)),
        Files.size(outputs.get(1)));
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
