package com.github.luben.zstd;

import java.nio.ByteBuffer;

/** Lends the streams their buffers, each of which must wrap a whole array. */
public interface BufferPool {
  /** {@return a buffer of at least this capacity} */
  ByteBuffer get(int capacity);

  /** Takes back a buffer that {@link #get} gave. */
  void release(ByteBuffer buffer);
}
