package io.lzfa.format.brotli.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the tables to the check values and the decoding formulas of RFC 7932. */
class SpecTest {
  @Test
  void theContextTablesHaveTheirChecksums() {
    assertThat(checksum(LiteralContexts::lut0)).isEqualTo(0x8e91efb7L);
    assertThat(checksum(LiteralContexts::lut1)).isEqualTo(0xd01a32f4L);
    assertThat(checksum(LiteralContexts::lut2)).isEqualTo(0x0dd7a0d6L);
  }

  private static long checksum(IntUnaryOperator table) {
    CRC32 crc = new CRC32();
    IntStream.range(0, 256).map(table).forEach(crc::update);
    return crc.getValue();
  }

  @Test
  void theTransformsHaveTheirChecksum() {
    CRC32 crc = new CRC32();
    for (Transform each : Transform.ALL) {
      String bytes = each.prefix() + '\0' + (char) each.change() + each.suffix() + '\0';
      crc.update(bytes.getBytes(ISO_8859_1));
    }
    assertThat(crc.getValue()).isEqualTo(0x3d965f81L);
  }

  @Test
  void aDamagedDictionaryIsRefused() {
    assertThat(StaticDictionary.load().word(4, 0)).asString(ISO_8859_1).isEqualTo("time");
    assertThatIllegalStateException()
        .isThrownBy(() -> new StaticDictionary(new byte[StaticDictionary.SIZE]))
        .withMessageContaining("damaged");
  }

  @Property(seed = "1")
  void aDistanceDecodesToItself(
      @ForAll @IntRange(max = 3) int postfixBits,
      @ForAll @IntRange(max = 15) int steps,
      @ForAll @IntRange(min = 1, max = (1 << 24) + (121 << 11)) int distance) {
    DistanceCode code = new DistanceCode(postfixBits, steps << postfixBits);
    int symbol = code.symbol(distance);
    int ranged = symbol - code.direct() - 16;
    int decoded = symbol - 15;
    if (ranged >= 0) {
      int bits = 1 + (ranged >> (postfixBits + 1));
      int offset = ((2 + (ranged >> postfixBits & 1)) << bits) - 4;
      int low = ranged & ((1 << postfixBits) - 1);
      decoded = ((offset + code.extra(distance, bits)) << postfixBits) + low + code.direct() + 1;
      assertThat(code.extraBits(symbol)).isEqualTo(bits);
    }
    assertThat(decoded).isEqualTo(distance);
    assertThat(symbol).isLessThan(code.alphabet());
  }
}
