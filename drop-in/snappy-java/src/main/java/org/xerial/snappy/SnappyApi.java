package org.xerial.snappy;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The calls on raw blocks that {@link Snappy} rests on. Offsets and lengths count bytes. */
public interface SnappyApi {
  /** Refused, since safe Java cannot follow an address. */
  long rawCompress(long inputAddr, long inputSize, long destAddr) throws IOException;

  /** Refused, since safe Java cannot follow an address. */
  long rawUncompress(long inputAddr, long inputSize, long destAddr) throws IOException;

  /** Refused, since safe Java cannot follow an address. */
  long uncompressedLength(long inputAddr, long inputSize) throws IOException;

  /** Refused, since safe Java cannot follow an address. */
  boolean isValidCompressedBuffer(long inputAddr, long offset, long length) throws IOException;

  /** {@return the room that is enough for any content of this length} */
  int maxCompressedLength(int sourceBytes);

  /** {@return the length of the block for a range of a direct buffer} */
  int rawCompress(ByteBuffer input, int offset, int length, ByteBuffer output, int outputOffset)
      throws IOException;

  /** {@return the length of the content of a range of a direct buffer} */
  int rawUncompress(ByteBuffer input, int offset, int length, ByteBuffer output, int outputOffset)
      throws IOException;

  /** {@return the length that the block in a direct buffer states} */
  int uncompressedLength(ByteBuffer input, int offset, int length) throws IOException;

  /** {@return whether the block in a direct buffer can be restored} */
  boolean isValidCompressedBuffer(ByteBuffer input, int offset, int length) throws IOException;

  /** {@return the length of the block for a range of a primitive array} */
  int rawCompress(Object input, int offset, int length, Object output, int outputOffset)
      throws IOException;

  /** {@return the length of the content of a range of a primitive array} */
  int rawUncompress(Object input, int offset, int length, Object output, int outputOffset)
      throws IOException;

  /** {@return the length that the block in a primitive array states} */
  int uncompressedLength(Object input, int offset, int length) throws IOException;

  /** {@return whether the block in a primitive array can be restored} */
  boolean isValidCompressedBuffer(Object input, int offset, int length) throws IOException;

  /** Copies bytes between primitive arrays of any types. */
  void arrayCopy(Object src, int offset, int byteLength, Object dest, int destOffset)
      throws IOException;
}
