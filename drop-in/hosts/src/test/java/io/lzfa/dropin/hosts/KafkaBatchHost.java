package io.lzfa.dropin.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.dropin.kit.Samples;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.common.record.internal.SimpleRecord;

/** The record batches of Kafka's clients, without a broker. */
final class KafkaBatchHost implements Host {
  private static final int BATCH = 500;

  @Override
  public byte[] write(String codec, List<String> rows, Path folder) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    for (int at = 0; at < rows.size(); at += BATCH) {
      SimpleRecord[] batch =
          rows.stream()
              .skip(at)
              .limit(BATCH)
              .map(row -> new SimpleRecord(0, row.getBytes(UTF_8)))
              .toArray(SimpleRecord[]::new);
      log.writeBytes(
          Samples.drain(
              MemoryRecords.withRecords(at, Compression.of(codec).build(), batch).buffer()));
    }
    return log.toByteArray();
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) {
    List<String> rows = new ArrayList<>();
    for (RecordBatch batch : MemoryRecords.readableRecords(ByteBuffer.wrap(written)).batches()) {
      batch.ensureValid();
      batch.forEach(record -> rows.add(UTF_8.decode(record.value()).toString()));
    }
    return rows;
  }
}
