package io.lzfa.format.brotli.write;

import io.lzfa.entropy.bits.BitWriter;

/** The stream's header, and the fields that begin a meta-block (sections 9.1 and 9.2). */
public final class Headers {
  /** The header of an uncompressed meta-block has 28 bits at most. */
  public static final int MAX_STORED_BYTES = 4;

  private Headers() {}

  public static void writeWindow(int windowBits, BitWriter out) {
    if (windowBits == 16) {
      out.write(0, 1);
    } else if (windowBits > 17) {
      out.write((windowBits - 17) << 1 | 1, 4);
    } else {
      out.write(windowBits == 17 ? 1 : (windowBits - 8) << 4 | 1, 7);
    }
  }

  /** Begins a compressed meta-block. */
  static void writeCompressed(int length, boolean last, BitWriter out) {
    out.write(last ? 1 : 0, last ? 2 : 1);
    writeLength(length, out);
    out.write(0, last ? 0 : 1);
  }

  /** Writes a whole uncompressed meta-block, which can never be the last. */
  static void writeStored(byte[] text, int from, int to, BitWriter out) {
    out.write(0, 1);
    writeLength(to - from, out);
    out.write(1, 1);
    out.writeBytes(text, from, to - from);
  }

  private static void writeLength(int length, BitWriter out) {
    int nibbles = Math.max(4, (35 - Integer.numberOfLeadingZeros(length - 1)) / 4);
    out.write(nibbles - 4, 2);
    out.write(length - 1, 4 * nibbles);
  }

  /** Reaches a byte boundary, if need be with an empty meta-block of metadata. */
  public static void align(BitWriter out) {
    if (out.bitLength() % 8 != 0) {
      out.write(0b110, 6);
      out.align();
    }
  }

  /** Ends the stream with an empty meta-block. */
  public static void writeEnd(BitWriter out) {
    out.write(0b11, 2);
    out.align();
  }
}
