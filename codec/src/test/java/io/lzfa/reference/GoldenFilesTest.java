package io.lzfa.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Lzfa;
import io.lzfa.LzfaChannel;
import io.lzfa.LzfaException;
import io.lzfa.LzfaReadOptions;
import io.lzfa.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * What release 1.0.0 wrote opens, whole, in every later one. These files and their digests are
 * never changed or made anew: if this test fails, the decoder is wrong.
 */
class GoldenFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden/version-1");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/golden/version-1/valid.csv", numLinesToSkip = 1)
  void everyReaderRestoresAValidFile(String name, int length, String sha256)
      throws IOException, NoSuchAlgorithmException {
    byte[] file = read("valid/" + name);
    byte[] content = Lzfa.decompress(file, options());
    assertThat(content).hasSize(length);
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)))
        .isEqualTo(sha256);

    assertThat(Lzfa.decompress(file, options().withThreads(2))).isEqualTo(content);
    try (InputStream in =
        Channels.newInputStream(LzfaChannel.open(Samples.channel(file), options()))) {
      assertThat(in.readAllBytes()).isEqualTo(content);
    }
    assertThat(reference(file).decode()).isEqualTo(content);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/golden/version-1/invalid.csv", numLinesToSkip = 1)
  void bothDecodersRefuseAnInvalidFile(String name, String exception, String cause)
      throws IOException, ClassNotFoundException {
    byte[] file = read("invalid/" + name);
    for (int threads = 1; threads <= 2; threads++) {
      LzfaReadOptions options = options().withThreads(threads);
      assertThatThrownBy(() -> Lzfa.decompress(file, options))
          .isInstanceOf(Class.forName("io.lzfa." + exception).asSubclass(LzfaException.class))
          .hasMessageContaining(cause);
    }
    assertThatThrownBy(reference(file)::decode).isInstanceOf(Refusal.class);
  }

  @Test
  void theValidFilesUseEveryFeature() throws IOException {
    Set<Feature> seen = EnumSet.noneOf(Feature.class);
    for (String name : listed("valid")) {
      ReferenceDecoder decoder = reference(read("valid/" + name));
      decoder.decode();
      seen.addAll(decoder.seen);
    }
    assertThat(seen).containsExactly(Feature.values());
  }

  @Test
  void everyFileIsListed() throws IOException {
    for (String kind : List.of("valid", "invalid")) {
      try (Stream<Path> files = Files.list(FOLDER.resolve(kind))) {
        assertThat(files.map(file -> file.getFileName().toString()))
            .containsExactlyInAnyOrderElementsOf(listed(kind));
      }
    }
  }

  private static List<String> listed(String kind) throws IOException {
    List<String> names = new ArrayList<>();
    for (String line : Files.readAllLines(FOLDER.resolve(kind + ".csv"))) {
      names.add(line.substring(0, line.indexOf(',')));
    }
    return names.subList(1, names.size());
  }

  private static LzfaReadOptions options() throws IOException {
    return LzfaReadOptions.defaults().withDictionary(read("dictionary.bin"));
  }

  private static ReferenceDecoder reference(byte[] file) throws IOException {
    return new ReferenceDecoder(file, read("dictionary.bin"));
  }

  private static byte[] read(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name));
  }
}
