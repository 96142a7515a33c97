package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.bits.BackwardBitWriter;
import java.util.Arrays;

/** The bytes of the block being written. */
public final class Payload {
  private byte[] bytes = new byte[64];
  private int length;

  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  void clear() {
    length = 0;
  }

  /** Adds a little-endian number. */
  void add(int value, int count) {
    int at = extend(count);
    for (int i = 0; i < count; i++) {
      bytes[at + i] = (byte) (value >>> (8 * i));
    }
  }

  void add(byte[] source, int from, int count) {
    int at = extend(count);
    System.arraycopy(source, from, bytes, at, count);
  }

  void add(BackwardBitWriter bits, int count) {
    int at = extend(count);
    bits.copyTo(bytes, at);
  }

  private int extend(int count) {
    int at = length;
    length += count;
    if (length > bytes.length) {
      bytes = Arrays.copyOf(bytes, length + length / 4);
    }
    return at;
  }
}
