package io.lzfa.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.DefaultRecordBatch;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.MemoryRecordsBuilder;
import org.apache.kafka.common.record.Record;
import org.apache.kafka.common.record.TimestampType;

/** What a Kafka producer gives to its codec: the records of each batch, without its header. */
final class KafkaBatches {
  /** The producer's default {@code batch.size}. */
  private static final int BATCH_SIZE = 16 << 10;

  private static final int RECORDS_PER_MILLISECOND = 10;

  private KafkaBatches() {}

  /** Each line is the value of a record without a key. */
  static byte[] of(List<String> lines) {
    ByteArrayOutputStream batches = new ByteArrayOutputStream();
    for (int next = 0; next < lines.size(); ) {
      MemoryRecordsBuilder batch =
          MemoryRecords.builder(
              ByteBuffer.allocate(BATCH_SIZE), Compression.NONE, TimestampType.CREATE_TIME, 0);
      for (; next < lines.size(); next++) {
        long time = next / RECORDS_PER_MILLISECOND;
        byte[] value = lines.get(next).getBytes(ISO_8859_1);
        if (!batch.hasRoomFor(time, null, value, Record.EMPTY_HEADERS)) {
          break;
        }
        batch.append(time, null, value);
      }
      ByteBuffer records = batch.build().buffer();
      int header = DefaultRecordBatch.RECORD_BATCH_OVERHEAD;
      batches.write(records.array(), records.arrayOffset() + header, records.limit() - header);
    }
    return batches.toByteArray();
  }
}
