package io.lzfa.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;

/**
 * Makes a {@link Decompressor} of one that knows only arrays. A buffer without an array passes
 * through a kept one, in bulk: one set of hot loops is worth more than the copy costs.
 */
public abstract class ArrayDecompressor implements Decompressor {
  /** The first guess at the content, where the room is far larger than the input. */
  private static final int USUAL_RATIO = 8;

  private static final int LEAST_GUESS = 1 << 12;

  private byte[] input = {};
  private byte[] output = {};

  /**
   * Restores {@code in[from, to)} into {@code out[outFrom, outTo)}; both ranges are valid.
   *
   * @return the length of the content
   */
  protected abstract int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException;

  @Override
  public final int decompress(
      byte[] compressed, int offset, int length, byte[] out, int outOffset, int room)
      throws LzfaException {
    Objects.checkFromIndexSize(offset, length, compressed.length);
    Objects.checkFromIndexSize(outOffset, room, out.length);
    if (compressed == out
        && Math.max(offset, outOffset) < Math.min(offset + length, outOffset + room)) {
      throw new IllegalArgumentException("the input and the room overlap");
    }
    return restore(compressed, offset, offset + length, out, outOffset, outOffset + room);
  }

  @Override
  public final int decompress(ByteBuffer compressed, ByteBuffer out) throws LzfaException {
    if (out.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    int length = compressed.remaining();
    byte[] in = compressed.hasArray() ? compressed.array() : copyOf(compressed);
    int from = compressed.hasArray() ? compressed.arrayOffset() + compressed.position() : 0;
    int count;
    if (out.hasArray()) {
      int outFrom = out.arrayOffset() + out.position();
      count = decompress(in, from, length, out.array(), outFrom, out.remaining());
    } else {
      count = restoreIntoKeptArray(in, from, from + length, out.remaining());
      out.put(out.position(), output, 0, count);
    }
    compressed.position(compressed.limit());
    out.position(out.position() + count);
    return count;
  }

  private byte[] copyOf(ByteBuffer compressed) {
    int length = compressed.remaining();
    if (input.length < length) {
      input = new byte[(int) Math.min(length + length / 4L, Limits.MAX_ARRAY)];
    }
    compressed.get(compressed.position(), input, 0, length);
    return input;
  }

  /** The array follows the content, and not the room, which may be a whole arena. */
  private int restoreIntoKeptArray(byte[] in, int from, int to, int room) throws LzfaException {
    long guess = Math.max(output.length, Math.max(LEAST_GUESS, (long) USUAL_RATIO * (to - from)));
    while (true) {
      int size = (int) Math.min(guess, room);
      if (output.length < size) {
        output = new byte[size];
      }
      try {
        return restore(in, from, to, output, 0, size);
      } catch (BufferTooSmallException e) {
        if (size == room) {
          throw e;
        }
        guess = 4L * size;
      }
    }
  }
}
