package io.lzfa.entropy.binary;

import java.util.Arrays;

/** The writing side of {@link BinaryCoder}. */
public final class BinaryEncoder extends BinaryCoder {
  private byte[] bytes = new byte[256];
  private int length;

  /** Starts another code. */
  public void reset() {
    low = 0;
    high = -1;
    length = 0;
  }

  @Override
  public int code(int bit, int probability) {
    narrow(bit, split(probability));
    while (topByteSettled()) {
      put(low >>> 24);
      dropTopByte();
    }
    return bit;
  }

  /** Ends the code and returns its length. The decoder reads zeros past it, so a byte will do. */
  public int finish() {
    put((low >>> 24) + 1);
    return length;
  }

  public byte[] bytes() {
    return bytes;
  }

  private void put(int value) {
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    bytes[length++] = (byte) value;
  }
}
