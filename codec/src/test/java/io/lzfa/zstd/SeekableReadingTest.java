package io.lzfa.zstd;

import static io.lzfa.zstd.FrameCornersTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.Allocations;
import io.lzfa.CorruptDataException;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.Samples;
import io.lzfa.format.zstd.spec.Xxh64;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;

class SeekableReadingTest {
  private static final ZstdReadOptions DEFAULTS = ZstdReadOptions.defaults();
  private static final byte[] TEXT = Samples.text(20_500, 1);
  private static final byte[] OURS = Zstd.compress(TEXT, ZstdOptions.level(1).withChunkSize(2048));

  /** As others write it: sizes unstated and uneven, and the checksums in the table. */
  private static final byte[] THEIRS = theirs(3000, 3000, 3000, 0, 1, 5000, 5000, 1499);

  private static byte[] theirs(int... sizes) {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    ByteBuffer table = ByteBuffer.allocate(17 + 12 * sizes.length).order(ByteOrder.LITTLE_ENDIAN);
    table.putInt(0x184D_2A5E).putInt(table.capacity() - 8);
    int from = 0;
    try (ZstdCompressCtx context = new ZstdCompressCtx().setContentSize(false)) {
      for (int size : sizes) {
        byte[] part = Arrays.copyOfRange(TEXT, from, from + size);
        byte[] frame = size == 0 ? hex("502a4d18 01000000 ff") : context.compress(part);
        Xxh64 hash = new Xxh64();
        hash.update(part, 0, size);
        frames.writeBytes(frame);
        table.putInt(frame.length).putInt(size).putInt((int) hash.digest());
        from += size;
      }
    }
    table.putInt(sizes.length).put((byte) 0x80).putInt(0x8F92_EAB1);
    return Samples.concat(frames.toByteArray(), table.array());
  }

  private static void assertReads(SeekableByteChannel in, byte[] content, int from, int length)
      throws IOException {
    ByteBuffer out = ByteBuffer.allocate(length);
    in.position(from);
    while (out.hasRemaining() && in.read(out) >= 0) {
      assertThat(in.position()).isEqualTo(from + out.position());
    }
    int start = Math.min(from, content.length);
    assertThat(out.flip())
        .isEqualTo(ByteBuffer.wrap(content, start, Math.min(length, content.length - start)));
  }

  @Test
  void readsAnyRangeOfOursTheirsAndBothJoined() throws IOException {
    byte[] empty = Zstd.compress(new byte[0], ZstdOptions.level(1).withChunkSize(2048));
    byte[] content = Samples.concat(TEXT, TEXT, TEXT);
    byte[] file = Samples.concat(OURS, empty, THEIRS, OURS);
    Random random = new Random(1);
    assertThat(ZstdChannel.hasSeekTable(Samples.channel(file))).isTrue();
    try (ZstdChannel in = ZstdChannel.open(Samples.channel(file))) {
      for (int i = 0; i < 200; i++) {
        assertReads(in, content, random.nextInt(content.length + 500), random.nextInt(7000));
      }
      assertThat(in.size()).isEqualTo(content.length);
    }
  }

  @Test
  void readsAFrameThatIsTooLargeToKeep() throws IOException {
    byte[] content = Samples.text(700_000, 2);
    byte[] file =
        Zstd.compress(content, ZstdOptions.level(1).withWindow(1024).withChunkSize(1 << 19));
    try (ZstdChannel in =
        ZstdChannel.open(Samples.channel(file), DEFAULTS.withMemoryLimit(1 << 20))) {
      for (int from : new int[] {300_000, 400_000, 5, 520_000, 699_000, 0}) {
        assertReads(in, content, from, 9000);
      }
    }
  }

  @Test
  void readsOnlyTheTableAndTheFramesThatItNeeds() throws IOException {
    BitSet touched = new BitSet();
    SeekableByteChannel file =
        new SeekableInMemoryByteChannel(OURS) {
          @Override
          public int read(ByteBuffer target) throws IOException {
            int from = (int) position();
            int count = super.read(target);
            touched.set(from, from + Math.max(count, 0));
            return count;
          }
        };
    assertReads(ZstdChannel.open(file), TEXT, 5 * 2048 + 10, 100);
    assertThat(touched.cardinality()).isLessThan(OURS.length / 7);
  }

