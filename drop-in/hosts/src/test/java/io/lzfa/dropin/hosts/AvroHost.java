package io.lzfa.dropin.hosts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;

/** An Avro container file, whose zstd has checksums and the recycling pool. */
final class AvroHost implements Host {
  private static final Schema SCHEMA =
      SchemaBuilder.record("row").fields().requiredString("text").endRecord();

  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataFileWriter<GenericRecord> writer =
        new DataFileWriter<>(new GenericDatumWriter<>(SCHEMA))) {
      writer.setCodec(
          codec.equals("zstd")
              ? CodecFactory.zstandardCodec(3, true, true)
              : CodecFactory.fromString(codec));
      writer.create(SCHEMA, file);
      for (String row : rows) {
        writer.append(new GenericRecordBuilder(SCHEMA).set("text", row).build());
      }
    }
    return file.toByteArray();
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    List<String> rows = new ArrayList<>();
    try (DataFileStream<GenericRecord> reader =
        new DataFileStream<>(new ByteArrayInputStream(written), new GenericDatumReader<>())) {
      reader.forEach(row -> rows.add(row.get("text").toString()));
    }
    return rows;
  }
}
