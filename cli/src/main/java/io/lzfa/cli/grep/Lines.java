package io.lzfa.cli.grep;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Finds line ends and other bytes in {@code bytes[from, to)}, eight at a time.
 *
 * @param end the byte that ends a line
 */
record Lines(byte end) {
  static final byte LINE_FEED = '\n';

  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * ONES;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The first index that holds a value, or {@code to}. */
  static int indexOf(byte value, byte[] bytes, int from, int to) {
    int i = from;
    while (i <= to - Long.BYTES && marks(value, bytes, i) == 0) {
      i += Long.BYTES;
    }
    while (i < to && bytes[i] != value) {
      i++;
    }
    return i;
  }

  /** The index after the first line end. There must be one. */
  int nextStart(byte[] bytes, int from, int to) {
    return indexOf(end, bytes, from, to) + 1;
  }

  /** The index after the last line end, or {@code from}. */
  int lastStart(byte[] bytes, int from, int to) {
    int i = to;
    while (i > from && bytes[i - 1] != end) {
      i--;
    }
    return i;
  }

  /** The number of line ends. */
  int count(byte[] bytes, int from, int to) {
    int count = 0;
    int i = from;
    for (; i <= to - Long.BYTES; i += Long.BYTES) {
      count += Long.bitCount(marks(end, bytes, i));
    }
    for (; i < to; i++) {
      count += bytes[i] == end ? 1 : 0;
    }
    return count;
  }

  /** One bit for each of eight bytes that has the value. */
  private static long marks(byte value, byte[] bytes, int index) {
    long differences = (long) LONGS.get(bytes, index) ^ (value * ONES);
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
  }
}
