package io.lzfa.dropin.bighosts;

import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Side;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;

/** A one-node KRaft broker on loopback, in a JVM of its own. */
final class Broker implements AutoCloseable {
  private final Process process;
  private final Path folder;
  private final String address;

  Broker(Side side, Path folder) throws Exception {
    this.folder = folder;
    String controller;
    try (ServerSocket one = freePort();
        ServerSocket other = freePort()) {
      address = "127.0.0.1:" + one.getLocalPort();
      controller = "127.0.0.1:" + other.getLocalPort();
    }
    Path settings =
        Files.write(
            folder.resolve("server.properties"),
            List.of(
                "process.roles=broker,controller",
                "node.id=1",
                "controller.quorum.voters=1@" + controller,
                "controller.listener.names=CONTROLLER",
                "listeners=PLAINTEXT://" + address + ",CONTROLLER://" + controller,
                "offsets.topic.replication.factor=1",
                "log.dirs=" + folder.resolve("logs")));
    Path log = folder.resolve("broker.txt");
    process = new Jvm().with("-Xmx1g").on(side).start(log, Broker.class, settings);
    while (!Files.readString(log).contains("broker is up")) {
      if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
        throw new IOException("The broker did not start:\n" + Files.readString(log));
      }
    }
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
  }

  /** Serves until its input closes, so that it never outlives the JVM that started it. */
  public static void main(String[] arguments) throws IOException {
    kafka.tools.StorageTool.execute(
        new String[] {"format", "-t", Uuid.randomUuid().toString(), "-c", arguments[0]},
        System.out);
    Properties settings = org.apache.kafka.common.utils.Utils.loadProps(arguments[0]);
    new kafka.server.KafkaRaftServer(
            kafka.server.KafkaConfig.fromProps(settings), org.apache.kafka.common.utils.Time.SYSTEM)
        .startup();
    System.out.println("broker is up");
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }

  String address() {
    return address;
  }

  long peakMemory() throws IOException {
    return Figures.peakMemory(process.pid());
  }

  /** The codec is the one that the broker stores, or "producer" for what it is sent. */
  void createTopic(String name, String codec) throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      admin
          .createTopics(
              List.of(new NewTopic(name, 1, (short) 1).configs(Map.of("compression.type", codec))))
          .all()
          .get();
    }
  }

  Path segmentOf(String topic) {
    return folder.resolve("logs/" + topic + "-0/00000000000000000000.log");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
