package io.lzfa.dropin.bighosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A producer and a consumer with Kafka's default settings. */
final class KafkaClients {
  private KafkaClients() {}

  static void produce(String address, String topic, String codec, List<byte[]> records)
      throws Exception {
    CompletableFuture<Void> failure = new CompletableFuture<>();

    try (KafkaProducer<byte[], byte[]> producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", address, "compression.type", codec),
            new ByteArraySerializer(),
            new ByteArraySerializer())) {
      // One record goes alone, so that no others overtake it while the new topic finds its leader.
      producer.send(new ProducerRecord<>(topic, records.get(0))).get();
      for (byte[] record : records.subList(1, records.size())) {
        producer.send(
            new ProducerRecord<>(topic, record),
            (metadata, e) -> {
              if (e != null) {
                failure.completeExceptionally(e);
              }
            });
      }
    }
    failure.getNow(null);
  }

  /** Fails unless the topic starts with exactly these records. */
  static void consume(String address, String topic, List<byte[]> expected) {
    try (KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", address, "auto.offset.reset", "earliest"),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer())) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      for (int next = 0; next < expected.size(); ) {
        int before = next;
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMinutes(3))) {
          if (!Arrays.equals(record.value(), expected.get(next++))) {
            throw new AssertionError("record " + record.offset() + " differs");
          }
        }
        if (next == before) {
          throw new AssertionError("only " + next + " records came");
        }
      }
    }
  }

  /** The timed job: takes the broker's address and a file of records. */
  public static void main(String[] arguments) throws Exception {
    List<byte[]> records =
        Files.readAllLines(Path.of(arguments[1])).stream()
            .map(line -> line.getBytes(UTF_8))
            .toList();
    Figures.time(
        () -> {
          produce(arguments[0], "cities", "zstd", records);
          consume(arguments[0], "cities", records);
        });
  }
}
