package io.lzfa.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.lzfa.PushEncoder;
import io.lzfa.Samples;
import io.lzfa.core.Pages.Placed;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdFrame;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrameEncoderTest {
  private static final ZstdOptions FAST = ZstdOptions.level(1);

  /** Gives an encoder content and room of random sizes up to a most. */
  private static final class Driver {
    final PushEncoder encoder;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Random random = new Random(1);
    private final ByteBuffer[] rooms;
    int most;

    Driver(ZstdOptions options, int most) {
      encoder = Zstd.encoder(options);
      rooms = new ByteBuffer[] {ByteBuffer.allocate(1 << 16), ByteBuffer.allocateDirect(1 << 16)};
      this.most = most;
    }

    Driver encode(byte[] content) {
      byte[] margin = new byte[Pages.MARGIN];
      ByteBuffer in = Placed.of(Samples.concat(margin, content, margin), true, random).range();
      for (int end = in.limit(); in.position() < end; ) {
        in.limit(Math.min(end, in.position() + 1 + random.nextInt(most)));
        until(
            room -> {
              encoder.encode(in, room);
              return !in.hasRemaining();
            });
      }
      return this;
    }

    /** Repeats a call until it is done, which it must be unless it has filled the room. */
    void until(Predicate<ByteBuffer> call) {
      for (boolean done = false; !done; ) {
        ByteBuffer room = rooms[random.nextInt(2)].clear().limit(1 + random.nextInt(most));
        done = call.test(room);
        if (!done && room.hasRemaining()) {
          throw new AssertionError("it stopped with room left");
        }
        for (room.flip(); room.hasRemaining(); ) {
          output.write(room.get());
        }
      }
    }

    byte[] flush() {
      until(encoder::flush);
      return output.toByteArray();
    }

    byte[] finish() {
      until(encoder::finish);
      byte[] frame = output.toByteArray();
      output.reset();
      return frame;
    }

    void reset() {
      encoder.reset();
      output.reset();
    }
  }

  static Stream<ZstdOptions> options() {
    return Stream.of(
        FAST,
        ZstdOptions.level(3).withWindow(1024),
        Subject.withDictionary(ZstdOptions.level(2)),
        FAST.withChunkSize(10_000).withRsyncable(true),
        ZstdOptions.level(5));
  }

  private static byte[] streamed(ZstdOptions options, byte[]... parts) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = options.newOutputStream(sink)) {
      for (int i = 0; i < parts.length; i++) {
        if (i > 0) {
          out.flush();
        }
        out.write(parts[i]);
      }
    }
    return sink.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("options")
  void writesWhatTheStreamDoesWhateverTheBuffersAndEarlierFrames(ZstdOptions options)
      throws IOException {
    byte[] first = Pages.cut(0, 3000);
    byte[] second = Pages.cut(1000, 40_000);
    byte[] flushed = streamed(options, first, second);
    Subject.of(options).judge().assertRestores(flushed, Samples.concat(first, second));
    Driver driver = new Driver(options, 1);
    for (int most : new int[] {1, 50, 1 << 16}) {
      driver.most = most;
      driver.encode(first).flush();
      assertThat(driver.encode(second).finish()).isEqualTo(flushed);
      assertThat(driver.finish()).isEqualTo(streamed(options));
      assertThat(driver.encode(first).finish()).isEqualTo(streamed(options, first));
    }
  }

  @Test
  void goesOnThroughChunksWithLittleRoom() throws IOException {
    byte[] content = Samples.random(Subject.of(FAST).format().chunkSize() + 200_000, 1);
    for (int at = 1000; at < content.length - 1000; at += 1000) {
      System.arraycopy(content, at - 997, content, at, 990);
    }
    assertThat(new Driver(FAST, 700).encode(content).finish()).isEqualTo(streamed(FAST, content));
  }

  @Test
  void aFlushMakesAllContentDecodableAndASecondAddsNothing() throws IOException {
    Driver driver = new Driver(FAST, 3);
    assertThat(driver.flush()).isEmpty();
    for (int end = 500; end <= 1500; end += 500) {
      byte[] sofar = driver.encode(Pages.cut(end - 500, 500)).flush();
      assertThat(driver.flush()).isEqualTo(sofar);
      try (InputStream in =
          new com.github.luben.zstd.ZstdInputStream(new ByteArrayInputStream(sofar))
              .setContinuous(true)) {
        assertThat(in.readNBytes(end)).isEqualTo(Pages.cut(0, end));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("options")
  void aResetAnywhereInAFrameLeavesNoTrace(ZstdOptions options) throws IOException {
    byte[] page = Pages.cut(500, 5000);
    byte[] expected = Subject.of(options).compressAfresh(page);
    Driver driver = new Driver(options, 1000);
    for (int stage = 0; stage < 4; stage++) {
      driver.encode(Pages.cut(0, 100));
      if (stage > 0) {
        // Past a flush, stretches are searched as they come and wait in an open block.
        driver.encode(Pages.cut(0, 100)).flush();
        driver.encode(Pages.cut(100, stage == 1 ? 70_000 : 2000));
      }
      if (stage == 2) {
        assertThat(driver.encoder.flush(ByteBuffer.allocate(1))).isFalse();
      } else if (stage == 3) {
        assertThat(driver.encoder.finish(ByteBuffer.allocate(1))).isFalse();
      }
      driver.reset();
      assertThat(driver.encode(page).finish()).isEqualTo(expected);
    }
  }

  @Test
  void refusesContentWhileAFrameIsBeingFinished() throws IOException {
    byte[] page = Pages.cut(0, 1000);
    Driver driver = new Driver(FAST, 10).encode(page);
    assertThat(driver.encoder.finish(ByteBuffer.allocate(0))).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> driver.encode(page))
        .withMessageContaining("call finish");
    driver.flush();
    assertThat(driver.finish()).isEqualTo(streamed(FAST, page));
  }

  @Test
  void holdsEachFrameToItsPledgedSize() throws IOException {
    ZstdOptions options = FAST.withContentSize(1000);
    byte[] page = Pages.cut(0, 1000);
    Driver driver = new Driver(options, 100);
    driver.encode(Arrays.copyOf(page, 400)).flush();
    byte[] frame = driver.encode(Pages.cut(400, 600)).finish();
    assertThat(ZstdFrame.of(ByteBuffer.wrap(frame)).contentSize()).hasValue(1000);
    Subject.of(options).judge().assertRestores(frame, page);

    assertThatIllegalStateException()
        .isThrownBy(() -> driver.encode(Pages.cut(0, 1001)))
        .withMessage("the content is longer than its stated 1000 bytes");
    assertThatIllegalStateException().isThrownBy(driver::finish).withMessageContaining("reset");
    driver.reset();
    assertThatIllegalStateException()
        .isThrownBy(() -> driver.encode(Pages.cut(0, 999)).finish())
        .withMessage("the content has 999 bytes, not its stated 1000 bytes");
    driver.reset();
    assertThat(driver.encode(page).finish()).isEqualTo(streamed(options, page));
  }
}
