package org.xerial.snappy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Compresses and restores raw Snappy blocks. Typed arrays count as their bytes in the machine's
 * order. The system property {@code lzfa.snappy.level}, from 1 to 9, trades time for size.
 */
public class Snappy {
  private static final SnappyNative BLOCKS = new SnappyNative();

  /** Makes an object that has no use. */
  public Snappy() {}

  /** Does nothing, since no library was unpacked. */
  public static void cleanUp() {}

  /** {@return the version of snappy-java whose behaviour this jar follows} */
  public static String getNativeLibraryVersion() {
    return SnappyLoader.getVersion();
  }

  /** Copies bytes between primitive arrays of any types. */
  public static void arrayCopy(Object src, int offset, int byteLength, Object dest, int destOffset)
      throws IOException {
    BLOCKS.arrayCopy(src, offset, byteLength, dest, destOffset);
  }

  /** {@return the room that the calls which compress ask for} */
  public static int maxCompressedLength(int byteSize) {
    if (byteSize < 0) {
      throw new IllegalArgumentException("The length is negative: " + byteSize);
    }
    long bound = 32L + byteSize + byteSize / 6;
    if (bound > Integer.MAX_VALUE) {
      throw new SnappyError(
          SnappyErrorCode.TOO_LARGE_INPUT, byteSize + " bytes are too many for one block");
    }
    return (int) bound;
  }

  /** {@return the block for an array} */
  public static byte[] compress(byte[] input) throws IOException {
    return rawCompress(input, input.length);
  }