  @Test
  void noFlippedBitGivesWrongBytes() throws IOException {
    for (byte[] file : List.of(OURS, THEIRS)) {
      Random random = new Random(2);
      int refused = 0;
      for (int i = 0; i < 1500; i++) {
        byte[] damaged = file.clone();
        // Most fall on the table, which ends the file.
        int back = random.nextInt(i % 5 == 0 ? file.length : 113);
        damaged[file.length - 1 - back] ^= (byte) (1 << random.nextInt(8));
        try (ZstdChannel in = ZstdChannel.open(Samples.channel(damaged))) {
          assertReads(in, TEXT, random.nextInt(TEXT.length + 100), 300);
          assertThat(in.size()).isEqualTo(TEXT.length);
        } catch (LzfaException e) {
          refused++;
        }
      }
      assertThat(refused).isBetween(800, 1499);
    }
  }

  @Test
  void sizesThatMakeUpForEachOtherAreFoundOut() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(OURS.clone()).order(ByteOrder.LITTLE_ENDIAN);
    int entries = OURS.length - 9 - 11 * 8;
    file.putInt(entries + 2 * 8 + 4, 2047).putInt(entries + 7 * 8 + 4, 2049);
    ZstdChannel in = ZstdChannel.open(Samples.channel(file.array()));
    assertThatThrownBy(() -> assertReads(in, TEXT, 5 * 2048, 10))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("seek table");
    assertReads(in, TEXT, 100, 3000);
  }

  @Test
  void aDamagedFrameCostsNoOther() throws IOException {
    byte[] file = OURS.clone();
    Arrays.fill(file, 0, 200, (byte) 0);
    ZstdChannel in = ZstdChannel.open(Samples.channel(file));
    assertThatThrownBy(() -> assertReads(in, TEXT, 0, 10)).isInstanceOf(CorruptDataException.class);
    assertReads(in, TEXT, 2048, TEXT.length);
  }

  @Test
  void aDamagedFrameThatStatesNoSizeCostsNoOther() throws IOException {
    byte[] file = theirs(3000, 5000, 12_500);
    file[200] ^= 1;
    ZstdChannel in = ZstdChannel.open(Samples.channel(file));
    assertThatThrownBy(() -> assertReads(in, TEXT, 0, 10)).isInstanceOf(CorruptDataException.class);
    assertReads(in, TEXT, 3000, TEXT.length);
  }

  @Test
  void aBoastfulTableTakesNoMemory() throws Exception {
    // The number of frames, and the last frame's content size.
    for (int back : new int[] {9, 13}) {
      ByteBuffer file = ByteBuffer.wrap(OURS.clone()).order(ByteOrder.LITTLE_ENDIAN);
      file.putInt(OURS.length - back, 50 << 20);
      long allocated =
          Allocations.of(
              () ->
                  assertThatThrownBy(
                          () ->
                              assertReads(
                                  ZstdChannel.open(Samples.channel(file.array())), TEXT, 20_490, 9))
                      .isInstanceOf(LzfaException.class));
      assertThat(allocated).isLessThan(256 << 10);
    }
  }

  @Test
  void aFileWithoutAWholeTableIsNotSeekable() throws IOException {
    byte[] plain = Peers.compress(TEXT, 1);
    for (byte[] file : List.of(plain, Samples.concat(plain, OURS), Samples.concat(OURS, plain))) {
      assertThat(ZstdChannel.hasSeekTable(Samples.channel(file))).isFalse();
      assertThatThrownBy(() -> ZstdChannel.open(Samples.channel(file)))
          .isInstanceOf(NotLzfaException.class)
          .hasMessageContaining("seek table");
    }
  }

  @Test
  void rangesThatTileAFileOwnEachByteOnce() throws IOException {
    byte[] content = Samples.concat(TEXT, TEXT);
    for (byte[] file : List.of(Samples.concat(OURS, THEIRS), Peers.compress(content, 1))) {
      for (int step : new int[] {97, 1000, file.length}) {
        ByteArrayOutputStream owned = new ByteArrayOutputStream();
        byte[] piece = new byte[4000];
        for (int start = 0; start < file.length; start += step) {
          int end = start + step;
          try (var in = ZstdSplitInputStream.open(Samples.channel(file), start, end, DEFAULTS)) {
            for (int n = in.read(piece); n > 0 && in.chunkOffset() < end; n = in.read(piece)) {
              owned.write(piece, 0, n);
            }
          }
        }
        assertThat(owned.toByteArray()).isEqualTo(content);
      }
    }
  }
}
