package io.lzfa.entropy;

import io.lzfa.bytes.LittleEndian;
import java.util.Arrays;

/**
 * Writes a bit stream from its end to its start, as tANS must. It is read forwards, each byte from
 * its lowest bit. Zero bits and a one pad the start to a whole byte.
 */
public final class BackwardBitWriter {
  /** The most bits between two calls of {@link #flush}. */
  public static final int BUDGET = 56;

  private byte[] bytes = new byte[1024];
  private int start;
  private long pending;
  private int pendingBits;

  public void reset() {
    start = bytes.length;
    pendingBits = 0;
  }

  /** Puts {@code count} bits in front; {@code value} has no others set. */
  public void prepend(int value, int count) {
    pending = pending << count | value;
    pendingBits += count;
  }

  public void flush() {
    if (start < Long.BYTES) {
      grow();
    }
    LittleEndian.putLong(bytes, start - Long.BYTES, pending << -pendingBits);
    start -= pendingBits >>> 3;
    pendingBits &= 7;
  }

  private void grow() {
    int length = bytes.length;
    bytes = Arrays.copyOf(bytes, 2 * length);
    System.arraycopy(bytes, 0, bytes, length, length);
    start += length;
  }

  /** Pads the stream and returns its length in bytes. */
  public int finish() {
    flush();
    prepend(1, 1);
    prepend(0, -pendingBits & 7);
    flush();
    return bytes.length - start;
  }

  public void copyTo(byte[] destination, int offset) {
    System.arraycopy(bytes, start, destination, offset, bytes.length - start);
  }
}
