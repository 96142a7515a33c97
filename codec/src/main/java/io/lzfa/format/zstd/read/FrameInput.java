package io.lzfa.format.zstd.read;

import static io.lzfa.format.zstd.read.BackwardBits.MARGIN;

import io.lzfa.read.Refusals;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Compressed bytes with their offsets, from a stream or in place in an array. {@link
 * BackwardBits#MARGIN} bytes lie before every block; in an array, the headers see to that.
 */
final class FrameInput {
  private static final int READ_AHEAD = 4096;

  private final @Nullable InputStream in;
  private final int readAhead;
  private byte[] bytes;
  private int next;
  private int end;
  private long position;

  FrameInput(byte[] bytes) {
    in = null;
    readAhead = 0;
    this.bytes = bytes;
    end = bytes.length;
  }

  FrameInput(InputStream in, boolean mayReadAhead) {
    this.in = in;
    readAhead = mayReadAhead ? READ_AHEAD : 0;
    bytes = new byte[0];
  }

  /** The array that holds what was last asked for. */
  byte[] bytes() {
    return bytes;
  }

  /** The index of the next byte. */
  int next() {
    return next;
  }

  /** The offset of the next byte in the whole input. */
  long position() {
    return position;
  }

  int buffered() {
    return end - next;
  }

  /** Whether so many more bytes exist. If not, all that do exist are buffered. */
  boolean has(int count) throws IOException {
    if (end - next >= count || in == null) {
      return end - next >= count;
    }
    int wanted = MARGIN + count + readAhead;
    byte[] held = bytes;
    if (held.length < wanted) {
      bytes = new byte[wanted + wanted / 4];
    }
    System.arraycopy(held, next, bytes, MARGIN, end - next);
    end = MARGIN + end - next;
    next = MARGIN;
    while (end - next < count) {
      int read = in.read(bytes, end, wanted - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }

  /** Passes over bytes, and returns the index of the first in {@link #bytes}. */
  int take(int count) throws IOException {
    if (!has(count)) {
      throw Refusals.truncated();
    }
    next += count;
    position += count;
    return next - count;
  }

  /** Reads rather than skips, since a source may skip past its end. */
  void skip(long count) throws IOException {
    for (long left = count; left > 0; left -= 8 * READ_AHEAD) {
      take((int) Math.min(left, 8 * READ_AHEAD));
    }
  }
}
