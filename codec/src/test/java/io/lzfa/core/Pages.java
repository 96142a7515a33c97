package io.lzfa.core;

import io.lzfa.Samples;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;

/** Seeded content, and buffers of every kind to hold it. */
final class Pages {
  /** Text, machine code, a signal, noise and zeros, twice over, so that all pages are related. */
  static final byte[] SOURCE = source();

  /** The bytes on each side of a buffer's range. */
  static final int MARGIN = 300;

  private Pages() {}

  private static byte[] source() {
    byte[] once =
        Samples.concat(
            Samples.text(14_000, 1),
            Samples.machineCode(7000, 2),
            Samples.samples(7000, 3),
            Samples.random(7000, 4),
            new byte[1000],
            Samples.text(34_000, 5));
    return Samples.concat(once, once, once);
  }

  static byte[] cut(int from, int length) {
    return Arrays.copyOfRange(SOURCE, from, from + length);
  }

  /**
   * A buffer whose remaining bytes are the given ones but for their margins, and its backing.
   *
   * @param backing all the bytes, and writable
   */
  record Placed(ByteBuffer range, ByteBuffer backing) {
    /** Places the bytes on the heap or off it, in a slice or not. */
    static Placed of(byte[] bytes, boolean mayBeReadOnly, Random random) {
      ByteBuffer backing =
          random.nextInt(3) == 0
              ? ByteBuffer.allocateDirect(bytes.length)
              : ByteBuffer.allocate(bytes.length);
      backing.put(0, bytes);
      int skipped = random.nextBoolean() ? 0 : random.nextInt(MARGIN + 1);
      ByteBuffer range = backing.slice(skipped, bytes.length - skipped);
      range.position(MARGIN - skipped).limit(range.capacity() - MARGIN);
      return new Placed(
          mayBeReadOnly && random.nextInt(4) == 0 ? range.asReadOnlyBuffer() : range, backing);
    }

    byte[] bytes() {
      byte[] bytes = new byte[backing.capacity()];
      backing.get(0, bytes);
      return bytes;
    }
  }
}
