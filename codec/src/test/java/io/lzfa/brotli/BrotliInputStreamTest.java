package io.lzfa.brotli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lzfa.Allocations;
import io.lzfa.CorruptDataException;
import io.lzfa.LimitExceededException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.UnsupportedVersionException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrotliInputStreamTest {
  private static final BrotliReadOptions DEFAULTS = BrotliReadOptions.defaults();

  /** From {@code seq 1000 1040 | brotli --large_window=30}. */
  static final byte[] LARGE_WINDOW =
      hex(
          "115e3003e07724d8b8501f1b378a9880011d0e7d9cea819dd244b9084282848c828a062d3ae8a2873e16360e"
              + "2e1ebcf8e08b1ffe44c424a464c892432e79e45351d3d0d2a14b0fbdf4512300");

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "the shortest stream, 06, ''",
    "an empty stream with a window of 10 bits, a101, ''",
    "an empty stream with a window of 17 bits, 8101, ''",
    "an empty stream with a window of 24 bits, 3f, ''",
    "empty metadata, 0c 06 06 03, ''",
    "metadata as the last meta-block, 5a 00 78, ''",
    "metadata between stored bytes, 000010 61 16 00 78 000008 62 03, ab"
  })
  void takesOddButValidStreams(String what, String digits, String content) throws IOException {
    Outcome outcome = new Agreement().check(hex(digits));
    assertThat(outcome.refusal()).as(what).isNull();
    assertThat(outcome.content()).asString(US_ASCII).isEqualTo(content);
  }

  @ParameterizedTest
  @CsvSource({
    "91 0a, no valid window",
    "0e, fill a byte",
    "1c, reserved bit",
    "4c 00 00, leading zero",
    "04 00 00 01, leading zero",
    "00 00 30 61 03, fill a byte",
    "06 06, trailing garbage"
  })
  void namesTheRuleThatIsBroken(String digits, String cause) throws IOException {
    assertThat(new Agreement().check(hex(digits)).refusal())
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void takesMetadataAfterCompressedContent() throws IOException {
    byte[] stream =
        hex(
            "0bd10000c46dec7b9663d7dc0641d471549a1018cd9ba657bca2f5a60c580c6275696c7420627920746f6f"
                + "6c03");
    assertThat(Brotli.decompress(stream))
        .asString(US_ASCII)
        .isEqualTo("line of text ".repeat(32) + "32\n");
  }

  @Test
  void aLargeWindowIsReadOnRequestInMemoryThatFollowsTheContent() throws Exception {
    assertThatThrownBy(() -> Brotli.decompress(LARGE_WINDOW))
        .isInstanceOf(UnsupportedVersionException.class)
        .hasMessageContaining("withLargeWindow");
    BrotliReadOptions options = DEFAULTS.withLargeWindow(true).withMemoryLimit(1 << 20);
    assertThat(Brotli.decompress(LARGE_WINDOW, options))
        .asString(US_ASCII)
        .isEqualTo(
            IntStream.rangeClosed(1000, 1040)
                .mapToObj("%s\n"::formatted)
                .collect(Collectors.joining()));
    BrotliReadOptions unlimited = options.withMemoryLimit(Long.MAX_VALUE);
    assertThat(
            Allocations.of(() -> Outcome.push(Brotli.decoder(unlimited), LARGE_WINDOW, () -> 500)))
        .isLessThan(64 << 10);
  }

  @Test
  void aStatedLengthTakesNoMemory() throws Exception {
    // The greatest window, and a stored meta-block of 16 MiB, of which one byte comes.
    byte[] stream = hex("cfffffff 61");
    Outcome outcome = Outcome.push(Brotli.decoder(DEFAULTS), stream, () -> 100);
    assertThat(outcome.refusal()).isInstanceOf(TruncatedException.class);
    assertThat(outcome.content()).asString(US_ASCII).isEqualTo("a");
    assertThat(Allocations.of(() -> Outcome.push(Brotli.decoder(DEFAULTS), stream, () -> 100)))
        .isLessThan(32 << 10);
  }

  @Test
  void theMemoryLimitNamesAnAmountThatIsEnough() throws IOException {
    byte[] content = Contents.cycled(Samples.text(5000, 1), 3 << 20);
    byte[] stream = Brotli.compress(content, BrotliOptions.level(1).withWindow(1 << 22));
    assertThat(Arrays.mismatch(Brotli.decompress(stream), content)).isEqualTo(-1);
    // The ring that the call above has left must not let this one pass.
    LimitExceededException e =
        catchThrowableOfType(
            LimitExceededException.class,
            () -> Brotli.decompress(stream, DEFAULTS.withMemoryLimit(4 << 20)));
    assertThat(e).hasMessageContaining("BrotliReadOptions.withMemoryLimit");
    assertThat(e.needed()).isEqualTo(8 << 20);
    assertThat(Brotli.decompress(stream, DEFAULTS.withMemoryLimit(e.needed()))).hasSize(3 << 20);
  }

  @Test
  void theOutputLimitIsExact() throws IOException {
    byte[] stream = Brotli.compress(new byte[70_000], BrotliOptions.level(1));
    assertThat(Brotli.decompress(stream, DEFAULTS.withOutputLimit(70_000))).hasSize(70_000);
    assertThatThrownBy(() -> Brotli.decompress(stream, DEFAULTS.withOutputLimit(69_999)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("BrotliReadOptions.withOutputLimit");
  }

  @Test
  void trailingBytesAreReportedAfterTheContentOrLeftInTheSource() throws IOException {
    byte[] content = Samples.text(30_000, 2);
    byte[] stream = Brotli.compress(content, BrotliOptions.level(2));
    byte[] file = Samples.concat(stream, hex("0d0a"));
    Outcome outcome = Outcome.read(new BrotliInputStream(new ByteArrayInputStream(file)));
    assertThat(outcome.content()).isEqualTo(content);
    CorruptDataException e = (CorruptDataException) outcome.refusal();
    assertThat(e.kind()).isEqualTo(CorruptDataException.Kind.TRAILING_BYTES);
    assertThat(e.offset()).isEqualTo(stream.length);

    InputStream source = new ByteArrayInputStream(file);
    assertThat(
            new BrotliInputStream(source, DEFAULTS.withTrailingBytesIgnored(true)).readAllBytes())
        .isEqualTo(content);
    assertThat(source.readAllBytes()).isEqualTo(hex("0d0a"));
  }

  @Test
  void restoresWhatEachLevelWritesThroughManyLapsOfTheRing() throws IOException {
    for (int level = 1; level <= 9; level++) {
      byte[] content = Contents.patchwork(level < 5 ? 200_000 : 40_000, new Random(level));
      byte[] stream = Brotli.compress(content, BrotliOptions.level(level).withWindow(1 << 15));
      assertThat(Arrays.mismatch(Brotli.decompress(stream), content)).isEqualTo(-1);
    }
  }
}
