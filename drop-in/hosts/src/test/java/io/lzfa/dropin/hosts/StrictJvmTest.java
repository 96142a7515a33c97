package io.lzfa.dropin.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lzfa.Compressor;
import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.Side;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** JVMs in which the native jars fail, or which find classes in another way. */
class StrictJvmTest {
  private static final Side NATIVE = Side.allNative();
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;

  @Test
  void anUnwritableTemporaryFolderStopsOnlyTheNativeJar() throws Exception {
    // Not even root can write below a plain file.
    String option = "-Djava.io.tmpdir=" + Files.createFile(folder.resolve("file")).resolve("tmp");
    assertThat(
            new Jvm()
                .with(QUICK_START, option)
                .on(Side.dropIn())
                .run(Hosts.class, folder, "kafka/zstd kafka/snappy"))
        .contains("restored by the class path");
    assertThatThrownBy(
            () ->
                new Jvm()
                    .with(QUICK_START, option)
                    .on(NATIVE)
                    .run(Hosts.class, folder, "kafka/zstd"))
        .hasMessageContaining("Not a directory");
  }

  @Test
  void commonsCompressFindsTheModule() throws Exception {
    List<Path> modules =
        Stream.of(
                com.github.luben.zstd.Zstd.class,
                Compressor.class,
                CompressorStreamFactory.class,
                org.apache.commons.io.IOUtils.class,
                org.apache.commons.lang3.ArrayFill.class,
                org.apache.commons.codec.Charsets.class)
            .map(Side::homeOf)
            .toList();
    List<Path> rest =
        Side.dropIn().classPath().stream().filter(entry -> !modules.contains(entry)).toList();
    // Nothing that is named here requires the codec.
    Jvm jvm =
        new Jvm()
            .with(
                QUICK_START, "--add-modules=org.apache.commons.compress,com.github.luben.zstd_jni")
            .with("-p", modules)
            .with("-cp", rest);
    assertThat(jvm.run(Hosts.class, folder, "tar/zstd zip/zstd"))
        .isEqualToIgnoringNewLines("restored by com.github.luben.zstd_jni");
  }

  @Test
  void java25WithoutNativeAccessOrUnsafeStopsOnlyTheNativeJar() throws Exception {
    Path home =
        Path.of(
            Runtime.version().feature() >= 25
                ? System.getProperty("java.home")
                : System.getProperty("lzfa.java25.home", "/usr/lib/jvm/temurin-25-jdk-amd64"));
    assumeTrue(Files.isDirectory(home), "-Dlzfa.java25.home names no JDK");
    String[] strict = {
      QUICK_START, "--illegal-native-access=deny", "--sun-misc-unsafe-memory-access=deny"
    };
    assertThat(
            new Jvm(home)
                .with(strict)
                .on(Side.dropIn())
                .run(
                    Hosts.class, folder, "kafka/zstd kafka/snappy avro/snappy tar/zstd jetty/zstd"))
        .isEqualToIgnoringNewLines("restored by the class path");
    assertThatThrownBy(
            () -> new Jvm(home).with(strict).on(NATIVE).run(Hosts.class, folder, "tar/zstd"))
        .hasMessageContaining("IllegalCallerException");
  }
}
