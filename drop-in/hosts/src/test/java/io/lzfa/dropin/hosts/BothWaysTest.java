package io.lzfa.dropin.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Side;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each host writes on the drop-in and reads on the native jar, and the reverse. */
class BothWaysTest {
  private static final Side OURS = Side.dropIn();
  private static final Side NATIVE = Side.withNative("zstd-jni", "snappy-java");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kafka",
        "parquet",
        "parquet-direct",
        "avro",
        "orc",
        "orc-direct",
        "tar",
        "zip",
        "netty",
        "jetty",
        "httpclient",
        "httpclient-async"
      })
  void zstd(String host) throws Exception {
    cross(host, "zstd", OURS, NATIVE);
    cross(host, "zstd", NATIVE, OURS);
  }

  private void cross(String host, String codec, Side writer, Side reader) throws Exception {
    byte[] written = writer.call(Hosts.class, "write", host, codec, folder);
    assertThat(written.length)
        .as("compressed size")
        .isLessThan(Host.textOf(Hosts.ROWS).length * 3 / 4);
    assertThat(reader.<List<String>>call(Hosts.class, "read", host, codec, written, folder))
        .isEqualTo(Hosts.ROWS);
  }

  @Test
  void noHostBringsANativeJarAlong() {
    ClassLoader loader = getClass().getClassLoader();
    assertThat(loader.getResource("com/github/luben/zstd/SharedDictBase.class")).isNull();
    assertThat(loader.getResource("org/xerial/snappy/VERSION")).isNull();
  }
}
