package io.lzfa.dropin.hosts;


import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.DirectByteBufferAllocator;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.ReadSupport;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A Parquet table, through the codecs for heap buffers or those for direct ones. */
record ParquetHost(boolean direct) implements Host {
  // One column, since with two the direct codecs mix up their pages, on the native jars too.
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType("message row {  required binary text; }");
  private static final int PAGE = 64 << 10;

  private ByteBufferAllocator allocator() {
    return direct ? new DirectByteBufferAllocator() : new HeapByteBufferAllocator();
  }

  private CodecFactory codecs() {
    Configuration settings = new Configuration(false);
    return direct
        ? CodecFactory.createDirectCodecFactory(settings, allocator(), PAGE)
        : new CodecFactory(settings, PAGE);
  }

  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    Path file = folder.resolve("table.parquet");
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new Configuration(false))
            .withType(SCHEMA)
            .withCompressionCodec(CompressionCodecName.fromConf(codec))
            .withCodecFactory(codecs())
            .withAllocator(allocator())
            .withDictionaryEncoding(false)
            .withPageSize(PAGE)
            .build()) {
      for (String row : rows) {
        writer.write(new SimpleGroup(SCHEMA).append("text", row));
      }
    }
    return Files.readAllBytes(file);
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    Path file = Files.write(folder.resolve("table.parquet"), written);
    ParquetReader.Builder<Group> builder =
        new ParquetReader.Builder<>(new LocalInputFile(file)) {
          @Override
          protected ReadSupport<Group> getReadSupport() {
            return new GroupReadSupport();
          }
        };
    builder.withConf(new Configuration(false));
    List<String> rows = new ArrayList<>();
    try (ParquetReader<Group> reader =
        builder.withAllocator(allocator()).withCodecFactory(codecs()).build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row.getString("text", 0));
      }
    }
    return rows;
  }
}
