package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32C;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(10_000);
  private static final byte[] CONTENT = Samples.text(95_000, 1);
  private static final byte[] FILE = Samples.flushed(CONTENT, 3000, OPTIONS);

  private static final class CountingChannel extends SeekableInMemoryByteChannel {
    long bytesRead;

    CountingChannel(byte[] file) {
      super(file);
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      int read = super.read(target);
      bytesRead += Math.max(read, 0);
      return read;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void randomReadsOverSeveralStreamsAgreeWithTheContent(boolean roomToKeepAChunk)
      throws IOException {
    byte[] empty = Specimen.EMPTY.file();
    byte[] file = Samples.concat(empty, FILE, empty, Specimen.DICTIONARY.file(), FILE, empty);
    byte[] content = Samples.concat(CONTENT, Specimen.DICTIONARY.content(), CONTENT);
    long limit = OPTIONS.decoderMemory() + (roomToKeepAChunk ? 50_000 : 5000);
    Random random = new Random(1);
    try (LzfaChannel channel =
        LzfaChannel.open(Samples.channel(file), Specimen.READ.withMemoryLimit(limit))) {
      assertThat(channel.size()).isEqualTo(content.length);
      int position = 0;
      for (int i = 0; i < 500; i++) {
        int reach = random.nextBoolean() ? 5000 : content.length;
        position = Math.floorMod(position + random.nextInt(-reach, reach), content.length);
        ByteBuffer target = ByteBuffer.allocate(1 + random.nextInt(1 << random.nextInt(16)));
        int expected = Math.min(target.capacity(), content.length - position);
        assertThat(channel.position(position).read(target)).isEqualTo(expected);
        assertThat(target.flip()).isEqualTo(ByteBuffer.wrap(content, position, expected));
        assertThat(channel.position()).isEqualTo(position + expected);
      }
    }
  }

  @Test
  void readsOnlyTheIndexAndTheChunkThatItNeeds() throws IOException {
    byte[] file = Lzfa.compress(Samples.random(2_000_000, 1), OPTIONS.withChunkSize(100_000));
    CountingChannel source = new CountingChannel(file);
    assertThat(Lzfa.info(source).chunks()).isEqualTo(20);
    assertThat(source.bytesRead).isLessThan(10_000);
    try (LzfaChannel channel = LzfaChannel.open(source)) {
      channel.position(1_234_567).read(ByteBuffer.allocate(100));
      assertThat(source.bytesRead).isBetween(30_000L, 140_000L);
    }
  }

  @Test
  void steppingBackThroughAChunkDecodesItOnlyTwice() throws IOException {
    CountingChannel source = new CountingChannel(FILE);
    try (LzfaChannel channel = LzfaChannel.open(source)) {
      channel.position(9999).read(ByteBuffer.allocate(1));
      channel.position(0).read(ByteBuffer.allocate(10_000));
      long before = source.bytesRead;
      for (int position = 9999; position >= 0; position -= 1000) {
        assertThat(channel.position(position).read(ByteBuffer.allocate(1))).isOne();
      }
      assertThat(source.bytesRead).isEqualTo(before);
    }
  }

  @Test
  void aDamagedChunkFailsEachTimeAndLeavesTheOthersReadable() throws IOException {
    byte[] file = FILE.clone();
    file[Samples.chunkStarts(file).get(3) + 100] ^= 0x55;
    try (LzfaChannel channel = LzfaChannel.open(Samples.channel(file))) {
      assertThat(channel.position(29_000).read(ByteBuffer.allocate(5000))).isEqualTo(1000);
      for (int i = 0; i < 2; i++) {
        assertThatThrownBy(() -> channel.read(ByteBuffer.allocate(1)))
            .isInstanceOf(CorruptDataException.class);
      }
      assertThat(Channels.newInputStream(channel.position(40_000)).readAllBytes())
          .isEqualTo(Arrays.copyOfRange(CONTENT, 40_000, CONTENT.length));
    }
  }

  @Test
  void keepsTheContractOfAReadOnlyChannel(@TempDir Path folder) throws IOException {
    LzfaChannel channel = LzfaChannel.open(Files.write(folder.resolve("a.lzfa"), FILE));
    ByteBuffer direct = ByteBuffer.allocateDirect(10);
    assertThat(channel.read(direct)).isEqualTo(10);
    assertThat(channel.read(direct)).isZero();
    assertThat(channel.position(Long.MAX_VALUE).read(direct.clear())).isEqualTo(-1);
    assertThatIllegalArgumentException().isThrownBy(() -> channel.position(-1));
    assertThatThrownBy(() -> channel.write(direct)).isInstanceOf(NonWritableChannelException.class);
    assertThatThrownBy(() -> channel.truncate(0)).isInstanceOf(NonWritableChannelException.class);
    channel.close();
    channel.close();
    assertThat(channel.isOpen()).isFalse();
    assertThatThrownBy(() -> channel.read(direct)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(() -> channel.write(direct)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(() -> channel.truncate(0)).isInstanceOf(ClosedChannelException.class);
  }

  @Test
  void infoSumsTheStreamsAndNeedsNoDictionary() throws IOException {
    byte[] file = Samples.concat(Specimen.EMPTY.file(), FILE, Specimen.DICTIONARY.file());
    CRC32C crc = new CRC32C();
    crc.update(Specimen.dictionary());
    LzfaInfo info = Lzfa.info(Samples.channel(file));
    assertThat(info.streams()).isEqualTo(3);
    assertThat(info.chunks()).isEqualTo(12);
    assertThat(info.compressedSize()).isEqualTo(file.length);
    assertThat(info.contentSize()).isEqualTo(95_700);
    assertThat(info.window()).isEqualTo(16_384);
    assertThat(info.dictionaryCrc()).hasValue((int) crc.getValue());
    assertThat(info.decoderMemory()).isEqualTo(OPTIONS.decoderMemory());
  }

  @Test
  void trailingGarbageIsToldFromACut() {
    assertThatThrownBy(() -> Lzfa.info(Samples.channel(Arrays.copyOf(FILE, FILE.length + 512))))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("trailing garbage");
  }
}
