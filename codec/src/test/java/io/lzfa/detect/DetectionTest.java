package io.lzfa.detect;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.LimitExceededException;
import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.NotLzfaException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyFiles;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DetectionTest {
  private static final byte[] CONTENT = Samples.text(5000, 1);
  private static final DetectOptions DEFAULTS = DetectOptions.defaults();
  private static final DetectOptions BROTLI = DEFAULTS.withExpected(CompressedFormat.BROTLI);
  private static final Set<CompressedFormat> UNSIGNED =
      Set.of(CompressedFormat.BROTLI, CompressedFormat.ZLIB);

  private static byte[] compress(CompressedFormat format) {
    return switch (format) {
      case LZFA -> Lzfa.compress(CONTENT, LzfaOptions.level(1));
      case ZSTD -> Zstd.compress(CONTENT, ZstdOptions.level(1));
      case GZIP -> Gzip.compress(CONTENT, GzipOptions.level(1));
      case ZLIB ->
          Gzip.compress(CONTENT, GzipOptions.level(1).withWrapper(GzipOptions.Wrapper.ZLIB));
      case BROTLI -> Brotli.compress(CONTENT, BrotliOptions.level(1));
      case SNAPPY -> SnappyFiles.write(CONTENT, SnappyOptions.defaults());
    };
  }

  private static DetectingInputStream open(byte[] file, DetectOptions options) {
    return new DetectingInputStream(new ByteArrayInputStream(file), options);
  }

  @ParameterizedTest
  @EnumSource
  void aSignatureCountsWhateverIsExpected(CompressedFormat format) throws IOException {
    byte[] file = compress(format);
    for (CompressedFormat expected : CompressedFormat.values()) {
      if (expected == format || !UNSIGNED.contains(format)) {
        DetectingInputStream in = open(file, DEFAULTS.withExpected(expected));
        assertThat(in.format()).isEqualTo(format);
        assertThat(in.readAllBytes()).isEqualTo(CONTENT);
      }
    }
    Outcome unexpected = Outcome.read(open(file, DEFAULTS));
    if (UNSIGNED.contains(format)) {
      assertThat(unexpected.refusal()).isInstanceOf(NotLzfaException.class);
    } else {
      assertThat(unexpected.content()).isEqualTo(CONTENT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLimitsAndTheCutsOfEachFormatShow(CompressedFormat format) {
    byte[] file = compress(format);
    DetectOptions options = UNSIGNED.contains(format) ? DEFAULTS.withExpected(format) : DEFAULTS;
    assertThat(Outcome.read(open(file, options.withOutputLimit(4999))).refusal())
        .isInstanceOf(LimitExceededException.class);
    for (int cut = 0; cut < 10; cut++) {
      assertThat(Outcome.read(open(Arrays.copyOf(file, cut), options)).refusal())
          .isInstanceOf(TruncatedException.class);
    }
  }

  /** Each signature is also the start of a last meta-block of this length. */
  @ParameterizedTest
  @CsvSource({"1f8b0800, 1, 2188, GZIP", "5b2a4d18, 2, 544043, ZSTD"})
  void brotliMayStartWithAnothersSignature(
      String signature, int literalTypes, int length, CompressedFormat other) throws IOException {
    BitWriter out = new BitWriter();
    out.write(Integer.reverseBytes(HexFormat.fromHexDigits(signature)), 32);
    if (literalTypes == 2) {
      // The codes of types and of block lengths, and a first block that is long enough.
      out.write(1 | (1 | 25 << 4) << 6 | 0xFFFFFFL << 15, 39);
      out.write(0, 12);
    } else {
      out.write(0, 3);
    }
    // Codes of one symbol each: the literal, an insert of 2114 or of 22594 and more, a distance.
    out.write(0, 2);
    out.write('a' << 4 | 1, 12);
    boolean far = length >= 22_594;
    out.write((far ? 504 : 488) << 4 | 1, 14);
    out.write(1, 10);
    out.write(length - (far ? 22_594 : 2114), far ? 24 : 12);
    out.align();
    byte[] file = Arrays.copyOf(out.bytes(), out.length());

    assertThat(CompressedFormat.detect(file, file.length)).contains(other);
    assertThat(open(file, BROTLI).readAllBytes()).asString(US_ASCII).isEqualTo("a".repeat(length));
  }

  @Test
  void aSkippableFrameIsZstandardEvenWhereBrotliIsExpected() throws IOException {
    for (int kind = 0; kind < 16; kind++) {
      byte[] skippable = {(byte) (0x50 + kind), 0x2A, 0x4D, 0x18, 4, 0, 0, 0, 1, 2, 3, 4};
      byte[] file = Samples.concat(skippable, compress(CompressedFormat.ZSTD));
      assertThat(open(file, DEFAULTS).readAllBytes()).isEqualTo(CONTENT);
      assertThat(open(file, BROTLI).readAllBytes()).isEqualTo(CONTENT);
    }
  }

  @Test
  void tellsTheFormatFromNoMoreBytesThanItNeeds() throws IOException {
    InputStream source = new ByteArrayInputStream(compress(CompressedFormat.GZIP));
    int length = source.available();
    DetectingInputStream in = new DetectingInputStream(source);
    assertThat(in.read(new byte[0])).isZero();
    assertThat(source.available()).isEqualTo(length);
    assertThat(in.format()).isEqualTo(CompressedFormat.GZIP);
    assertThat(source.available()).isEqualTo(length - 2);
    in.close();
    assertThatThrownBy(in::read).hasMessageContaining("closed");
  }
}
