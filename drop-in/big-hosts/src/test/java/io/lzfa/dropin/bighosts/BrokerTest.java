package io.lzfa.dropin.bighosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real broker on one side, and clients on both. */
class BrokerTest {
  private static final List<byte[]> RECORDS =
      IntStream.range(0, 20_000).mapToObj(i -> Samples.text(i, 20 + i % 300)).toList();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatEitherSideProducesBothConsume(boolean brokerOnDropIn) throws Exception {
    List<Side> sides = List.of(Side.dropIn(), Side.allNative());
    try (Broker broker = new Broker(sides.get(brokerOnDropIn ? 0 : 1), folder)) {
      // Where the two codecs differ, the broker compresses anew.
      for (String sentAndStored :
          List.of("zstd-zstd", "snappy-snappy", "zstd-snappy", "snappy-zstd")) {
        String[] codecs = sentAndStored.split("-", -1);
        for (Side producer : sides) {
          String topic = sentAndStored + sides.indexOf(producer);
          broker.createTopic(topic, codecs[1]);
          producer.call(KafkaClients.class, "produce", broker.address(), topic, codecs[0], RECORDS);
          assertThat(
                  MemoryRecords.readableRecords(
                          ByteBuffer.wrap(Files.readAllBytes(broker.segmentOf(topic))))
                      .batches())
              .isNotEmpty()
              .allMatch(batch -> batch.compressionType().name.equals(codecs[1]));
          for (Side consumer : sides) {
            consumer.call(KafkaClients.class, "consume", broker.address(), topic, RECORDS);
          }
        }
      }
    }
  }
}
