package org.xerial.snappy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** Groups the bits of numbers by their place, which helps Snappy with columns of similar values. */
public class BitShuffle {
  private static final BitShuffleNative SHUFFLER = new BitShuffleNative();

  /** Makes an object that has no use. */
  public BitShuffle() {}

  /**
   * {@return the length of a direct buffer's rest, which is shuffled} Only the output's limit
   * moves.
   */
  public static int shuffle(ByteBuffer input, BitShuffleType type, ByteBuffer output)
      throws IOException {
    int length = checkedLength(input, type, output);
    SHUFFLER.shuffleDirectBuffer(
        input, input.position(), type.getTypeSize(), length, output, output.position());
    output.limit(output.position() + length);
    return length;
  }

  /**
   * {@return the length of a direct buffer's rest, which is unshuffled} No position or limit moves.
   */
  public static int unshuffle(ByteBuffer input, BitShuffleType type, ByteBuffer output)
      throws IOException {
    int length = checkedLength(input, type, output);
    return SHUFFLER.unshuffleDirectBuffer(
        input, input.position(), type.getTypeSize(), length, output, output.position());
  }

  /** {@return the shuffled bytes} */
  public static byte[] shuffle(short[] input) throws IOException {
    return shuffled(input, input.length, Short.BYTES);
  }

  /** {@return the numbers whose shuffled bytes these are} */
  public static short[] unshuffleShortArray(byte[] input) throws IOException {
    return unshuffled(input, Short.BYTES, short[]::new);
  }

  /** {@return the shuffled bytes} */
  public static byte[] shuffle(int[] input) throws IOException {
    return shuffled(input, input.length, Integer.BYTES);
  }

  /** {@return the numbers whose shuffled bytes these are} */
  public static int[] unshuffleIntArray(byte[] input) throws IOException {
    return unshuffled(input, Integer.BYTES, int[]::new);
  }

  /** {@return the shuffled bytes} */
  public static byte[] shuffle(long[] input) throws IOException {
    return shuffled(input, input.length, Long.BYTES);
  }

  /** {@return the numbers whose shuffled bytes these are} */
  public static long[] unshuffleLongArray(byte[] input) throws IOException {
    return unshuffled(input, Long.BYTES, long[]::new);
  }

  /** {@return the shuffled bytes} */
  public static byte[] shuffle(float[] input) throws IOException {
    return shuffled(input, input.length, Float.BYTES);
  }

  /** {@return the numbers whose shuffled bytes these are} */
  public static float[] unshuffleFloatArray(byte[] input) throws IOException {
    return unshuffled(input, Float.BYTES, float[]::new);
  }

  /** {@return the shuffled bytes} */
  public static byte[] shuffle(double[] input) throws IOException {
    return shuffled(input, input.length, Double.BYTES);
  }

  /** {@return the numbers whose shuffled bytes these are} */
  public static double[] unshuffleDoubleArray(byte[] input) throws IOException {
    return unshuffled(input, Double.BYTES, double[]::new);
  }

  private static int checkedLength(ByteBuffer input, BitShuffleType type, ByteBuffer output) {
    Snappy.checkDirect(input, "input");
    Snappy.checkDirect(output, "destination");
    if (input.remaining() % type.getTypeSize() != 0) {
      throw new IllegalArgumentException(
          input.remaining() + " bytes are no whole number of elements of " + type.getTypeSize());
    }
    SnappyNative.checkRoom(input.remaining(), output.remaining());
    return input.remaining();
  }

  private static byte[] shuffled(Object input, int count, int size) throws IOException {
    byte[] output = new byte[PrimitiveArrays.byteLength(count, size)];
    SHUFFLER.shuffle(input, 0, size, output.length, output, 0);
    return output;
  }

  private static <A> A unshuffled(byte[] input, int size, IntFunction<A> maker) throws IOException {
    int count = input.length / size;
    A output = maker.apply(count);
    SHUFFLER.unshuffle(input, 0, size, count * size, output, 0);
    return output;
  }
}
