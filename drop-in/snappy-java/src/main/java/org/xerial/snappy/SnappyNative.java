package org.xerial.snappy;

import io.lzfa.Compressor;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.snappy.SnappyReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Stands where snappy-java calls native code, and calls lzfa's codec instead. */
public class SnappyNative implements SnappyApi {
  /** Three bytes of a block give at most 64 of content. */
  private static final int DENSEST_INPUT = 3;

  private static final int DENSEST_OUTPUT = 64;

  static {
    SnappyLoader.load();
  }

  /** Makes an object, which has no state. */
  public SnappyNative() {}

  /** {@return the version that snappy-java's native library reports} */
  public String nativeLibraryVersion() {
    return "1.1.3";
  }

  /** Throws what the native library would for this code. */
  public void throw_error(int errorCode) throws IOException {
    throw failure(SnappyErrorCode.getErrorCode(errorCode), null);
  }

  @Override
  public long rawCompress(long inputAddr, long inputSize, long destAddr) throws IOException {
    throw noAddresses("compress");
  }

  @Override
  public long rawUncompress(long inputAddr, long inputSize, long destAddr) throws IOException {
    throw noAddresses("uncompress");
  }

  @Override
  public long uncompressedLength(long inputAddr, long inputSize) throws IOException {
    throw noAddresses("uncompressedLength");
  }

  @Override
  public boolean isValidCompressedBuffer(long inputAddr, long offset, long length)
      throws IOException {
    throw noAddresses("isValidCompressedBuffer");
  }

  @Override
  public int maxCompressedLength(int sourceBytes) {
    return Snappy.maxCompressedLength(sourceBytes);
  }

  @Override
  public int rawCompress(
      ByteBuffer input, int offset, int length, ByteBuffer output, int outputOffset)
      throws IOException {
    ByteBuffer content = range(input, offset, length);
    return compressor().compress(content, room(output, outputOffset, maxCompressedLength(length)));
  }

  @Override
  public int rawCompress(Object input, int offset, int length, Object output, int outputOffset)
      throws IOException {
    PrimitiveArrays.checkRange(input, offset, length);
    int bound = maxCompressedLength(length);
    checkRoom(output, outputOffset, bound);
    if (input instanceof byte[] content && output instanceof byte[] block) {
      return compressor().compress(content, offset, length, block, outputOffset, bound);
    }
    byte[] block = new byte[bound];
    int size = rawCompress(PrimitiveArrays.bytesOf(input, offset, length), 0, length, block, 0);
    PrimitiveArrays.copy(block, 0, size, output, outputOffset);
    return size;
  }

  @Override
  public int rawUncompress(
      ByteBuffer input, int offset, int length, ByteBuffer output, int outputOffset)
      throws IOException {
    ByteBuffer block = range(input, offset, length);
    ByteBuffer room = room(output, outputOffset, statedLength(block));
    try {
      return decompressor().decompress(block, room);
    } catch (LzfaException e) {
      throw failure(SnappyErrorCode.FAILED_TO_UNCOMPRESS, e);
    }
  }

  @Override
  public int rawUncompress(Object input, int offset, int length, Object output, int outputOffset)
      throws IOException {
    int size = uncompressedLength(input, offset, length);
    checkRoom(output, outputOffset, size);
    if (input instanceof byte[] block && output instanceof byte[] content) {
      try {
        return decompressor().decompress(block, offset, length, content, outputOffset, size);
      } catch (LzfaException e) {
        throw failure(SnappyErrorCode.FAILED_TO_UNCOMPRESS, e);
      }
    }
    byte[] content = new byte[size];
    rawUncompress(PrimitiveArrays.bytesOf(input, offset, length), 0, length, content, 0);
    PrimitiveArrays.copy(content, 0, size, output, outputOffset);
    return size;
  }

  @Override
  public int uncompressedLength(ByteBuffer input, int offset, int length) throws IOException {
    return statedLength(range(input, offset, length));
  }

