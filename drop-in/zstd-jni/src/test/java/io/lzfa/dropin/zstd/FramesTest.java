package io.lzfa.dropin.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdOutputStream;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the frames that this jar writes declare, and that zstd-jni reads them. */
class FramesTest {
  private static final Side NATIVE = Fixtures.nativeSide();

  static byte[] flushedStart(int level, int longWindow) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(sink, level).setLong(longWindow)) {
      out.write(Fixtures.TEXT);
      out.flush();
      return sink.toByteArray();
    }
  }

  static byte[] pack(byte[] content, int level, boolean magicless, int workers) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      return context.setLevel(level).setMagicless(magicless).setWorkers(workers).compress(content);
    }
  }

  static List<byte[]> unpack(byte[] frame, int length, boolean magicless) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().setMagicless(magicless)) {
      ByteBuffer stepwise =
          ByteBuffer.allocate((int) Zstd.getFrameContentSize(frame, 0, frame.length, magicless));
      context.decompressByteBufferStream(stepwise, ByteBuffer.wrap(frame, 0, 1));
      context.decompressByteBufferStream(stepwise, ByteBuffer.wrap(frame, 1, frame.length - 1));
      return List.of(stepwise.array(), context.decompress(frame, length));
    }
  }

  private static long windowOf(byte[] frame) throws IOException {
    return io.lzfa.zstd.ZstdFrame.of(ByteBuffer.wrap(frame)).window();
  }

  @Test
  void noLevelDeclaresALargerWindowThanZstd() throws Exception {
    for (int level = -2; level <= 22; level++) {
      assertThat(windowOf(flushedStart(level, 0)))
          .as("level %d", level)
          .isLessThanOrEqualTo(windowOf(NATIVE.call(FramesTest.class, "flushedStart", level, 0)));
    }
  }

  @Test
  void aSizeThatTheBlocksCannotHoldIsRefusedBeforeItIsAllocated() {
    // 256 MiB are stated, and one block repeats a byte once.
    byte[] frame = HexFormat.of().parseHex("28b52ffda0000000100b000061");
    // The decoder's own refusal would be the cause.
    assertThatThrownBy(() -> Zstd.decompress(frame))
        .hasNoCause()
        .isInstanceOfSatisfying(
            ZstdException.class,
            e -> assertThat(e.getErrorCode()).isEqualTo(Zstd.errCorruptionDetected()));
  }

  @Test
  void aLongWindowIsDeclared() throws Exception {
    assertThat(windowOf(flushedStart(3, 27))).isEqualTo(1 << 27);
  }

  @Test
  void aLongWindowFindsAMatchBeyondTheLevelsOwn() throws Exception {
    byte[] half = Samples.noise(1, 700_000);
    byte[] content = Samples.join(half, half);
    byte[] frame = new ZstdCompressCtx().setLevel(1).setLong(27).compress(content);
    assertThat(frame.length).isLessThan(half.length + 20_000);
    assertThat(NATIVE.<List<byte[]>>call(FramesTest.class, "unpack", frame, content.length, false))
        .allMatch(each -> Arrays.equals(each, content));
  }

  @Test
  void aFrameOfKnownSizeDeclaresNoLargerWindowThanZstd() throws Exception {
    for (int level : List.of(-1, 1, 2, 3)) {
      for (int length : List.of(5000, 600_000, 2_200_000)) {
        byte[] content = new byte[length];
        assertThat(windowOf(pack(content, level, false, 0)))
            .as("level %d, %d bytes", level, length)
            .isLessThanOrEqualTo(
                windowOf(NATIVE.call(FramesTest.class, "pack", content, level, false, 0)));
      }
    }
  }

  @Test
  void anInterruptedThreadEndsItsFrameOnWorkersAndStaysInterrupted() throws IOException {
    byte[] content = Samples.join(new byte[5 << 20], Fixtures.TEXT);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    boolean interrupted;
    Thread.currentThread().interrupt();
    try (OutputStream out = new ZstdOutputStream(sink, 1).setWorkers(2)) {
      out.write(content);
    } finally {
      interrupted = Thread.interrupted();
    }
    assertThat(interrupted).isTrue();
    assertThat(Arrays.mismatch(Zstd.decompress(sink.toByteArray(), content.length), content))
        .isEqualTo(-1);
  }

  @Test
  void noiseFitsTheBoundAtEveryLevelAndLength() throws Exception {
    for (int level = -2; level <= 22; level++) {
      for (int length : List.of(0, 1, 255, 2048, level < 4 ? 131_073 : 5000)) {
        byte[] noise = Samples.noise(length, length);
        byte[] room = new byte[(int) Zstd.compressBound(length)];
        byte[] frame = Arrays.copyOf(room, (int) Zstd.compress(room, noise, level, true));
        assertThat(NATIVE.<List<byte[]>>call(FramesTest.class, "unpack", frame, length, false))
            .containsExactly(noise, noise);
      }
    }
  }

  @Test
  void noiseFitsTheBoundInTheSmallestWindow() {
    byte[] noise = Samples.noise(1, 500_000);
    assertThat(
            Zstd.decompress(
                new ZstdCompressCtx().setWindowLog(10).setChecksum(true).compress(noise)))
        .isEqualTo(noise);
  }

  @ParameterizedTest
  @CsvSource({"1000, true, 0", "300000, true, 0", "9000000, false, 2"})
  void magiclessFramesAndThoseOfWorkersCrossBothWays(int length, boolean magicless, int workers)
      throws Exception {
    byte[] content = Samples.text(3, length);
    List<byte[]> restored =
        new ArrayList<>(
            unpack(
                NATIVE.call(FramesTest.class, "pack", content, 1, magicless, workers),
                length,
                magicless));
    restored.addAll(
        NATIVE.<List<byte[]>>call(
            FramesTest.class, "unpack", pack(content, 1, magicless, workers), length, magicless));
    assertThat(restored).hasSize(4).allMatch(each -> Arrays.equals(each, content));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFrameWithLostOutputIsNeverCompleted(boolean checked) throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    OutputStream failsOnce =
        new FilterOutputStream(received) {
          private boolean failed;

          @Override
          public void write(int b) throws IOException {
            if (!failed) {
              failed = true;
              if (checked) {
                throw new IOException("disk full");
              }
              throw new IllegalStateException("disk full");
            }
            super.write(b);
          }
        };
    OutputStream out = new ZstdOutputStream(failsOnce);
    out.write(Fixtures.TEXT);
    assertThatThrownBy(out::flush).hasMessage("disk full");
    assertThatThrownBy(out::close).hasMessage("disk full");
    assertThat(received.size()).isZero();
  }
}
