package io.lzfa.zstd;

import static io.lzfa.zstd.FrameCornersTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lzfa.Allocations;
import io.lzfa.CorruptDataException;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushDecoderTest {
  private static final ZstdReadOptions DEFAULTS = ZstdReadOptions.defaults();
  private static final byte[] TEXT = Contents.patchwork(140_000, new Random(3));
  private static final byte[] FRAME = Peers.compress(TEXT, 3);

  @ParameterizedTest
  @CsvSource({"1,1,false", "1,9999,true", "300000,1,true", "50,50,false", "300000,300000,false"})
  void takesPiecesOfAnySizeAndStopsAtEachFramesEnd(int inStep, int outStep, boolean direct)
      throws LzfaException {
    List<byte[]> frames =
        List.of(
            FRAME,
            hex("502a4d18 01000000 ff"),
            hex("M 2000 010000"),
            hex("502a4d18 00000000"),
            FRAME);
    byte[] all = Contents.joined(frames);
    ByteBuffer in =
        direct ? ByteBuffer.allocateDirect(all.length) : ByteBuffer.allocate(all.length);
    ByteBuffer out = ByteBuffer.allocate(2 * TEXT.length);
    in.put(0, all);
    PushDecoder decoder = Zstd.decoder(DEFAULTS);
    Random random = new Random(1);
    List<Integer> lengths = new ArrayList<>();
    for (int start = 0; lengths.size() < frames.size(); ) {
      in.limit(Math.min(in.capacity(), in.position() + random.nextInt(inStep + 1)));
      out.limit(Math.min(out.capacity(), out.position() + random.nextInt(outStep + 1)));
      if (decoder.decode(in, out)) {
        lengths.add(in.position() - start);
        start = in.position();
      } else if (in.hasRemaining() && out.hasRemaining()) {
        throw new AssertionError("a call stopped with input and room left");
      }
      if (decoder.isInsideFrame() != in.position() > start) {
        throw new AssertionError("wrong about being inside a frame at " + in.position());
      }
    }
    assertThat(lengths).isEqualTo(frames.stream().map(frame -> frame.length).toList());
    assertThat(out.array()).isEqualTo(Samples.concat(TEXT, TEXT));
  }

  @Test
  void givesTheLastBlockBeforeItsChecksumAndFailsUntilItIsReset() throws LzfaException {
    byte[] damaged = FRAME.clone();
    damaged[damaged.length - 1] ^= 1;
    PushDecoder decoder = Zstd.decoder(DEFAULTS);
    ByteBuffer in = ByteBuffer.wrap(damaged, 0, damaged.length - 1);
    ByteBuffer out = ByteBuffer.allocate(TEXT.length + 1);
    assertThat(decoder.decode(in, out)).isFalse();
    assertThat(out.position()).isEqualTo(TEXT.length);

    Throwable refusal = catchThrowable(() -> decoder.decode(in.limit(damaged.length), out));
    assertThat(refusal)
        .isInstanceOfSatisfying(
            CorruptDataException.class,
            e -> assertThat(e.kind()).isEqualTo(CorruptDataException.Kind.CHECKSUM));
    assertThatThrownBy(() -> decoder.decode(ByteBuffer.wrap(FRAME), out)).isSameAs(refusal);

    decoder.reset();
    assertThat(decoder.decode(ByteBuffer.wrap(FRAME), out.clear())).isTrue();
    assertThat(out.flip()).isEqualTo(ByteBuffer.wrap(TEXT));
  }

  @Test
  void aNewDecoderOrStreamForEachBatchIsCheap() throws Exception {
    byte[] batch = Samples.text(16 << 10, 1);
    byte[] frame = Peers.compress(batch, 3);
    ByteBuffer out = ByteBuffer.allocate(batch.length);
    assertThat(
            Allocations.of(
                () -> {
                  PushDecoder decoder = Zstd.decoder(DEFAULTS);
                  boolean ended = decoder.decode(ByteBuffer.wrap(frame), out.clear());
                  decoder.reset();
                  return ended;
                }))
        .isLessThan(1 << 10);
    assertThat(
            Allocations.of(
                () -> {
                  try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(frame))) {
                    return in.readNBytes(out.array(), 0, batch.length);
                  }
                }))
        .isLessThan(1 << 10);
    assertThat(out.array()).isEqualTo(batch);
  }
}
