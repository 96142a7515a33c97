package io.lzfa.dropin.bighosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Writes and scans the table of cities with Parquet's default settings, on one thread. */
final class ParquetJobs {
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType(
          "message city { required binary country; required binary city; required binary accented;"
              + " required binary region; optional int32 population; required double latitude;"
              + " required double longitude; }");

  private ParquetJobs() {}

  /** Takes the table and, to write it, a CSV file and a codec. */
  public static void main(String[] arguments) throws Exception {
    Path table = Path.of(arguments[0]);
    if (arguments.length == 1) {
      Figures.time(() -> scan(table));
    } else {
      List<String> lines = Files.readAllLines(Path.of(arguments[1]));
      Files.deleteIfExists(table);
      Figures.time(() -> write(lines, table, arguments[2]));
    }
  }

  private static void write(List<String> lines, Path table, String codec) throws IOException {
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(table))
            .withType(SCHEMA)
            .withCompressionCodec(CompressionCodecName.fromConf(codec))
            .build()) {
      for (String line : lines) {
        String[] fields = line.split(",", -1);
        Group row = new SimpleGroup(SCHEMA);
        IntStream.range(0, 4).forEach(i -> row.add(i, fields[i]));
        if (!fields[4].isEmpty()) {
          row.add(4, Integer.parseInt(fields[4]));
        }
        row.add(5, Double.parseDouble(fields[5]));
        row.add(6, Double.parseDouble(fields[6]));
        writer.write(row);
      }
    }
  }

  private static void scan(Path table) throws IOException {
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), new org.apache.hadoop.fs.Path(table.toUri()))
            .build()) {
      int rows = 0;
      while (reader.read() != null) {
        rows++;
      }
      if (rows != EndToEnd.RECORDS) {
        throw new IOException("The table has " + rows + " rows");
      }
    }
  }
}
