package io.lzfa.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.search.Search;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.apache.commons.codec.Encoder;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program still works after ProGuard has shrunk, optimised and renamed it by the jars' rules. */
class ShrinkerIT {
  private static final String PROGRAM =
      """
      import io.lzfa.*;
      import io.lzfa.brotli.*;
      import io.lzfa.gzip.*;
      import io.lzfa.zstd.*;

      public class Program {
        public static void main(String[] args) throws Exception {
          byte[] text = args[0].getBytes();
          text = Brotli.decompress(Brotli.compress(text));
          text = Zstd.decompress(Zstd.compress(text));
          text = Gzip.decompress(Gzip.compress(text));
          text = Lzfa.decompress(Lzfa.compress(text));
          %s
          System.out.print(new String(text));
        }
      }
      """;

  private static final String THROUGH_THE_FACTORY =
      """
      text = new org.apache.commons.compress.compressors.CompressorStreamFactory()
          .createCompressorInputStream("lzfa", new java.io.ByteArrayInputStream(Lzfa.compress(text)))
          .readAllBytes();
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyFormatSurvives(boolean withCommonsCompress) throws Exception {
    List<Class<?>> used = new ArrayList<>(List.of(Lzfa.class, Search.class));
    StringBuilder rules =
        new StringBuilder(
            """
            -injars classes
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -keep class Program { public static void main(java.lang.String[]); }
            -keepclassmembers enum * { public static **[] values(); }
            -dontnote
            -repackageclasses
            -allowaccessmodification
            """);
    if (withCommonsCompress) {
      used.addAll(
          List.of(CompressorStreamFactory.class, IOUtils.class, Encoder.class, Strings.class));
      rules.append("-dontwarn org.apache.commons.**\n");
    }
    List<String> jars = new ArrayList<>();
    for (Class<?> member : used) {
      jars.add(Jars.of(member).toString());
      rules
          .append("-injars '" + Jars.of(member) + "'(!**module-info.class)\n")
          .append(rulesIn(Jars.of(member)));
    }
    Files.writeString(folder.resolve("rules"), rules + "-outjars small.jar\n");
    Path source =
        Files.writeString(
            folder.resolve("Program.java"),
            PROGRAM.formatted(withCommonsCompress ? THROUGH_THE_FACTORY : ""));
    String[] compile = {
      "-cp", String.join(File.pathSeparator, jars), "-d", folder + "/classes", source.toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, compile))
        .isZero();

    java("-cp", System.getProperty("java.class.path"), "proguard.ProGuard", "@rules");

    String text = "the government of the international community";
    assertThat(java("-cp", "small.jar", "Program", text)).isEqualTo(text);
    try (ZipFile small = new ZipFile(folder.resolve("small.jar").toFile())) {
      assertThat(small.stream()).noneMatch(entry -> entry.getName().contains("StaticDictionary"));
    }
  }

  private static String rulesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      StringBuilder rules = new StringBuilder();
      for (var entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("META-INF/proguard/.+")) {
          rules.append(IOUtils.toString(zip.getInputStream(entry), StandardCharsets.UTF_8));
        }
      }
      return rules.toString();
    }
  }

  private String java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = IOUtils.toString(process.getInputStream(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
