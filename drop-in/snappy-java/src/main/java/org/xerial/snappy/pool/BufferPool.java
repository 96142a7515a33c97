package org.xerial.snappy.pool;

import java.nio.ByteBuffer;

/** Lends arrays and direct buffers of at least the size that is asked for. */
public interface BufferPool {
  /** {@return an array, whose content is arbitrary} */
  byte[] allocateArray(int size);

  /** Takes back an array, which the caller must not use again. */
  void releaseArray(byte[] buffer);

  /** {@return a cleared direct buffer, whose content is arbitrary} */
  ByteBuffer allocateDirect(int size);

  /** Takes back a buffer, which the caller must not use again. */
  void releaseDirect(ByteBuffer buffer);
}
