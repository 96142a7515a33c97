package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeekableWritingTest {
  private static final ZstdOptions FAST = ZstdOptions.level(1);

  private record Frame(byte[] bytes, int contentLength) {
    ZstdFrame header() throws IOException {
      return ZstdFrame.of(ByteBuffer.wrap(bytes));
    }
  }

  /** Cuts a file by its table, as the format's description says. */
  private static List<Frame> frames(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(in.getInt(file.length - 4)).isEqualTo(0x8F92EAB1);
    assertThat(in.get(file.length - 5)).isZero();
    int count = in.getInt(file.length - 9);
    int table = file.length - 9 - 8 * count - 8;
    assertThat(in.position(table).getInt()).isEqualTo(0x184D2A5E);
    assertThat(in.getInt()).isEqualTo(in.remaining());
    List<Frame> frames = new ArrayList<>();
    int at = 0;
    while (frames.size() < count) {
      int size = in.getInt();
      frames.add(new Frame(Arrays.copyOfRange(file, at, at + size), in.getInt()));
      at += size;
    }
    assertThat(at).isEqualTo(table);
    return frames;
  }

  private static void assertEachFrameOpensAlone(byte[] file, byte[] content, byte[] dictionary)
      throws IOException {
    int at = 0;
    for (Frame frame : frames(file)) {
      assertThat(Peers.libzstd(frame.bytes, dictionary))
          .isEqualTo(Arrays.copyOfRange(content, at, at + frame.contentLength));
      at += frame.contentLength;
    }
    assertThat(Peers.libzstd(file, dictionary)).hasSize(at).isEqualTo(content);
  }

  private static byte[] streamed(byte[] content, ZstdOptions options, int step, boolean flush)
      throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = options.newOutputStream(sink)) {
      for (int at = 0; at < content.length; at += step) {
        out.write(content, at, Math.min(step, content.length - at));
        if (flush) {
          out.flush();
        }
      }
    }
    return sink.toByteArray();
  }

  @Test
  void framesStandAloneAndStateTheirSizesForAnyThreadCount() throws IOException {
    int[][] cases = { // level, chunk size, length
      {1, 1024, 0},
      {1, 1024, 1},
      {2, 1024, 4096},
      {3, 5000, 70_001},
      {4, 70_000, 140_000},
      {6, 40_000, 90_000},
      {1, 700_000, 1_500_000},
      {2, 1 << 30, 50_000}
    };
    for (int[] c : cases) {
      byte[] content = Contents.patchwork(c[2], new Random(c[2]));
      ZstdOptions options = ZstdOptions.level(c[0]).withChunkSize(c[1]).withChecksum(c[0] != 3);
      byte[] file = Zstd.compress(content, options);
      assertEachFrameOpensAlone(file, content, new byte[0]);
      int left = content.length;
      for (Frame frame : frames(file)) {
        assertThat(frame.contentLength).isEqualTo(Math.min(left, c[1]));
        assertThat(frame.header().contentSize()).isEqualTo(OptionalLong.of(frame.contentLength));
        assertThat(frame.header().hasChecksum()).isEqualTo(options.checksum());
        left -= frame.contentLength;
      }
      assertThat(frames(file)).hasSize(Math.max(1, (c[2] + c[1] - 1) / c[1]));
      assertThat(streamed(content, options, 5001, false)).isEqualTo(file);
      assertThat(streamed(content, options.withThreads(3), 777, false)).isEqualTo(file);
    }
  }

  @Test
  void aFlushEndsNoFrameAndEachStartsFromTheDictionary() throws IOException {
    byte[] dictionary = Samples.text(3000, 1);
    byte[] content = Samples.text(250_000, 1);
    ZstdOptions options = FAST.withChunkSize(100_000).withDictionary(ZstdDictionary.of(dictionary));
    byte[] file = streamed(content, options, 25_000, true);
    assertThat(frames(file)).hasSize(3);
    assertEachFrameOpensAlone(file, content, dictionary);
    assertThat(streamed(content, options.withThreads(2), 25_000, true)).isEqualTo(file);
  }

  @Test
  void aStatedSizeIsThatOfAllFrames() throws IOException {
    ZstdOptions options = FAST.withChunkSize(1024).withContentSize(3000);
    byte[] content = Samples.text(3000, 1);
    assertEachFrameOpensAlone(streamed(content, options, 1000, true), content, new byte[0]);
    for (int length : new int[] {2999, 3001}) {
      assertThatIOException()
          .isThrownBy(() -> streamed(new byte[length], options, 1000, false))
          .withMessageContaining("its stated 3000 bytes");
    }
  }

  @Test
  void aStreamGivenUpAfterWholeFramesReadsAsTruncated() throws IOException {
    for (boolean checksum : new boolean[] {true, false}) {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      ZstdOutputStream out = FAST.withChunkSize(2048).withChecksum(checksum).newOutputStream(sink);
      out.write(Samples.text(9000, 1));
      out.abort();
      assertThat(sink.size()).isGreaterThan(2048);
      assertThatIOException()
          .isThrownBy(() -> Zstd.decompress(sink.toByteArray()))
          .withMessageContaining("truncated");
    }
  }

  @Test
  void aFlushAtTheEndOfAFrameWritesAllOfIt() throws IOException {
    byte[] content = Samples.text(4096, 1);
    for (int threads : new int[] {1, 2}) {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      try (OutputStream out = FAST.withChunkSize(2048).withThreads(threads).newOutputStream(sink)) {
        out.write(content);
        out.flush();
        assertThat(Zstd.decompress(sink.toByteArray())).isEqualTo(content);
      }
    }
  }

  @Test
  void refusesWhatCannotBeSeekable() {
    assertThatIllegalArgumentException().isThrownBy(() -> FAST.withChunkSize(1023));
    assertThatIllegalArgumentException().isThrownBy(() -> FAST.withChunkSize((1 << 30) + 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FAST.withChunkSize(1024).withMagicNumber(false))
        .withMessageContaining("magic number");
  }

  @Test
  void anInsertionChangesOnlyTheRsyncableFramesNearIt() throws IOException {
    ZstdOptions options = FAST.withChunkSize(8192).withRsyncable(true);
    byte[] content = Samples.text(300_000, 2);
    byte[] file = Zstd.compress(content, options);
    assertEachFrameOpensAlone(file, content, new byte[0]);
    assertThat(streamed(content, options.withThreads(2), 13, false)).isEqualTo(file);
    List<Frame> before = frames(file);
    assertThat(before.subList(0, before.size() - 1))
        .hasSizeGreaterThan(70)
        .allMatch(frame -> frame.contentLength >= 1024 && frame.contentLength <= 8192);
    assertThat(frames(Zstd.compress(inserted(content, 100_000), options)))
        .filteredOn(frame -> before.stream().noneMatch(b -> Arrays.equals(b.bytes, frame.bytes)))
        .hasSizeBetween(1, 4);
  }

  @Test
  void anInsertionLeavesTheRestOfOneRsyncableFrameAsItWas() throws IOException {
    ZstdOptions options = FAST.withRsyncable(true).withChecksum(false);
    byte[] content = Samples.text(7 << 20, 3);
    byte[] file = streamed(content, options, 100_001, false);
    assertThat(ZstdFrame.compressedSize(ByteBuffer.wrap(file))).isEqualTo(file.length);
    assertThat(Peers.libzstd(file)).isEqualTo(content);
    assertThat(streamed(content, options.withThreads(2), 1 << 20, false)).isEqualTo(file);
    byte[] other = Zstd.compress(inserted(content, 1000), options);
    int half = file.length / 2;
    assertThat(Arrays.copyOfRange(other, other.length - half, other.length))
        .isEqualTo(Arrays.copyOfRange(file, file.length - half, file.length));
  }

  private static byte[] inserted(byte[] content, int at) {
    return Samples.concat(
        Arrays.copyOf(content, at),
        Samples.random(37, 1),
        Arrays.copyOfRange(content, at, content.length));
  }
}
