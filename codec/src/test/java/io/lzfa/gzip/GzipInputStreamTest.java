package io.lzfa.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LimitExceededException;
import io.lzfa.NotLzfaException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.WrongDictionaryException;
import io.lzfa.gzip.GzipOptions.Wrapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GzipInputStreamTest {
  private static final GzipReadOptions DEFAULTS = GzipReadOptions.defaults();
  private static final byte[] CONTENT = Samples.text(1500, 1);

  /** As the JDK writes it. */
  static byte[] deflate(byte[] content, Wrapper wrapper) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        wrapper == Wrapper.GZIP
            ? new GZIPOutputStream(file)
            : new DeflaterOutputStream(file, new Deflater(6, wrapper == Wrapper.RAW))) {
      out.write(content);
    }
    return file.toByteArray();
  }

  /** A member with an extra field, a name, a comment and a checksum of its header. */
  static byte[] withAllFields() throws IOException {
    byte[] header = hex("1f8b081e 00e1f505 0003 0300 410042 612ee900 686900");
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] plain = deflate(CONTENT, Wrapper.GZIP);
    return Samples.concat(header, sum, Arrays.copyOfRange(plain, 10, plain.length));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static Outcome read(byte[] file, GzipReadOptions options) {
    return Outcome.read(new GzipInputStream(new ByteArrayInputStream(file), options));
  }

  @ParameterizedTest
  @EnumSource
  void restoresWhatTheJdkWrites(Wrapper wrapper) throws IOException {
    for (int length : new int[] {0, 1, 8192, 1 << 17, 400_000}) {
      byte[] content = Samples.text(length, length);
      byte[] restored = Gzip.decompress(deflate(content, wrapper), DEFAULTS.withWrapper(wrapper));
      assertThat(Arrays.mismatch(restored, content)).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "ZLIB"})
  void readsEveryMemberOfASourceThatPromisesNothing(Wrapper wrapper) throws IOException {
    byte[] member = deflate(CONTENT, wrapper);
    InputStream slow =
        new ByteArrayInputStream(Samples.concat(member, deflate(new byte[0], wrapper), member)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(new GzipInputStream(slow, DEFAULTS.withWrapper(wrapper)).readAllBytes())
        .isEqualTo(Samples.concat(CONTENT, CONTENT));
  }

  @ParameterizedTest
  @EnumSource
  void everyCutIsTruncatedAndGivesATruePrefix(Wrapper wrapper) throws IOException {
    byte[] file = wrapper == Wrapper.GZIP ? withAllFields() : deflate(CONTENT, wrapper);
    for (int cut = 0; cut < file.length; cut++) {
      Outcome outcome = read(Arrays.copyOf(file, cut), DEFAULTS.withWrapper(wrapper));
      assertThat(outcome.refusal()).isInstanceOf(TruncatedException.class);
      assertThat(Arrays.mismatch(outcome.content(), CONTENT)).isIn(-1, outcome.content().length);
    }
  }

  @ParameterizedTest
  @EnumSource
  void trailingBytesAreReportedAfterTheContentOrIgnored(Wrapper wrapper) throws IOException {
    byte[] member = deflate(CONTENT, wrapper);
    GzipReadOptions options = DEFAULTS.withWrapper(wrapper);
    for (String tail : List.of("0d0a", "00", "1f00", "386e6f")) {
      byte[] file = Samples.concat(member, hex(tail));
      Outcome outcome = read(file, options);
      assertThat(outcome.content()).isEqualTo(CONTENT);
      assertThat(((CorruptDataException) outcome.refusal()).kind()).isEqualTo(Kind.TRAILING_BYTES);
      assertThat(((CorruptDataException) outcome.refusal()).offset()).isEqualTo(member.length);
      assertThat(Gzip.decompress(file, options.withTrailingBytesIgnored(true))).isEqualTo(CONTENT);
    }
  }

  @Test
  void aCutMemberIsNoTrailingBytes() throws IOException {
    byte[] file = Samples.concat(deflate(CONTENT, Wrapper.GZIP), hex("1f8b08"));
    assertThat(read(file, DEFAULTS.withTrailingBytesIgnored(true)).refusal())
        .isInstanceOf(TruncatedException.class);
  }

  @ParameterizedTest
  @EnumSource
  void theFirstMemberAloneLeavesTheRestInTheSource(Wrapper wrapper) throws IOException {
    byte[] member = deflate(CONTENT, wrapper);
    byte[] file = Samples.concat(member, member);
    GzipReadOptions options = DEFAULTS.withWrapper(wrapper).withConcatenated(false);
    for (InputStream source :
        List.of(new ByteArrayInputStream(file), Channels.newInputStream(Samples.channel(file)))) {
      assertThat(new GzipInputStream(source, options).readAllBytes()).isEqualTo(CONTENT);
      assertThat(source.readAllBytes()).isEqualTo(member);
    }
  }

  @Test
  void noChangedBitGivesOtherContentWithNoError() throws IOException {
    byte[] file = withAllFields();
    for (int at = 0; at < file.length; at++) {
      byte[] mutant = file.clone();
      mutant[at] ^= (byte) (1 << at % 8);
      Outcome outcome = read(mutant, DEFAULTS);
      assertThat(outcome.refusal() != null || Arrays.equals(outcome.content(), CONTENT)).isTrue();
      if (at >= file.length - 8) {
        assertThat(((CorruptDataException) outcome.refusal()).kind())
            .isEqualTo(at < file.length - 4 ? Kind.CHECKSUM : Kind.MALFORMED);
      }
    }
  }

  @Test
  void namesOtherRefusals() throws IOException {
    GzipReadOptions zlib = DEFAULTS.withWrapper(Wrapper.ZLIB);
    assertThat(read(CONTENT, DEFAULTS).refusal()).isInstanceOf(NotLzfaException.class);
    assertThat(read(withAllFields(), zlib).refusal()).isInstanceOf(NotLzfaException.class);
    assertThat(read(hex("78bb 00000001"), zlib).refusal())
        .isInstanceOf(WrongDictionaryException.class);
    assertThat(read(hex("789c 0300 00000002"), zlib).refusal()).hasMessageContaining("checksum");
    Outcome damaged = read(hex("789c 00 0100 feff 61 07"), zlib);
    assertThat(damaged.content()).containsExactly('a');
    assertThat(damaged.refusal()).hasMessageContaining("offset 8: invalid block type");
  }

  @Test
  void theOutputLimitCountsAllMembers() throws IOException {
    byte[] file = Samples.concat(withAllFields(), withAllFields());
    assertThat(Gzip.decompress(file, DEFAULTS.withOutputLimit(3000))).hasSize(3000);
    Outcome outcome = read(file, DEFAULTS.withOutputLimit(2999));
    assertThat(outcome.refusal()).isInstanceOf(LimitExceededException.class);
    assertThat(outcome.content()).hasSizeLessThan(3000);
  }

  @Test
  void theHeaderTellsTheNameAndTheTime() throws IOException {
    byte[] file = Samples.concat(new byte[3], withAllFields());
    GzipHeader header = GzipHeader.of(file, 3, 24);
    assertThat(header.name()).contains("a.\u00e9");
    assertThat(header.modified()).contains(Instant.ofEpochSecond(100_000_000));
    assertThatThrownBy(() -> GzipHeader.of(file, 3, 23)).isInstanceOf(TruncatedException.class);
    assertThatThrownBy(() -> GzipHeader.of(file, 0, 24)).isInstanceOf(NotLzfaException.class);
    GzipHeader bare = GzipHeader.of(Gzip.compress(CONTENT), 0, 10);
    assertThat(bare.name()).isEmpty();
    assertThat(bare.modified()).isEmpty();
  }
}
