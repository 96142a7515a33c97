package io.lzfa.reference;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import io.lzfa.Samples;
import io.lzfa.Specimen;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.lzfa.read.BlockReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The format's page is enough to read what lzfa writes, and to refuse what lzfa refuses. */
class ReferenceDecoderTest {
  private static final int WINDOW = 1 << 20;

  @ParameterizedTest
  @CsvSource({
    "EMPTY, ''",
    "STORED, STORED",
    "TINY, ADAPTIVE_FRESH",
    "TABLE_CODED, ''",
    "TABLE_CODED_PLAIN, PLAIN_TABLES",
    "ADAPTIVE, ADAPTIVE_FRESH",
    "TABLE_CODED_X86, CALLS",
    "ADAPTIVE_X86, CALLS ADAPTIVE_WITH_FILTER",
    "TABLE_CODED_DELTA, DELTA",
    "ADAPTIVE_DELTA, DELTA ADAPTIVE_WITH_FILTER",
    "MASKED, MASK",
    "CHUNKS, LATER_CHUNK",
    "FLUSHED, ADAPTIVE_CONTINUED",
    "DICTIONARY, DICTIONARY"
  })
  void restoresEachSpecimen(Specimen specimen, String features) {
    assertThat(restore(specimen.file(), specimen.content()))
        .containsAll(
            features.isEmpty()
                ? Set.of()
                : Arrays.stream(features.split(" ")).map(Feature::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1, PLAIN_TABLES",
    "2, PLAIN_TABLES",
    "3, LOW_BITS",
    "4, CONTEXTS",
    "5, CONTEXTS",
    "6, CONTEXTS",
    "7, CONTEXTS",
    "8, CONTEXTS",
    "9, CONTEXTS"
  })
  void restoresBlocksOfManyPiecesAtEachLevel(int level, Feature feature) {
    byte[] content =
        Samples.concat(
            Samples.machineCode(65_536, 1),
            Samples.samples(65_536, 2),
            Samples.random(32_768, 3),
            Samples.text(32_768, 4),
            new byte[70_000]);
    assertThat(restore(Lzfa.compress(content, LzfaOptions.level(level)), content))
        .contains(Feature.STORED, feature)
        .contains(Feature.CALLS, Feature.DELTA);
  }

  @Test
  void restoresRecordsCodedWithEveryDevice() {
    byte[] content = records(8000);
    assertThat(restore(Lzfa.compress(content), content))
        .contains(Feature.LOW_BITS, Feature.RELATIVE_LITERALS, Feature.TWO_FIELD_RULE);
  }

  @Test
  void historyRepeatsAndModelOutlastBlocksOfOtherKinds() throws IOException {
    byte[][] blocks = {
      Samples.text(301, 12),
      Samples.text(5003, 5),
      Samples.text(77, 6),
      Samples.random(9001, 7),
      Samples.text(900, 5),
      records(2000)
    };
    LzfaOptions options =
        LzfaOptions.defaults().withChunkSize(32_768).withDictionary(Specimen.dictionary());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new LzfaOutputStream(file, options)) {
      for (byte[] block : blocks) {
        out.write(block);
        out.flush();
      }
    }
    assertThat(restore(file.toByteArray(), Samples.concat(blocks)))
        .contains(Feature.DICTIONARY, Feature.LATER_CHUNK, Feature.STORED, Feature.CONTEXTS)
        .contains(Feature.ADAPTIVE_FRESH, Feature.ADAPTIVE_CONTINUED);
  }

  @Test
  void restoresStreamsInARow() {
    byte[] file = new byte[0];
    byte[] content = new byte[0];
    for (Specimen specimen : Specimen.values()) {
      file = Samples.concat(file, specimen.file());
      content = Samples.concat(content, specimen.content());
    }
    assertThat(restore(file, content)).contains(Feature.LATER_STREAM);
  }

  @Test
  void bothDecodersSkipMetadata() throws IOException {
    byte[] header = Arrays.copyOf(Specimen.EMPTY.file(), 14);
    byte[] previous =
        ByteBuffer.allocate(4)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(new Input(Arrays.copyOfRange(header, 9, 14)).word())
            .array();
    byte[] payload = {1, 2, 3};
    byte[] fields = Samples.concat(new byte[] {'M', 7, 3, 0}, crcWord(payload));
    byte[] check = crcWord(Samples.concat(previous, fields));
    byte[] index = Samples.concat(new byte[] {'X', 1, 31, 0}, check, new byte[] {9});
    byte[] file = Samples.concat(header, fields, check, payload, index, crcWord(index));
    assertThat(restore(file, new byte[0])).containsExactly(Feature.METADATA);
    assertThat(Lzfa.decompress(file)).isEmpty();
  }

