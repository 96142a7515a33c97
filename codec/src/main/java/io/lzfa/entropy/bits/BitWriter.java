package io.lzfa.entropy.bits;

import io.lzfa.bytes.LittleEndian;
import java.util.Arrays;

/** Writes a bit stream forwards into a growing array, each byte from its lowest bit. */
public final class BitWriter {
  /** The most bits that may be added between two flushes. */
  public static final int MAX_BITS = 56;

  private byte[] bytes = new byte[256];
  private int length;
  private long pending;
  private int pendingBits;

  public void reset() {
    length = 0;
    pending = 0;
    pendingBits = 0;
  }

  /** Writes up to {@link #MAX_BITS} bits; {@code value} has no others set. */
  public void write(long value, int count) {
    add(value, count);
    flush();
  }

  /** Like {@link #write}, for hot loops that call {@link #flush} themselves. */
  public void add(long value, int count) {
    pending |= value << pendingBits;
    pendingBits += count;
  }

  /** Must follow {@link #add} before any other method, and at least every {@link #MAX_BITS}. */
  public void flush() {
    reserve(0);
    LittleEndian.putLong(bytes, length, pending);
    length += pendingBits >>> 3;
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }

  /** Pads with zero bits to a whole byte. */
  public void align() {
    write(0, -pendingBits & 7);
  }

  /** Pads to a whole byte, then appends bytes. */
  public void writeBytes(byte[] source, int offset, int count) {
    align();
    reserve(count);
    System.arraycopy(source, offset, bytes, length, count);
    length += count;
  }

  private void reserve(int count) {
    if (count > bytes.length - length - Long.BYTES) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + count + Long.BYTES));
    }
  }

  /** The bits held, those of an unfinished byte included. */
  public long bitLength() {
    return 8L * length + pendingBits;
  }

  /** Takes back everything after the first {@code bitLength} bits. */
  public void rewind(long bitLength) {
    int kept = (int) (bitLength >>> 3);
    long last = kept == length ? pending : bytes[kept];
    length = kept;
    pendingBits = (int) bitLength & 7;
    pending = last & ((1 << pendingBits) - 1);
  }

  /** The array that starts with the {@link #length} whole bytes. A write may replace it. */
  public byte[] bytes() {
    return bytes;
  }

  /** The number of whole bytes held. */
  public int length() {
    return length;
  }

  /** Forgets the whole bytes, once they have been passed on, and keeps an unfinished one. */
  public void dropWholeBytes() {
    length = 0;
  }
}
