package io.lzfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@link Decompressor} promises, for every format. */
class DecompressorContractTest {
  private static final int FENCE = 40;
  private static final byte[] TEXT = Samples.text(6000, 1);

  private static final List<IntFunction<ByteBuffer>> BUFFERS =
      List.of(
          ByteBuffer::allocate,
          ByteBuffer::allocateDirect,
          size -> ByteBuffer.allocate(size + 9).slice(5, size),
          size ->
              ByteBuffer.allocateDirect(size + 9).slice(3, size).order(ByteOrder.LITTLE_ENDIAN));

  private static List<byte[]> contents() {
    return List.of(
        TEXT,
        new byte[0],
        Samples.text(1, 2),
        Samples.machineCode(20_000, 1),
        Samples.text(37, 3),
        new byte[70_000],
        Samples.random(300, 1),
        Samples.samples(3000, 1));
  }

  /** What a call gave: the content, or else the refusal's type. Checks that the fences hold. */
  private static Object outcome(Decompressor decompressor, byte[] frame, int room, long seed) {
    byte[] in = Samples.random(FENCE + frame.length + (seed % 2 == 0 ? FENCE : 0), seed);
    System.arraycopy(frame, 0, in, FENCE, frame.length);
    byte[] out = Samples.random(FENCE + room + (seed % 3 == 0 ? 0 : FENCE), ~seed);
    byte[] inBefore = in.clone();
    byte[] outBefore = out.clone();
    Object outcome;
    try {
      int length = decompressor.decompress(in, FENCE, frame.length, out, FENCE, room);
      outcome = ByteBuffer.wrap(Arrays.copyOfRange(out, FENCE, FENCE + length));
    } catch (LzfaException e) {
      outcome = e.getClass();
    }
    System.arraycopy(out, FENCE, outBefore, FENCE, room);
    assertThat(Arrays.equals(in, inBefore)).as("the source is as it was").isTrue();
    assertThat(Arrays.equals(out, outBefore)).as("nothing outside the room changed").isTrue();
    return outcome;
  }

  @ParameterizedTest
  @EnumSource
  void keepsToItsRangesAndWorksAfterTooLittleRoom(Restorer format) {
    Decompressor kept = format.decompressor();
    long seed = 0;
    for (byte[] content : contents()) {
      byte[] frame = format.compress(content, seed % 4 == 0 ? 6 : 2);
      for (int more : new int[] {0, -1, 1, -content.length, 15, -content.length / 2, 33, 0}) {
        int room = Math.max(0, content.length + more);
        assertThat(outcome(kept, frame, room, seed++))
            .isEqualTo(
                room < content.length ? BufferTooSmallException.class : ByteBuffer.wrap(content));
      }
      seed++;
    }
  }

