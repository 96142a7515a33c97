package io.lzfa.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliInputStream;
import io.lzfa.gzip.GzipInputStream;
import io.lzfa.gzip.GzipOptions.Wrapper;
import io.lzfa.gzip.GzipReadOptions;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * What release 1.1.0 wrote, in each of its formats, opens in every later one. These files and their
 * digests are never changed or made anew: if this test fails, the reader is wrong.
 */
class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden/release-1.1.0");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/golden/release-1.1.0/files.csv", numLinesToSkip = 1)
  void restoresTheFile(String name, int length, String sha256)
      throws IOException, NoSuchAlgorithmException {
    try (InputStream in = open(name)) {
      byte[] content = in.readAllBytes();
      assertThat(content).hasSize(length);
      assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)))
          .isEqualTo(sha256);
    }
  }

  @Test
  void everyFileIsListed() throws IOException {
    assertThat(FOLDER.toFile().list((folder, name) -> !name.matches(".*\\.(bin|csv)")))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(FOLDER.resolve("files.csv")).stream()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList());
  }

  private static InputStream open(String name) throws IOException {
    InputStream file = new ByteArrayInputStream(Files.readAllBytes(FOLDER.resolve(name)));
    byte[] dictionary = Files.readAllBytes(FOLDER.resolve("dictionary.bin"));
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
      default -> throw new IllegalArgumentException(name);
    };
  }
}
