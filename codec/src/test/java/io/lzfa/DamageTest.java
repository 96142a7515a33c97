package io.lzfa;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage gives a typed error or the right bytes, and never a wrong byte on the way. */
@Timeout(300)
class DamageTest {
  /** A payload's first byte names its coder and its filter. */
  @ParameterizedTest
  @CsvSource({
    "STORED, 0",
    "TABLE_CODED, 1",
    "TINY, 2",
    "ADAPTIVE, 2",
    "TABLE_CODED_X86, 17",
    "TABLE_CODED_DELTA, 33"
  })
  void theSpecimensAreOfTheKindsThatTheyClaim(Specimen specimen, int method) {
    byte[] file = specimen.file();
    int position = 15;
    for (int numbers = 0; numbers < 3; position++) {
      numbers += file[position] < 0x40 ? 1 : 0;
    }
    assertThat((int) file[position + 10]).isEqualTo(method);
  }

  @ParameterizedTest
  @EnumSource
  void everyProperPrefixIsTruncated(Specimen specimen) {
    byte[] file = specimen.file();
    for (int length = 0; length < file.length; length++) {
      byte[] prefix = Arrays.copyOf(file, length);
      assertThat(read(prefix, specimen.content()))
          .isInstanceOf(TruncatedException.class)
          .hasMessageContaining("truncated");
      assertThatThrownBy(() -> Lzfa.info(Samples.channel(prefix)))
          .isInstanceOf(TruncatedException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyFlippedBitIsRefusedOrHarmless(Specimen specimen) {
    byte[] file = specimen.file();
    byte[] content = specimen.content();
    int harmless = 0;
    for (int bit = 0; bit < 8 * file.length; bit++) {
      file[bit / 8] ^= (byte) (1 << bit % 8);
      harmless += read(file, content) == null ? 1 : 0;
      file[bit / 8] ^= (byte) (1 << bit % 8);
    }
    // Only a coder's spare bits, or a copy moved to equal text, can go unnoticed.
    assertThat(harmless).isLessThan(file.length);
  }

  @ParameterizedTest
  @EnumSource(names = {"EMPTY", "MASKED", "FLUSHED", "DICTIONARY"})
  void aChannelRefusesEveryFlippedBitThatMatters(Specimen specimen) throws IOException {
    for (int bit = 0; bit < 8 * specimen.file().length; bit++) {
      byte[] file = specimen.file();
      file[bit / 8] ^= (byte) (1 << bit % 8);
      try (LzfaChannel channel = LzfaChannel.open(Samples.channel(file), Specimen.READ)) {
        assertThat(Channels.newInputStream(channel).readAllBytes()).isEqualTo(specimen.content());
      } catch (LzfaException e) {
        assertThat(read(file, specimen.content())).as("a stream refuses it too").isNotNull();
      }
    }
  }

  @Test
  void aCutInALaterStreamIsTruncated() {
    byte[] file = Samples.concat(Specimen.STORED.file(), Specimen.TINY.file());
    byte[] content = Samples.concat(Specimen.STORED.content(), Specimen.TINY.content());
    for (int length = Specimen.STORED.file().length + 1; length < file.length; length++) {
      assertThat(read(Arrays.copyOf(file, length), content)).isInstanceOf(TruncatedException.class);
    }
  }

  @Test
  void aCutStreamWithAnotherAppendedIsRefused() {
    byte[] file = Specimen.CHUNKS.file();
    for (int length = 1; length < file.length; length++) {
      assertThat(read(Samples.concat(Arrays.copyOf(file, length), file), Specimen.CHUNKS.content()))
          .isNotNull();
    }
  }

  /** Each number is a chunk of a stream of four; 4 is its index. */
  @ParameterizedTest
  @ValueSource(strings = {"1234", "0234", "0124", "001234", "011234", "012334", "02134", "01324"})
  void droppedRepeatedAndMovedChunksAreNoticed(String order) {
    byte[] content = Samples.random(4096, 1);
    List<byte[]> parts = parts(content, 1024, LzfaOptions.level(1).withChunkSize(1024));
    assertThat(read(assemble(parts, "01234"), content)).isNull();
    assertThat(read(assemble(parts, order), content)).isInstanceOf(CorruptDataException.class);
  }

  /** Each number is a block of one chunk, the first with the chunk's header; 4 is the index. */
  @ParameterizedTest
  @ValueSource(strings = {"0234", "0124", "011234", "012334", "02134", "01324"})
  void droppedRepeatedAndMovedBlocksAreNoticed(String order) {
    byte[] content = Samples.random(400, 1);
    List<byte[]> parts = parts(content, 100, LzfaOptions.level(1));
    assertThat(read(assemble(parts, "01234"), content)).isNull();
    assertThat(read(assemble(parts, order), content)).isInstanceOf(CorruptDataException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aChunkFromTheSamePlaceInAnotherFileIsNoticed(int chunk) throws IOException {
    LzfaOptions options = LzfaOptions.level(1).withChunkSize(1024);
    byte[] content = Samples.random(4096, 1);
    List<byte[]> parts = parts(content, 1024, options);
    parts.set(chunk, parts(Samples.random(4096, 2), 1024, options).get(chunk));
    byte[] file = assemble(parts, "01234");
    // To a stream, another file's first chunk is the start of that file.
    assertThat(read(file, chunk == 0 ? Samples.random(4096, 2) : content))
        .isInstanceOf(CorruptDataException.class);
    try (LzfaChannel channel = LzfaChannel.open(Samples.channel(file))) {
      assertThatThrownBy(() -> channel.position(1024L * chunk).read(ByteBuffer.allocate(1)))
          .isInstanceOf(CorruptDataException.class);
    }
  }

  @Test
  void foreignAndNewerInputIsNamed() {
    byte[] text = "plain text, long enough to have an index".getBytes(US_ASCII);
    assertThat(read(text, new byte[0])).isInstanceOf(NotLzfaException.class);
    assertThatThrownBy(() -> Lzfa.info(Samples.channel(text))).isInstanceOf(NotLzfaException.class);

    byte[] newer = Specimen.TINY.file();
    newer[4] = 2;
    assertThat(read(newer, new byte[0]))
        .isInstanceOf(UnsupportedVersionException.class)
        .hasMessageContaining("version 2");
    byte[] flagged = Specimen.TINY.file();
    flagged[5] = 0x10;
    assertThat(read(flagged, new byte[0]))
        .isInstanceOf(UnsupportedVersionException.class)
        .hasMessageContaining("flags 0x10");
  }

  /** The refusal, or null after all of the content. Fails the test on any other byte. */
  private static LzfaException read(byte[] file, byte[] content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LzfaException refusal = null;
    try (InputStream in = new LzfaInputStream(new ByteArrayInputStream(file), Specimen.READ)) {
      in.transferTo(out);
    } catch (LzfaException e) {
      refusal = e;
    } catch (IOException e) {
      throw new AssertionError("an untyped error", e);
    }
    int length = refusal == null ? content.length : Math.min(out.size(), content.length);
    assertThat(out.toByteArray()).isEqualTo(Arrays.copyOf(content, length));
    return refusal;
  }

  /** What each flush after {@code step} bytes writes, and then what closing writes. */
  private static List<byte[]> parts(byte[] content, int step, LzfaOptions options) {
    List<byte[]> parts = new ArrayList<>();
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new LzfaOutputStream(sink, options)) {
      for (int from = 0; from < content.length; from += step) {
        out.write(content, from, step);
        out.flush();
        parts.add(sink.toByteArray());
        sink.reset();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parts.add(sink.toByteArray());
    return parts;
  }

  private static byte[] assemble(List<byte[]> parts, String order) {
    return Samples.concat(order.chars().mapToObj(c -> parts.get(c - '0')).toArray(byte[][]::new));
  }
}
