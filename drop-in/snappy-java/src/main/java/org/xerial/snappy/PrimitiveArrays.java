package org.xerial.snappy;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Treats any primitive array as its bytes, in the machine's order. */
final class PrimitiveArrays {
  private PrimitiveArrays() {}

  static int byteLength(int count, int elementSize) {
    if ((long) count * elementSize > Integer.MAX_VALUE) {
      throw new SnappyError(
          SnappyErrorCode.TOO_LARGE_INPUT,
          count + " elements of " + elementSize + " bytes are too many");
    }
    return count * elementSize;
  }

  static long byteLength(Object array) {
    return array instanceof byte[] bytes
        ? bytes.length
        : (long) elementSize(array) * Array.getLength(array);
  }

  private static int elementSize(Object array) {
    if (array instanceof byte[] || array instanceof boolean[]) {
      return Byte.BYTES;
    } else if (array instanceof short[] || array instanceof char[]) {
      return Short.BYTES;
    } else if (array instanceof int[] || array instanceof float[]) {
      return Integer.BYTES;
    } else if (array instanceof long[] || array instanceof double[]) {
      return Long.BYTES;
    }
    throw new IllegalArgumentException(array.getClass().getTypeName() + " is no primitive array");
  }

  static void checkRange(Object array, int offset, int length) {
    checkRange(offset, length, byteLength(array));
  }

  static void checkRange(int offset, int length, long size) {
    if (offset < 0 || length < 0 || length > size - offset) {
      throw new IllegalArgumentException(
          length + " bytes from offset " + offset + " do not lie within " + size);
    }
  }

  static byte[] bytesOf(Object array, int offset, int length) {
    checkRange(array, offset, length);
    byte[] bytes = new byte[length];
    copy(array, offset, length, bytes, 0);
    return bytes;
  }

  static void copy(Object from, int offset, int length, Object to, int toOffset) {
    checkRange(from, offset, length);
    checkRange(to, toOffset, length);
    if (from instanceof byte[] && to instanceof byte[]) {
      System.arraycopy(from, offset, to, toOffset, length);
      return;
    }
    Elements source = new Elements(from, offset, length);
    Elements target = new Elements(to, toOffset, length);
    source.load();
    if (target.bytes.capacity() > length) {
      target.load(); // The elements at its ends keep some of their bytes.
    }
    target.bytes.put(target.skipped, source.bytes, source.skipped, length);
    target.store();
  }

  /** The whole elements that a range of bytes touches. */
  private static final class Elements {
    private final Object array;
    private final int first;
    private final int count;
    private final int skipped;
    private final ByteBuffer bytes;

    Elements(Object array, int offset, int length) {
      int size = elementSize(array);
      this.array = array;
      first = offset / size;
      skipped = offset % size;
      count = (int) (((long) skipped + length + size - 1) / size);
      bytes =
          (array instanceof byte[] plain
                  ? ByteBuffer.wrap(plain).slice(first, count)
                  : ByteBuffer.allocate(byteLength(count, size)))
              .order(ByteOrder.nativeOrder());
    }

    void load() {
      if (array instanceof short[] values) {
        bytes.asShortBuffer().put(values, first, count);
      } else if (array instanceof char[] values) {
        bytes.asCharBuffer().put(values, first, count);
      } else if (array instanceof int[] values) {
        bytes.asIntBuffer().put(values, first, count);
      } else if (array instanceof float[] values) {
        bytes.asFloatBuffer().put(values, first, count);
      } else if (array instanceof long[] values) {
        bytes.asLongBuffer().put(values, first, count);
      } else if (array instanceof double[] values) {
        bytes.asDoubleBuffer().put(values, first, count);
      } else if (array instanceof boolean[] values) {
        for (int i = 0; i < count; i++) {
          bytes.put(i, (byte) (values[first + i] ? 1 : 0));
        }
      }
    }

    void store() {
      if (array instanceof short[] values) {
        bytes.asShortBuffer().get(values, first, count);
      } else if (array instanceof char[] values) {
        bytes.asCharBuffer().get(values, first, count);
      } else if (array instanceof int[] values) {
        bytes.asIntBuffer().get(values, first, count);
      } else if (array instanceof float[] values) {
        bytes.asFloatBuffer().get(values, first, count);
      } else if (array instanceof long[] values) {
        bytes.asLongBuffer().get(values, first, count);
      } else if (array instanceof double[] values) {
        bytes.asDoubleBuffer().get(values, first, count);
      } else if (array instanceof boolean[] values) {
        for (int i = 0; i < count; i++) {
          values[first + i] = bytes.get(i) != 0;
        }
      }
    }
  }
}
