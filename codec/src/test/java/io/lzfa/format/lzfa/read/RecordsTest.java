package io.lzfa.format.lzfa.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.CorruptDataException;
import io.lzfa.Lzfa;
import io.lzfa.LzfaChannel;
import io.lzfa.LzfaInputStream;
import io.lzfa.Samples;
import io.lzfa.Specimen;
import io.lzfa.core.Chunks;
import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.FieldWriter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.format.lzfa.write.LzfaContainer;
import io.lzfa.format.lzfa.write.LzfaFormat;
import io.lzfa.format.lzfa.write.LzfaLevel;
import io.lzfa.searching.SharedDictionary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the public writer does not make, or not in the time that a test has. */
class RecordsTest {
  private static final byte[] CONTENT = Samples.text(600, 1);

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  @ParameterizedTest
  @ValueSource(longs = {0, 63, 64, 4095, 4096, 1L << 32, 1L << 60, Long.MAX_VALUE})
  void numbersRoundTrip(long value) throws IOException {
    FieldWriter fields = new FieldWriter();
    fields.number(value);
    assertThat(fields(fields.toByteArray()).number()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4100", "80", "7f7f7f7f7f7f7f7f7f7f08", "404040404040404040404001"})
  void paddedAndOversizedNumbersAreCorrupt(String hex) {
    assertThatThrownBy(() -> fields(HexFormat.of().parseHex(hex)).number())
        .hasMessageStartingWith("corrupt");
  }

  @Test
  void everyReaderSkipsMetadata() throws IOException {
    LzfaContainer frames = writer(1024);
    metadata(frames, Specimen.STORED.file());
    encode(frames, CONTENT);
    metadata(frames, new byte[0]);
    frames.endChunk();
    encode(frames, CONTENT);
    metadata(frames, Samples.concat(Samples.random(3001, 1), Specimen.EMPTY.file()));
    frames.finish(true);

    byte[] bytes = file.toByteArray();
    byte[] expected = Samples.concat(CONTENT, CONTENT);
    assertThat(Samples.chunkStarts(bytes)).hasSize(2);
    assertThat(Lzfa.decompress(bytes)).isEqualTo(expected);
    assertThat(Channels.newInputStream(LzfaChannel.open(Samples.channel(bytes))).readAllBytes())
        .isEqualTo(expected);
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertThat(Lzfa.recover(Samples.channel(bytes), nowhere, Specimen.READ)).isEmpty();
    bytes[50] ^= 1;
    assertThatThrownBy(() -> Lzfa.decompress(bytes)).hasMessageContaining("damaged metadata");
  }

  @Test
  void aChunkMayNotExceedItsStatedLimit() throws IOException {
    LzfaContainer frames = writer(1024);
    encode(frames, new byte[1025]);
    frames.finish(true);
    assertThatThrownBy(() -> Lzfa.decompress(file.toByteArray())).hasMessageContaining("overfills");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "1048577, 1", "1, 10"})
  void blockLengthsAreHeldToTheirRanges(int content, int payload) throws IOException {
    writer(1 << 30).block(new byte[payload], payload, content, 0);
    assertThatThrownBy(() -> Lzfa.decompress(file.toByteArray()))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("out of range");
  }

  @ParameterizedTest
  @ValueSource(ints = {1500, 9000})
  void aStreamIsHeldToItsOwnWindowAfterAWiderOne(int distance) throws IOException {
    byte[] half = Samples.random(distance, 1);
    byte[] wide = Lzfa.compress(new byte[1 << 16]);
    LzfaContainer frames = writer(1 << 20);
    writerOf(1 << 16).write(Samples.concat(half, half), frames);
    frames.finish(true);
    assertThatThrownBy(() -> Lzfa.decompress(Samples.concat(wide, file.toByteArray())))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("outside the window");
  }

  @Test
  void offsetsGoPastFourGibibytes() throws IOException {
    int chunks = 4200;
    int chunkSize = BlockLimits.MAX_CONTENT;
    List<BlockHeader> headers = new ArrayList<>();
    List<byte[]> payloads = new ArrayList<>();
    writerOf(1024)
        .write(
            new byte[chunkSize],
            (payload, length, content, crc) -> {
              headers.add(new BlockHeader().set(FrameFormat.BLOCK, content, length, 0, crc));
              payloads.add(Arrays.copyOf(payload, length));
            });
    assertThat(payloads).allMatch(payload -> payload.length < 2000);
    LzfaContainer frames = writer(chunkSize);
    for (int chunk = 0; chunk < chunks; chunk++) {
      for (int i = 0; i < headers.size(); i++) {
        frames.block(
            payloads.get(i),
            payloads.get(i).length,
            headers.get(i).contentLength(),
            headers.get(i).crc());
      }
      frames.endChunk();
    }
    encode(frames, CONTENT);
    frames.finish(true);

    long zeros = (long) chunks * chunkSize;
    try (LzfaChannel channel = LzfaChannel.open(Samples.channel(file.toByteArray()))) {
      assertThat(channel.size()).isEqualTo(zeros + CONTENT.length);
      assertThat(Channels.newInputStream(channel.position(zeros - 1)).readAllBytes())
          .isEqualTo(Samples.concat(new byte[1], CONTENT));
    }
    try (InputStream in = new LzfaInputStream(new ByteArrayInputStream(file.toByteArray()))) {
      assertThat(in.skip(zeros)).isEqualTo(zeros);
      assertThat(in.readAllBytes()).isEqualTo(CONTENT);
    }
  }

  private static FieldReader fields(byte[] bytes) {
    return new FieldReader(new FrameInput(new ByteArrayInputStream(bytes), 0, true), "a record");
  }

  private LzfaContainer writer(int chunkLimit) {
    return new LzfaContainer(file, 1024, chunkLimit, Dictionary.NONE);
  }

  private static void metadata(LzfaContainer frames, byte[] payload) throws IOException {
    CRC32C crc = new CRC32C();
    crc.update(payload);
    int mask = Marker.freeMask(payload, payload.length);
    frames.write(
        new BlockHeader().set(FrameFormat.METADATA, 7, payload.length, mask, (int) crc.getValue()),
        payload);
  }

  private static void encode(LzfaContainer frames, byte[] content) throws IOException {
    writerOf(1024).write(content, frames);
  }

  private static Chunks writerOf(int window) {
    return new Chunks(
        new LzfaFormat(LzfaLevel.of(1), window, 1 << 20, Dictionary.NONE, SharedDictionary.NONE));
  }
}
