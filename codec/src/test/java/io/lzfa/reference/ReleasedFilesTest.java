package io.lzfa.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliInputStream;
import io.lzfa.gzip.GzipInputStream;
import io.lzfa.gzip.GzipOptions.Wrapper;
import io.lzfa.gzip.GzipReadOptions;
import io.lzfa.snappy.Snappy;
import io.lzfa.snappy.SnappyInputStream;
import io.lzfa.snappy.SnappyOptions.Framing;
import io.lzfa.snappy.SnappyReadOptions;
import io.lzfa.zstd.ZstdChannel;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the releases from 1.1.0 on wrote, in each format that was new in them, opens in every later
 * one. These files and their digests are never changed or made anew: if this test fails, the reader
 * is wrong.
 */
class ReleasedFilesTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");
  private static final List<String> RELEASES = List.of("release-1.1.0", "release-1.2.0");

  /** Each file with the length and the digest of its content. */
  static List<Arguments> listed() throws IOException {
    List<Arguments> files = new ArrayList<>();
    for (String release : RELEASES) {
      Path list = GOLDEN.resolve(release).resolve("files.csv");
      Files.readAllLines(list).stream()
          .skip(1)
          .map(line -> line.split(","))
          .forEach(
              row ->
                  files.add(
                      Arguments.of(list.resolveSibling(row[0]), Integer.valueOf(row[1]), row[2])));
    }
    return files;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("listed")
  void restoresTheFile(Path file, int length, String sha256)
      throws IOException, NoSuchAlgorithmException {
    try (InputStream in = open(file)) {
      byte[] content = in.readAllBytes();
      assertThat(content).hasSize(length);
      assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)))
          .isEqualTo(sha256);
    }
  }

  @Test
  void everyFileIsListed() throws IOException {
    List<Object> present = new ArrayList<>();
    for (String release : RELEASES) {
      try (Stream<Path> files = Files.list(GOLDEN.resolve(release))) {
        files.filter(file -> !file.toString().matches(".*\\.(bin|csv)")).forEach(present::add);
      }
    }
    assertThat(present)
        .containsExactlyInAnyOrderElementsOf(listed().stream().map(row -> row.get()[0]).toList());
  }

  private static InputStream open(Path path) throws IOException {
    String name = path.getFileName().toString();
    InputStream file = new ByteArrayInputStream(Files.readAllBytes(path));
    if (name.startsWith("seekable")) {
      return Channels.newInputStream(ZstdChannel.open(path, ZstdReadOptions.defaults()));
    }
    byte[] dictionary = Files.readAllBytes(GOLDEN.resolve("release-1.1.0/dictionary.bin"));
    ZstdReadOptions zstd = ZstdReadOptions.defaults();
    if (name.startsWith("dictionary")) {
      zstd = zstd.withDictionary(ZstdDictionary.of(dictionary));
    }
    return switch (name.substring(name.indexOf('.'))) {
      case ".lzfa" ->
          new LzfaInputStream(file, LzfaReadOptions.defaults().withDictionary(dictionary));
      case ".zst" -> new ZstdInputStream(file, zstd);
      case ".br" -> new BrotliInputStream(file);
      case ".gz" -> new GzipInputStream(file);
      case ".zz" -> new GzipInputStream(file, GzipReadOptions.defaults().withWrapper(Wrapper.ZLIB));
      case ".deflate" ->
          new GzipInputStream(file, GzipReadOptions.defaults().withWrapper(Wrapper.RAW));
      case ".snappy" -> new ByteArrayInputStream(Snappy.decompress(file.readAllBytes()));
      case ".sz" -> new SnappyInputStream(file);
      case ".hadoop" ->
          new SnappyInputStream(file, SnappyReadOptions.defaults().withFraming(Framing.HADOOP));
      default -> throw new IllegalArgumentException(name);
    };
  }
}