  @ParameterizedTest
  @EnumSource
  void damageGivesTheSameWhateverCameBeforeOrLiesAround(Restorer format) {
    Decompressor first = format.decompressor();
    Decompressor second = format.decompressor();
    List<byte[]> frames = contents().stream().map(bytes -> format.compress(bytes, 2)).toList();
    byte[] other = format.compress(Samples.machineCode(2000, 2), 2);
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      byte[] mutant = mutated(frames.get(i % 2 == 0 ? 0 : random.nextInt(frames.size())), random);
      outcome(second, other, 2000, i);
      assertThat(outcome(first, mutant, 8000, 2 * i))
          .as("mutant %s", i)
          .isEqualTo(outcome(second, mutant, 8000, 2 * i + 1));
    }
    assertThat(outcome(first, frames.get(0), TEXT.length, 0)).isEqualTo(ByteBuffer.wrap(TEXT));
  }

  @ParameterizedTest
  @EnumSource
  void noByteOfAnEarlierCallReachesTheRoom(Restorer format) throws LzfaException {
    // The secret has only bytes that the text lacks, in an order that leaves many literals.
    byte[] secret = Samples.random(9000, 1);
    for (int i = 0; i < secret.length; i++) {
      secret[i] = (byte) (0xD0 | (secret[i] & 15));
    }
    byte[] secretFrame = format.compress(secret, 2);
    Decompressor kept = format.decompressor();
    byte[] past = format.compress(TEXT, 2);
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      byte[] frame = format.compress(Samples.text(1 + random.nextInt(1500), i), 2);
      byte[] input = i % 2 == 0 ? frame : mutated(frame, random);
      byte[][] rooms = new byte[2][3000];
      for (byte[] room : rooms) {
        kept.decompress(secretFrame, 0, secretFrame.length, secret, 0, secret.length);
        if (room == rooms[1]) {
          // Another past, which leaves other bytes in the object.
          kept.decompress(past, 0, past.length, new byte[TEXT.length], 0, TEXT.length);
        }
        try {
          kept.decompress(input, 0, input.length, room, 0, room.length);
        } catch (LzfaException e) {
          assertThat(input).isNotSameAs(frame);
        }
      }
      assertThat(new String(rooms[0], ISO_8859_1).trim())
          .as("input %s", i)
          .isEqualTo(new String(rooms[1], ISO_8859_1).trim());
    }
  }

  private static byte[] mutated(byte[] frame, Random random) {
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(frame, random.nextInt(frame.length));
    }
    byte[] mutant = frame.clone();
    int reach = random.nextBoolean() ? frame.length : Math.min(frame.length, 60);
    mutant[random.nextInt(reach)] ^= (byte) (1 << random.nextInt(8));
    return mutant;
  }

  @ParameterizedTest
  @EnumSource
  void takesBuffersOfEveryKindAndMovesThemOnlyOnSuccess(Restorer format) throws LzfaException {
    Decompressor kept = format.decompressor();
    for (byte[] content : List.of(TEXT, new byte[70_000])) {
      byte[] frame = format.compress(content, 2);
      for (int kinds = 0; kinds < 32; kinds++) {
        ByteBuffer filled = BUFFERS.get(kinds & 3).apply(frame.length + 4).put(2, frame);
        ByteBuffer in = kinds < 16 ? filled : filled.asReadOnlyBuffer();
        in.position(2).limit(2 + frame.length);
        ByteBuffer out = BUFFERS.get(kinds >> 2 & 3).apply(content.length + 5).position(3);

        assertThatThrownBy(() -> kept.decompress(in, out.limit(2 + content.length)))
            .isInstanceOf(BufferTooSmallException.class);
        assertThat(List.of(in.position(), out.position())).containsExactly(2, 3);

        assertThat(kept.decompress(in, out.limit(4 + content.length))).isEqualTo(content.length);
        assertThat(in.hasRemaining()).isFalse();
        assertThat(out.flip().position(3)).isEqualTo(ByteBuffer.wrap(content));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void checksItsArguments(Restorer format) {
    Decompressor kept = format.decompressor();
    byte[] in = format.compress(TEXT, 2);
    byte[] out = new byte[TEXT.length];
    assertThatThrownBy(() -> kept.decompress(in, 1, Integer.MAX_VALUE, out, 0, out.length))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> kept.decompress(in, 0, in.length, out, 1, out.length))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> kept.decompress(in, 0, in.length, in, in.length - 1, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () -> kept.decompress(ByteBuffer.wrap(in), ByteBuffer.wrap(out).asReadOnlyBuffer()))
        .isInstanceOf(ReadOnlyBufferException.class);
  }

  @Test
  void aWarmCallAllocatesNoMoreForManyLzfaBlocks() throws Exception {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (OutputStream out = new LzfaOutputStream(frame, LzfaOptions.defaults().withLevel(2))) {
      for (int i = 0; i < 30; i++) {
        out.write(i % 3 == 0 ? Samples.text(200, i) : Samples.machineCode(40_000, i));
        out.flush();
      }
    }
    byte[] in = frame.toByteArray();
    byte[] room = new byte[1 << 20];
    Decompressor kept = Restorer.LZFA.decompressor();
    assertThat(Allocations.of(() -> kept.decompress(in, 0, in.length, room, 0, room.length)))
        .isLessThan(1 << 10);
  }

  @ParameterizedTest
  @EnumSource
  void aWarmCallAllocatesLittle(Restorer format) throws Exception {
    Decompressor kept = format.decompressor();
    for (int size : new int[] {1000, 40_000, 1_000_000}) {
      byte[] content = Samples.concat(Samples.text(size / 2, 1), Samples.machineCode(size / 2, 1));
      // The thorough level takes too long for the large page.
      for (int level : size > 100_000 ? new int[] {2} : new int[] {2, 6}) {
        byte[] frame = format.compress(content, level);
        kept.decompress(frame, 0, frame.length, content, 0, size);
        assertThat(Allocations.of(() -> kept.decompress(frame, 0, frame.length, content, 0, size)))
            .as("a kept object, %s bytes at level %s", size, level)
            .isLessThan(1 << 10);
        assertThat(Allocations.of(() -> format.decompress(frame)))
            .as("the static call, %s bytes at level %s", size, level)
            .isLessThanOrEqualTo(2L * size + (16 << 10));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aKeptObjectHoldsWhatIsTooLargeToPool(Restorer format) throws Exception {
    Decompressor kept = format.decompressor();
    byte[] content = new byte[6 << 20];
    byte[] frame = format.compress(content, 6);
    assertThat(
            Allocations.of(
                () -> kept.decompress(frame, 0, frame.length, content, 0, content.length)))
        .isLessThan(16 << 10);
  }
}