  @Override
  public int uncompressedLength(Object input, int offset, int length) throws IOException {
    PrimitiveArrays.checkRange(input, offset, length);
    if (!(input instanceof byte[] block)) {
      return uncompressedLength(PrimitiveArrays.bytesOf(input, offset, length), 0, length);
    }
    try {
      return plausible(io.lzfa.snappy.Snappy.contentLength(block, offset, length), length);
    } catch (LzfaException e) {
      throw failure(SnappyErrorCode.PARSING_ERROR, e);
    }
  }

  @Override
  public boolean isValidCompressedBuffer(ByteBuffer input, int offset, int length)
      throws IOException {
    return isValid(range(input, offset, length));
  }

  @Override
  public boolean isValidCompressedBuffer(Object input, int offset, int length) throws IOException {
    return isValid(ByteBuffer.wrap(PrimitiveArrays.bytesOf(input, offset, length)));
  }

  @Override
  public void arrayCopy(Object src, int offset, int byteLength, Object dest, int destOffset)
      throws IOException {
    PrimitiveArrays.copy(src, offset, byteLength, dest, destOffset);
  }

  private static Compressor compressor() {
    return io.lzfa.snappy.Snappy.compressor(LevelProperty.options());
  }

  private static Decompressor decompressor() {
    return io.lzfa.snappy.Snappy.decompressor(SnappyReadOptions.defaults());
  }

  private static boolean isValid(ByteBuffer block) {
    try {
      decompressor().decompress(block, ByteBuffer.allocate(statedLength(block)));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static int statedLength(ByteBuffer block) throws IOException {
    try {
      return plausible(io.lzfa.snappy.Snappy.contentLength(block), block.remaining());
    } catch (LzfaException e) {
      throw failure(SnappyErrorCode.PARSING_ERROR, e);
    }
  }

  /** Callers allocate on this number's word. */
  private static int plausible(long stated, long blockLength) throws SnappyIOException {
    if (stated > Integer.MAX_VALUE || stated * DENSEST_INPUT > blockLength * DENSEST_OUTPUT) {
      throw new SnappyIOException(
          SnappyErrorCode.PARSING_ERROR,
          "a block of " + blockLength + " bytes cannot hold the " + stated + " that it states");
    }
    return (int) stated;
  }

  /** The range may pass the buffer's limit. */
  static ByteBuffer range(ByteBuffer buffer, int offset, int length) throws IOException {
    if (!buffer.isDirect()) {
      throw failure(SnappyErrorCode.NOT_A_DIRECT_BUFFER, null);
    }
    PrimitiveArrays.checkRange(offset, length, buffer.capacity());
    return buffer.duplicate().limit(offset + length).position(offset);
  }

  private static ByteBuffer room(ByteBuffer buffer, int offset, int needed) throws IOException {
    checkRoom(needed, buffer.capacity() - (long) offset);
    return range(buffer, offset, needed);
  }

  private static void checkRoom(Object array, int offset, int needed) {
    PrimitiveArrays.checkRange(array, offset, 0);
    checkRoom(needed, PrimitiveArrays.byteLength(array) - offset);
  }

  static void checkRoom(int needed, long room) {
    if (needed > room) {
      throw new IllegalArgumentException(
          "The output needs room for " + needed + " bytes, and has " + room);
    }
  }

  /** Keeps snappy-java's message, since callers match on it, and has lzfa's as the cause. */
  private static IOException failure(SnappyErrorCode code, @Nullable LzfaException cause) {
    return new IOException(code + "(" + code.id + ")", cause);
  }

  private static UnsupportedOperationException noAddresses(String call) {
    return new UnsupportedOperationException(
        "snappy-java-over-lzfa is pure Java, and cannot follow a native address. Use Snappy."
            + call
            + " with direct buffers, or go back to org.xerial.snappy:snappy-java");
  }
}
