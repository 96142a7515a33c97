package io.lzfa.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.common.record.DefaultRecord;
import org.junit.jupiter.api.Test;

class HostFormsTest {
  @Test
  void batchesHoldEveryLineAsARecordAndStartTheirOffsetsAnew() {
    List<String> lines = IntStream.range(0, 400).mapToObj(i -> i + "x".repeat(100)).toList();
    ByteBuffer batches = ByteBuffer.wrap(KafkaBatches.of(lines));

    List<String> values = new ArrayList<>();
    int starts = 0;
    while (batches.hasRemaining()) {
      DefaultRecord record = DefaultRecord.readFrom(batches, 0, 0, 0, null);
      values.add(ISO_8859_1.decode(record.value()).toString());
      starts += record.offset() == 0 ? 1 : 0;
    }
    assertThat(values).isEqualTo(lines);
    assertThat(starts).isEqualTo(3);
  }

  @Test
  void pagesHoldEachColumnInItsTypeAndLeaveOutRaggedLines() {
    byte[] pages = ParquetPages.of(List.of("n^x^s", "7^1.5^one", "8^^two", "9^ragged"));

    ByteBuffer numbers = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    String plain = new String(numbers.putLong(7).putLong(8).putDouble(1.5).array(), ISO_8859_1);
    assertThat(new String(pages, ISO_8859_1))
        .containsSubsequence(plain.substring(0, 16), plain.substring(16), "\3\0\0\0one\3\0\0\0two")
        .doesNotContain("ragged");
  }
}
