package io.lzfa.dropin.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.dropin.kit.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The hosts by name, for calls from another class loader or JVM. */
final class Hosts {
  static final List<String> ROWS =
      IntStream.range(0, 6000)
          .mapToObj(i -> i + " " + new String(Samples.text(i, 20 + i % 90), UTF_8))
          .toList();

  private Hosts() {}

  private static Host named(String name) {
    return switch (name) {
      case "kafka" -> new KafkaBatchHost();
      case "parquet" -> new ParquetHost(false);
      case "parquet-direct" -> new ParquetHost(true);
      case "avro" -> new AvroHost();
      case "orc" -> new OrcHost(false);
      case "orc-direct" -> new OrcHost(true);
      case "hadoop" -> new HadoopHost();
      case "tar" -> new TarHost();
      case "zip" -> new ZipHost();
      case "netty" -> new NettyHost();
      case "jetty" -> new JettyHost();
      case "httpclient" -> new HttpClientHost();
      case "httpclient-async" -> new AsyncHttpClientHost();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static byte[] write(String host, String codec, Path folder) throws Exception {
    return named(host).write(codec, ROWS, Files.createTempDirectory(folder, host));
  }

  static List<String> read(String host, String codec, byte[] written, Path folder)
      throws Exception {
    return named(host).read(codec, written, Files.createTempDirectory(folder, host));
  }

  /** Takes a folder and jobs of the form host/codec, and makes each job's round trip. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    for (String job : arguments[1].split(" ", -1)) {
      String[] parts = job.split("/", -1);
      if (!read(parts[0], parts[1], write(parts[0], parts[1], folder), folder).equals(ROWS)) {
        throw new AssertionError(job + " gave other rows");
      }
    }
    System.out.println(
        "restored by "
            + Objects.toString(
                com.github.luben.zstd.Zstd.class.getModule().getName(), "the class path"));
  }
}
