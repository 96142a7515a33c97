package io.lzfa.format.lzfa.spec;

import io.lzfa.bytes.LittleEndian;
import java.util.BitSet;

/**
 * The four bytes that start each chunk and occur nowhere else. They differ from each other, so two
 * markers cannot overlap. Each has its top bit set, which no header field has, so a false marker
 * would lie wholly inside one payload; and a payload that holds one is masked.
 */
public final class Marker {
  public static final int LENGTH = 4;

  /** "lzfa" with the top bits set, as a little-endian word. */
  public static final int WORD = 0xE1E6FAEC;

  private Marker() {}

  public static int byteAt(int index) {
    return (WORD >>> (8 * index)) & 0xFF;
  }

  /** Whether the first {@code length} bytes start with the marker. */
  public static boolean starts(byte[] bytes, int length) {
    return Math.min(length, bytes.length) >= LENGTH && indexIn(bytes, 0, LENGTH) == 0;
  }

  /** Where the first marker that lies within {@code [from, to)} starts, or -1. */
  public static int indexIn(byte[] bytes, int from, int to) {
    for (int at = from; at <= to - LENGTH; at++) {
      if (LittleEndian.getInt(bytes, at) == WORD) {
        return at;
      }
    }
    return -1;
  }

  /**
   * The least mask under which the payload holds no marker. A position shows the marker under
   * exactly one mask, so there is a free one below {@code length}, whatever the payload.
   */
  public static int freeMask(byte[] payload, int length) {
    if (indexIn(payload, 0, length) < 0) {
      return 0;
    }
    BitSet taken = new BitSet(length);
    int word = 0;
    for (int i = 0; i < length; i++) {
      word = (word >>> 8) | (payload[i] << 24);
      int start = i - (LENGTH - 1);
      int mask = Integer.rotateLeft(word ^ WORD, 8 * start);
      if (start >= 0 && mask >= 0 && mask < length) {
        taken.set(mask);
      }
    }
    return taken.nextClearBit(0);
  }

  /** Masks or unmasks a payload: XORs the mask's four bytes, repeated, over it. */
  public static void applyMask(byte[] bytes, int offset, int length, int mask) {
    if (mask != 0) {
      for (int i = 0; i < length; i++) {
        bytes[offset + i] ^= (byte) (mask >>> (8 * i));
      }
    }
  }
}
