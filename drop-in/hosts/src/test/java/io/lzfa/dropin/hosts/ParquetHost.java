package io.lzfa.dropin.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.DirectByteBufferAllocator;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A Parquet table, through the codecs for heap buffers or those for direct ones. */
record ParquetHost(boolean direct) implements Host {
  // Parquet's direct codecs keep only their latest page, so one column is read value by value.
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
    ParquetReadOptions options =
        ParquetReadOptions.builder().withAllocator(allocator()).withCodecFactory(codecs()).build();
    List<String> rows = new ArrayList<>();
    try (ParquetFileReader reader = new ParquetFileReader(new LocalInputFile(file), options)) {
      PageReadStore pages = reader.readNextRowGroup();
      ColumnReader column =
          new ColumnReadStoreImpl(
                  pages,
                  new GroupRecordConverter(SCHEMA).getRootConverter(),
                  SCHEMA,
                  reader.getFileMetaData().getCreatedBy())
              .getColumnReader(SCHEMA.getColumns().get(0));
      while (rows.size() < pages.getRowCount()) {
        rows.add(column.getBinary().toStringUsingUTF8());
        column.consume();
      }
    }
    return rows;
  }
}
