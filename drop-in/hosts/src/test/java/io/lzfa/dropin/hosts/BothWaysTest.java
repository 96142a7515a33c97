package io.lzfa.dropin.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Side;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each host writes on the drop-in and reads on the native jar, and the reverse. */
class BothWaysTest {
  private static final Side OURS = Side.dropIn();
  private static final Side NATIVE = Side.allNative();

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

  @ParameterizedTest
  @ValueSource(
      strings = {"kafka", "parquet", "parquet-direct", "avro", "orc", "orc-direct", "hadoop"})
  void snappy(String host) throws Exception {
    cross(host, "snappy", OURS, NATIVE);
    cross(host, "snappy", NATIVE, OURS);
  }

  private void cross(String host, String codec, Side writer, Side reader) throws Exception {
    byte[] written = writer.call(Hosts.class, "write", host, codec, folder);
    assertThat(written.length)
        .as("compressed size")
        .isLessThan(Host.textOf(Hosts.ROWS).length * 3 / 4);
    List<String> rows = reader.call(Hosts.class, "read", host, codec, written, folder);
    assertThat(Arrays.mismatch(rows.toArray(), Hosts.ROWS.toArray()))
        .as("first wrong row")
        .isEqualTo(-1);
  }

  @Test
  void noHostBringsANativeJarAlong() {
    ClassLoader loader = getClass().getClassLoader();
    assertThat(loader.getResource("com/github/luben/zstd/SharedDictBase.class")).isNull();
    assertThat(loader.getResource("org/xerial/snappy/VERSION")).isNull();
  }
}
