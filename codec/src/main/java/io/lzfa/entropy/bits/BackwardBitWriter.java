package io.lzfa.entropy.bits;

import io.lzfa.bytes.LittleEndian;
import java.util.Arrays;

/**
 * Writes a bit stream from its end to its start, as tANS must. It is read forwards, each byte from
 * its highest bit. Zero bits and a one pad the start to a whole byte.
 */
public final class BackwardBitWriter {
  private byte[] bytes = new byte[1024];
  private int start;
  private long pending;
  private int pendingBits;

  public void reset() {
    start = bytes.length;
    pending = 0;
    pendingBits = 0;
  }

  /** Puts {@code count} bits in front; {@code value} has no others set. */
  public void prepend(long value, int count) {
    pending |= value << pendingBits;
    pendingBits += count;
  }

  /** Must be called at least every 56 bits. */
  public void flush() {
    if (start < Long.BYTES) {
      grow();
    }
    LittleEndian.putLong(bytes, start - Long.BYTES, Long.reverseBytes(pending));
    start -= pendingBits >>> 3;
    pending >>>= pendingBits & ~7;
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
