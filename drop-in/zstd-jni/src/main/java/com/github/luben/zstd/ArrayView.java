package com.github.luben.zstd;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Shows a caller's array as a buffer, without a new object while the array stays the same. */
final class ArrayView {
  /** A longer array is not kept alive for the sake of so small a saving. */
  private static final int LONGEST_KEPT = 256 << 10;

  private @Nullable ByteBuffer kept;

  ByteBuffer of(byte[] array, int offset, int length) {
    ByteBuffer view = kept;
    if (view == null || !wraps(view, array)) {
      view = ByteBuffer.wrap(array);
      kept = array.length <= LONGEST_KEPT ? view : null;
    }
    return view.limit(offset + length).position(offset);
  }

  @SuppressWarnings("ByteBufferBackingArray") // The view wraps the whole array.
  private static boolean wraps(ByteBuffer view, byte[] array) {
    return view.array() == array;
  }
}
