package org.xerial.snappy;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Stands where snappy-java shuffles in native code. Offsets and lengths count bytes. */
public class BitShuffleNative {
  /** Makes an object, which has no state. */
  public BitShuffleNative() {}

  /** {@return the length of the range of a primitive array, which is shuffled} */
  public int shuffle(
      Object input, int offset, int typeSize, int length, Object output, int outputOffset)
      throws IOException {
    byte[] bytes = PrimitiveArrays.bytesOf(input, offset, length);
    PrimitiveArrays.copy(
        BitPlanes.transpose(bytes, typeSize, true), 0, length, output, outputOffset);
    return length;
  }

  /** {@return the length of the range of a direct buffer, which is shuffled} */
  public int shuffleDirectBuffer(
      ByteBuffer input, int offset, int typeSize, int length, ByteBuffer output, int outputOffset)
      throws IOException {
    byte[] bytes = bytesOf(SnappyNative.range(input, offset, length));
    SnappyNative.range(output, outputOffset, length)
        .put(BitPlanes.transpose(bytes, typeSize, true));
    return length;
  }

  /** {@return the length of the range of a primitive array, which is unshuffled} */
  public int unshuffle(
      Object input, int offset, int typeSize, int length, Object output, int outputOffset)
      throws IOException {
    byte[] bytes = PrimitiveArrays.bytesOf(input, offset, length);
    PrimitiveArrays.copy(
        BitPlanes.transpose(bytes, typeSize, false), 0, length, output, outputOffset);
    return length;
  }

  /** {@return the length of the range of a direct buffer, which is unshuffled} */
  public int unshuffleDirectBuffer(
      ByteBuffer input, int offset, int typeSize, int length, ByteBuffer output, int outputOffset)
      throws IOException {
    byte[] bytes = bytesOf(SnappyNative.range(input, offset, length));
    SnappyNative.range(output, outputOffset, length)
        .put(BitPlanes.transpose(bytes, typeSize, false));
    return length;
  }

  private static byte[] bytesOf(ByteBuffer range) {
    byte[] bytes = new byte[range.remaining()];
    range.get(bytes);
    return bytes;
  }
}