  /** {@return the block for an array} */
  public static byte[] compress(char[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Character.BYTES));
  }

  /** {@return the block for an array} */
  public static byte[] compress(short[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Short.BYTES));
  }

  /** {@return the block for an array} */
  public static byte[] compress(int[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Integer.BYTES));
  }

  /** {@return the block for an array} */
  public static byte[] compress(long[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Long.BYTES));
  }

  /** {@return the block for an array} */
  public static byte[] compress(float[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Float.BYTES));
  }

  /** {@return the block for an array} */
  public static byte[] compress(double[] input) throws IOException {
    return rawCompress(input, PrimitiveArrays.byteLength(input.length, Double.BYTES));
  }

  /** {@return the block for a string in UTF-8} */
  public static byte[] compress(String s) throws IOException {
    return compress(s, UTF_8);
  }

  /** {@return the block for a string in this encoding} */
  public static byte[] compress(String s, String encoding)
      throws UnsupportedEncodingException, IOException {
    return compress(s.getBytes(encoding));
  }

  /** {@return the block for a string in this encoding} */
  public static byte[] compress(String s, Charset encoding) throws IOException {
    return compress(s.getBytes(encoding));
  }

  /** {@return the length of the block for a range} */
  public static int compress(
      byte[] input, int inputOffset, int inputLength, byte[] output, int outputOffset)
      throws IOException {
    return rawCompress(input, inputOffset, inputLength, output, outputOffset);
  }

  /** {@return the length of the block for a direct buffer's rest} Only the output's limit moves. */
  public static int compress(ByteBuffer uncompressed, ByteBuffer compressed) throws IOException {
    checkDirect(uncompressed, "input");
    checkDirect(compressed, "destination");
    int length =
        BLOCKS.rawCompress(
            uncompressed,
            uncompressed.position(),
            uncompressed.remaining(),
            compressed,
            compressed.position());
    compressed.limit(compressed.position() + length);
    return length;
  }

  /** {@return the block for the first bytes of a primitive array} */
  public static byte[] rawCompress(Object data, int byteSize) throws IOException {
    PrimitiveArrays.checkRange(data, 0, byteSize);
    byte[] room = new byte[maxCompressedLength(byteSize)];
    return Arrays.copyOf(room, rawCompress(data, 0, byteSize, room, 0));
  }

  /** {@return the length of the block for a range of a primitive array's bytes} */
  public static int rawCompress(
      Object input, int inputOffset, int inputLength, byte[] output, int outputOffset)
      throws IOException {
    return BLOCKS.rawCompress(input, inputOffset, inputLength, output, outputOffset);
  }

  /** {@return the length in bytes of the content, which goes into a primitive array} */
  public static int rawUncompress(
      byte[] input, int inputOffset, int inputLength, Object output, int outputOffset)
      throws IOException {
    return BLOCKS.rawUncompress(input, inputOffset, inputLength, output, outputOffset);
  }

  /** {@return the content of a block} */
  public static byte[] uncompress(byte[] input) throws IOException {
    return contentOf(input, 0, input.length);
  }

  /** {@return the length of the content of a range} */
  public static int uncompress(
      byte[] input, int inputOffset, int inputLength, byte[] output, int outputOffset)
      throws IOException {
    return rawUncompress(input, inputOffset, inputLength, output, outputOffset);
  }

  /**
   * {@return the length of the content of a direct buffer's rest} Only the output's limit moves.
   */
  public static int uncompress(ByteBuffer compressed, ByteBuffer uncompressed) throws IOException {
    checkDirect(compressed, "input");
    checkDirect(uncompressed, "destination");
    SnappyNative.checkRoom(uncompressedLength(compressed), uncompressed.remaining());
    int length =
        BLOCKS.rawUncompress(
            compressed,
            compressed.position(),
            compressed.remaining(),
            uncompressed,
            uncompressed.position());
    uncompressed.limit(uncompressed.position() + length);
    return length;
  }

  /** {@return the content of a block} */
  public static char[] uncompressCharArray(byte[] input) throws IOException {
    return uncompressCharArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static char[] uncompressCharArray(byte[] input, int offset, int length)
      throws IOException {
    return restore(input, offset, length, Character.BYTES, char[]::new);
  }

  /** {@return the content of a block} */
  public static short[] uncompressShortArray(byte[] input) throws IOException {
    return uncompressShortArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static short[] uncompressShortArray(byte[] input, int offset, int length)
      throws IOException {
    return restore(input, offset, length, Short.BYTES, short[]::new);
  }

  /** {@return the content of a block} */
  public static int[] uncompressIntArray(byte[] input) throws IOException {
    return uncompressIntArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static int[] uncompressIntArray(byte[] input, int offset, int length) throws IOException {
    return restore(input, offset, length, Integer.BYTES, int[]::new);
  }

  /** {@return the content of a block} */
  public static long[] uncompressLongArray(byte[] input) throws IOException {
    return uncompressLongArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static long[] uncompressLongArray(byte[] input, int offset, int length)
      throws IOException {
    return restore(input, offset, length, Long.BYTES, long[]::new);
  }

  /** {@return the content of a block} */
  public static float[] uncompressFloatArray(byte[] input) throws IOException {
    return uncompressFloatArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static float[] uncompressFloatArray(byte[] input, int offset, int length)
      throws IOException {
    return restore(input, offset, length, Float.BYTES, float[]::new);
  }

  /** {@return the content of a block} */
  public static double[] uncompressDoubleArray(byte[] input) throws IOException {
    return uncompressDoubleArray(input, 0, input.length);
  }

  /** {@return the content of a range} */
  public static double[] uncompressDoubleArray(byte[] input, int offset, int length)
      throws IOException {
    return restore(input, offset, length, Double.BYTES, double[]::new);
  }

  /** {@return the content of a block, as UTF-8} */
  public static String uncompressString(byte[] input) throws IOException {
    return uncompressString(input, UTF_8);
  }

  /** {@return the content of a range, as UTF-8} */
  public static String uncompressString(byte[] input, int offset, int length) throws IOException {
    return uncompressString(input, offset, length, UTF_8);
  }

  /** {@return the content of a block, in this encoding} */
  public static String uncompressString(byte[] input, String encoding)
      throws UnsupportedEncodingException, IOException {
    return uncompressString(input, 0, input.length, encoding);
  }

  /** {@return the content of a range, in this encoding} */
  public static String uncompressString(byte[] input, int offset, int length, String encoding)
      throws UnsupportedEncodingException, IOException {
    return new String(contentOf(input, offset, length), encoding);
  }

  /** {@return the content of a block, in this encoding} */
  public static String uncompressString(byte[] input, Charset encoding)
      throws UnsupportedEncodingException, IOException {
    return uncompressString(input, 0, input.length, encoding);
  }

  /** {@return the content of a range, in this encoding} */
  public static String uncompressString(byte[] input, int offset, int length, Charset encoding)
      throws UnsupportedEncodingException, IOException {
    return new String(contentOf(input, offset, length), encoding);
  }

  /** {@return the length that a block states} */
  public static int uncompressedLength(byte[] input) throws IOException {
    return uncompressedLength(input, 0, input.length);
  }

  /** {@return the length that a block states} */
  public static int uncompressedLength(byte[] input, int offset, int length) throws IOException {
    return BLOCKS.uncompressedLength(input, offset, length);
  }

  /** {@return the length that a block states} */
  public static int uncompressedLength(ByteBuffer compressed) throws IOException {
    checkDirect(compressed, "input");
    return BLOCKS.uncompressedLength(compressed, compressed.position(), compressed.remaining());
  }

  /** {@return whether a block can be restored} */
  public static boolean isValidCompressedBuffer(byte[] input) throws IOException {
    return isValidCompressedBuffer(input, 0, input.length);
  }

  /** {@return whether a block can be restored} */
  public static boolean isValidCompressedBuffer(byte[] input, int offset, int length)
      throws IOException {
    return BLOCKS.isValidCompressedBuffer(input, offset, length);
  }

  /** {@return whether a block can be restored} */
  public static boolean isValidCompressedBuffer(ByteBuffer compressed) throws IOException {
    return BLOCKS.isValidCompressedBuffer(
        compressed, compressed.position(), compressed.remaining());
  }

  /** Refused, since safe Java cannot follow an address. */
  public static long rawCompress(long inputAddr, long inputSize, long destAddr) throws IOException {
    return BLOCKS.rawCompress(inputAddr, inputSize, destAddr);
  }

  /** Refused, since safe Java cannot follow an address. */
  public static long rawUncompress(long inputAddr, long inputSize, long destAddr)
      throws IOException {
    return BLOCKS.rawUncompress(inputAddr, inputSize, destAddr);
  }

  /** Refused, since safe Java cannot follow an address. */
  public static long uncompressedLength(long inputAddr, long inputSize) throws IOException {
    return BLOCKS.uncompressedLength(inputAddr, inputSize);
  }

  /** Refused, since safe Java cannot follow an address. */
  public static boolean isValidCompressedBuffer(long inputAddr, long offset, long length)
      throws IOException {
    return BLOCKS.isValidCompressedBuffer(inputAddr, offset, length);
  }

  private static byte[] contentOf(byte[] input, int offset, int length) throws IOException {
    return restore(input, offset, length, Byte.BYTES, byte[]::new);
  }

  private static <A> A restore(
      byte[] input, int offset, int length, int elementSize, IntFunction<A> maker)
      throws IOException {
    int size = uncompressedLength(input, offset, length);
    if (size % elementSize != 0) {
      throw new SnappyIOException(
          SnappyErrorCode.FAILED_TO_UNCOMPRESS,
          size + " bytes are no whole number of elements of " + elementSize);
    }
    A content = maker.apply(size / elementSize);
    rawUncompress(input, offset, length, content, 0);
    return content;
  }

  static void checkDirect(ByteBuffer buffer, String name) {
    if (!buffer.isDirect()) {
      throw new SnappyError(SnappyErrorCode.NOT_A_DIRECT_BUFFER, name + " is not a direct buffer");
    }
  }
}