  @Test
  void refusesEveryFlippedBitOfAStoredFile() {
    for (int bit = 0; bit < 8 * Specimen.STORED.file().length; bit++) {
      byte[] file = Specimen.STORED.file();
      file[bit / 8] ^= (byte) (1 << bit % 8);
      assertThatThrownBy(new ReferenceDecoder(file, new byte[0])::decode)
          .isInstanceOf(Refusal.class);
    }
  }

  /** No checksum stands in the way here, so the two must agree on each rule by itself. */
  @ParameterizedTest
  @EnumSource(
      names = {"TINY", "TABLE_CODED", "TABLE_CODED_PLAIN", "TABLE_CODED_X86", "TABLE_CODED_DELTA"})
  void bothDecodersTreatDamagedPayloadsAlike(Specimen specimen) {
    assertAgreementOnDamage(specimen.file(), specimen.content());
  }

  @Test
  void bothDecodersTreatDamagedLowBitsAlike() {
    byte[] content = records(700);
    byte[] file = Lzfa.compress(content);
    assertThat(restore(file, content)).contains(Feature.LOW_BITS);
    assertAgreementOnDamage(file, content);
  }

  private static void assertAgreementOnDamage(byte[] file, byte[] content) {
    byte[] intact = firstPayload(file);
    int length = content.length;
    assertThat(real(intact, length)).isEqualTo(content);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 250; trial++) {
      byte[] payload = intact.clone();
      int reach = trial % 2 == 0 ? payload.length : Math.min(40, payload.length);
      payload[random.nextInt(reach)] ^= (byte) (1 << random.nextInt(8));
      byte[] expected = reference(payload, length);
      assertThat(real(payload, length)).as("trial %s", trial).isEqualTo(expected);
      refused += expected == null ? 1 : 0;
    }
    assertThat(refused).isPositive();
  }

  @Test
  void thePagesExamplesHold() {
    assertDecodes("02 CF A7 DA EA 10 2C", "abc".repeat(4));
    assertDecodes(
        "01 0F 00 00 03 00 00 02 00 00 FF FF F3 FF 0C 14 E2 E7 13 3D FA 05 1C 8B 37"
            + " 08 00 64 02 00 6B FC",
        "abc".repeat(1400));
    assertDecodes("20 00 61 01 01 01", "abcd");
    assertThat(Table.frequencies(new int[] {3, 0, 1, 2}, 1024)).containsExactly(658, 0, 73, 293);
  }

  private static void assertDecodes(String hex, String content) {
    byte[] payload = HexFormat.ofDelimiter(" ").parseHex(hex);
    assertThat(reference(payload, content.length())).isEqualTo(content.getBytes(US_ASCII));
    assertThat(real(payload, content.length())).isEqualTo(content.getBytes(US_ASCII));
  }

  private static Set<Feature> restore(byte[] file, byte[] content) {
    ReferenceDecoder decoder = new ReferenceDecoder(file, Specimen.dictionary());
    assertThat(Arrays.mismatch(decoder.decode(), content)).isEqualTo(-1);
    return decoder.seen;
  }

  /** The content, or null if the payload is refused. */
  private static byte[] reference(byte[] payload, int length) {
    try {
      return new Payloads(WINDOW, new byte[0], EnumSet.noneOf(Feature.class))
          .decode(payload, length);
    } catch (Refusal e) {
      return null;
    }
  }

  private static byte[] real(byte[] payload, int length) {
    BlockReader decoder = new BlockReader(WINDOW, new byte[0], WINDOW);
    decoder.startChunk(WINDOW);
    System.arraycopy(payload, 0, decoder.payloadBuffer(payload.length), 0, payload.length);
    try {
      decoder.decode(payload.length, length);
    } catch (MalformedDataException e) {
      return null;
    }
    int from = decoder.contentOffset();
    return Arrays.copyOfRange(decoder.content(), from, from + length);
  }

  private static byte[] firstPayload(byte[] file) {
    Input in = new Input(file);
    in.take(15);
    in.number();
    int length = (int) in.number();
    assertThat(in.number()).as("the mask").isZero();
    in.take(10);
    return in.take(length);
  }

  private static byte[] crcWord(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    byte[] word = new byte[5];
    for (int i = 0; i < word.length; i++) {
      word[i] = (byte) (crc.getValue() >> (7 * i) & 0x7F);
    }
    return word;
  }

  /** Records of 16 bytes, each an earlier one with one of its fields raised a little. */
  private static byte[] records(int count) {
    Random random = new Random(7);
    byte[] bytes = Samples.random(16 * count, 8);
    for (int at = 16 * 64; at < bytes.length; at += 16) {
      System.arraycopy(bytes, 16 * random.nextInt(at / 16), bytes, at, 16);
      int field = 4 + random.nextInt(8);
      bytes[at + field] += (byte) (1 + 8 * (field % 4) + random.nextInt(2));
    }
    return bytes;
  }
}
