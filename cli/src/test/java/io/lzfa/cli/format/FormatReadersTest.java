package io.lzfa.cli.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.Lzfa;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.BulkInputStream;
import io.lzfa.cli.io.Failures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the commands promise of every format that they read. */
class FormatReadersTest {
  private static final String SENTENCE = "to be or not to be, that is the question; ";
  private static final byte[] TEXT = SENTENCE.repeat(20).getBytes(US_ASCII);

  private static byte[] compressed(FileFormat format) throws IOException {
    return switch (format) {
      case LZFA -> Lzfa.compress(TEXT);
      // From gzip, with a name; and from zstd and brotli.
      case GZIP ->
          hex(
              "1f8b0808e962296b000371002bc957484a55c82f52c8cb2f5128017174144a32124b1432"
                  + "8b8174aa4261696a7149667e9e35447254e5a8ca519558540200a2f153e148030000");
      case ZSTD ->
          hex(
              "28b52ffd6448028d01004402746f206265206f72206e6f74202c20746861742069732074"
                  + "6865207175657374696f6e3b0300169baa2050d3c035bf9a989acd");
      case SNAPPY -> encodedByCommonsCompress();
      case BROTLI ->
          hex(
              "a1381ac06f9c2eb39f4e68d42074723bfb4dccad6c1712cc4095e906720826241d8dbbc0"
                  + "192918db08");
    };
  }

  private static byte[] encodedByCommonsCompress() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new FramedSnappyCompressorOutputStream(file)) {
      out.write(TEXT);
    }
    return file.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** The source gives one byte a call, and never says that more is available. */
  private static DecodingStream open(FileFormat format, byte[] input, LzfaReadOptions options)
      throws IOException {
    InputStream bytes = new ByteArrayInputStream(input);
    InputStream trickle =
        new BulkInputStream() {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return bytes.read(into, offset, Math.min(length, 1));
          }
        };
    return FormatReaders.of(options, DictionaryFile.NONE).open(format, trickle);
  }

  private static byte[] read(FileFormat format, byte[] input) throws IOException {
    try (InputStream in = open(format, input, LzfaReadOptions.defaults())) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "SNAPPY", mode = EnumSource.Mode.EXCLUDE)
  void everyProperPrefixIsTruncated(FileFormat format) throws IOException {
    byte[] whole = compressed(format);
    assertThat(read(format, whole)).isEqualTo(TEXT);
    for (int length = 0; length < whole.length; length++) {
      byte[] prefix = Arrays.copyOf(whole, length);
      assertThatIOException()
          .as("%s bytes", length)
          .isThrownBy(() -> read(format, prefix))
          .withMessageContaining("truncated");
    }
  }

  @ParameterizedTest
  @EnumSource(names = "SNAPPY", mode = EnumSource.Mode.EXCLUDE)
  void trailingGarbageIsReportedAlsoAfterZeros(FileFormat format) throws IOException {
    for (int zeros : new int[] {0, 1, 100_000}) {
      byte[] input = join(compressed(format), new byte[zeros], TEXT);
      assertThatIOException()
          .isThrownBy(() -> read(format, input))
          .withMessageContaining("corrupt");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LZFA", "GZIP", "ZSTD"})
  void readsAllStreamsAndCountsTheZerosAfterThem(FileFormat format) throws IOException {
    for (int zeros : new int[] {0, 1, 3, 100_000}) {
      byte[] input = join(compressed(format), compressed(format), new byte[zeros]);
      try (DecodingStream in = open(format, input, LzfaReadOptions.defaults())) {
        assertThat(in.readAllBytes()).isEqualTo(join(TEXT, TEXT));
        assertThat(in.trailer()).isEqualTo(new Trailer(zeros, true));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LZFA", "GZIP", "ZSTD"})
  void zerosInPlaceOfTheEndAndFlippedBitsNeverGiveWrongContent(FileFormat format)
      throws IOException {
    byte[] whole = compressed(format);
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      for (byte[] input : List.of(flipped, join(Arrays.copyOf(whole, at), new byte[512]))) {
        try {
          assertThat(read(format, input)).as("damage at %s", at).isEqualTo(TEXT);
        } catch (IOException refused) {
          assertThat(refused).hasMessageMatching(".{10,}");
        }
      }
    }
  }

  @Test
  void zerosAreNoEndForBrotli() throws IOException {
    byte[] input = join(compressed(FileFormat.BROTLI), new byte[] {'\n', 0, '\n'});
    assertThatIOException()
        .isThrownBy(() -> read(FileFormat.BROTLI, input))
        .withMessageContaining("trailing");
  }

  @Test
  void brotliMayHaveMetadataAfterItsContent() throws IOException {
    byte[] input =
        hex(
            "0bd10000c46dec7b9663d7dc0641d471549a1018cd9ba657bca2f5a60c580c6275696c7420627920746f6f6c03");
    assertThat(read(FileFormat.BROTLI, input))
        .asString()
        .isEqualTo("line of text ".repeat(32) + "32\n");
  }

  @ParameterizedTest
  @EnumSource
  void theOutputLimitIsExact(FileFormat format) throws IOException {
    LzfaReadOptions enough = LzfaReadOptions.defaults().withOutputLimit(TEXT.length);
    assertThat(open(format, compressed(format), enough).readAllBytes()).isEqualTo(TEXT);
    InputStream over = open(format, compressed(format), enough.withOutputLimit(TEXT.length - 1));
    assertThatIOException()
        .isThrownBy(over::readAllBytes)
        .matches(e -> Failures.explain(e).contains("--output-limit"));
  }

  @ParameterizedTest
  @EnumSource(names = {"ZSTD", "BROTLI"})
  void aMemoryLimitNamesTheOption(FileFormat format) throws IOException {
    InputStream over =
        open(format, compressed(format), LzfaReadOptions.defaults().withMemoryLimit(1000));
    assertThatIOException()
        .isThrownBy(over::readAllBytes)
        .matches(e -> Failures.explain(e).contains("use --memlimit="));
  }
}
