package io.lzfa.zstd;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.CorruptDataException;
import io.lzfa.NotLzfaException;
import io.lzfa.Samples;
import io.lzfa.UnsupportedVersionException;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Frames made byte by byte from the specification, which no encoder at hand writes. */
class FrameCornersTest {
  private static final String MAGIC = "28b52ffd";

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace("M", MAGIC).replace(" ", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a compressed block of nothing        | M 2000 150000 0000                     | ''
          no sequences, said in two bytes      | M 0000 2d0000 106869 8000              | hi
          the unused bit                       | M 3002 110000 6869                     | hi
          a small size in eight bytes          | M e0 0200000000000000 110000 6869      | hi
          a dictionary id of zero              | M 23 00000000 02 110000 6869           | hi
          empty blocks first                   | M 0000 000000 02000078 110000 6869     | hi
          a run as the first block             | M 0000 1a000061 0b000062               | aaab
          a run of literals, in a long form    | M 0000 2d0000 3d000061 00              | aaa
          skippable frames all round           | 502a4d18 00000000 M 2001 09000061 5f2a4d18 01000000 ff | a
          only a skippable frame               | 532a4d18 02000000 0102                 | ''
          the first repeat offset is 1         | M 0000 450000 0861 0154 010000 01      | aaaa
          no literals shift the repeat offsets | M 0000 200000 61626364 3d0000 00 0154 000000 01 | abcdabc
          the first repeat offset less one     | M 0000 5c0000 2061626364 0154 040200 06 3d0000 00 0154 000100 03 | abcdbcdcdc
          run tables are repeated              | M 0000 440000 0861 0154 010000 01 2d0000 0862 01fc 01 | aaaabbbb
          literals in a tree of two words      | M 0000 3d0000 32c000 8010 0d 00        | \\1\\0\\1
          """)
  void readsValidForms(String form, String frame, String content) throws IOException {
    byte[] expected = content.translateEscapes().getBytes(US_ASCII);
    for (Reading reading : Reading.values()) {
      assertThat(reading.read(hex(frame))).as(form).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M 0000 070000                                   | reserved type
          M 0000 0b2000 61                                | more than its frame allows
          M 2001 110000 6869                              | more than its frame allows
          M 2003 110000 6869                              | shorter than its frame says
          M 2402 110000 6869 00000000                     | checksum
          M 0000 050000                                   | past the end
          M 0000 1d0000 00 00 00                          | bytes follow an empty list
          M 0000 450000 0861 0155 010000 01               | reserved bits
          M 0000 450000 0861 0154 240000 01               | code that does not exist
          M 0000 450000 0861 0154 020000 01               | more literals than there are
          M 0000 450000 0861 0154 010000 02               | does not end where
          M 0000 450000 0861 0154 010000 00               | no end mark
          M 0000 450000 0861 0154 010200 05               | outside the window
          M 0000 080000 61 3d0000 00 0154 000100 03       | outside the window
          M 0000 650000 0861 0154 011f00 ffffffff 00      | no end mark
          M 0000 5d0000 0861 0154 011f00 ffffffff         | outside the window
          M 0000 2d0000 0862 01fc 01                      | repeat a table
          M 0000 2d0000 334000 0d 00                      | repeat a Huffman tree
          M 0000 3d0000 32c000 8020 0d 00                 | make no tree
          M 0000 3d0000 32c000 80c0 0d 00                 | make no tree
          M 0000 3d0000 32c000 8010 1d 00                 | does not end where
          M 0000 850000 560003 8010 010001000100 04040201 00 | too few literals
          M 0000 850000 860003 8010 010001000100 04040408 00 | does not end where
          M 0000 550000 728001 04207e1f02aa 00            | lack a first state
          M 0000 350000 0861 0180 05 01                   | too large
          M 2001 09000061 00                              | trailing garbage
          """)
  void refusesInvalidForms(String frame, String cause) {
    for (Reading reading : Reading.values()) {
      assertThatThrownBy(() -> reading.read(hex(frame)))
          .isInstanceOf(CorruptDataException.class)
          .hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsACompressedBlockOfTheGreatestSize(Reading reading) throws IOException {
    byte[] literals = Samples.random((128 << 10) - 4, 1);
    byte[] frame = Samples.concat(hex("M 0038 050010 ccff1f"), literals, hex("00"));
    assertThat(reading.read(frame)).isEqualTo(literals);
  }

  @ParameterizedTest
  @EnumSource
  void readsASequenceCountOfThreeBytes(Reading reading) throws IOException {
    // 0x7f01 copies of three bytes, which take no bits.
    byte[] frame = hex("M 0038 220000 61 4d0000 00 ff0100 54 000000 01");
    assertThat(reading.read(frame)).isEqualTo(Contents.repeated('a', 4 + 3 * 0x7F01));
  }

  @ParameterizedTest
  @EnumSource
  void holdsOffsetsToTheWindow(Reading reading) throws IOException {
    String twoKibibytes = "M 0000 022000 61 022000 62 450000 00 0154 000a00 ";
    assertThat(reading.read(hex(twoKibibytes + "0304"))).hasSize(2051).endsWith('b', 'b', 'b');
    assertThatThrownBy(() -> reading.read(hex(twoKibibytes + "0404")))
        .hasMessageContaining("outside the window");
  }

  @ParameterizedTest
  @EnumSource
  void tellsOtherInputFromDamage(Reading reading) {
    assertThatThrownBy(() -> reading.read(hex("1f8b0800")))
        .isInstanceOf(NotLzfaException.class)
        .hasMessageContaining("Zstandard");
    assertThatThrownBy(() -> reading.read(hex("M 2800 010000")))
        .isInstanceOf(UnsupportedVersionException.class);
  }

  @Test
  void recognisesBothKindsOfFrame() {
    assertThat(Zstd.matches(hex("M 00"), 5)).isTrue();
    assertThat(Zstd.matches(hex("5e2a4d18"), 4)).isTrue();
    assertThat(Zstd.matches(hex("M"), 3)).isFalse();
    assertThat(Zstd.matches(hex("27b52ffd"), 4)).isFalse();
  }
}
