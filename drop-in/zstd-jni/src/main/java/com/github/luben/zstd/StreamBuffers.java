package com.github.luben.zstd;

import java.nio.ByteBuffer;

/** The sizes of the streams' buffers, and how they are borrowed. */
final class StreamBuffers {
  static final int BLOCK = 128 << 10;

  /** A block with its header. */
  static final int READER_INPUT = BLOCK + 3;

  /** The bound of a block, with its header and a checksum. */
  static final int WRITER_OUTPUT = BLOCK + (BLOCK >> 8) + 3 + 4;

  private StreamBuffers() {}

  /** A new buffer for each stream would cost more than a short stream's whole work. */
  static BufferPool orPrivate(BufferPool pool) {
    return NoPool.INSTANCE.equals(pool) ? RecyclingBufferPool.PRIVATE : pool;
  }

  static ByteBuffer borrow(BufferPool pool, int capacity) throws ZstdIOException {
    ByteBuffer buffer = pool.get(capacity);
    if (buffer == null || buffer.capacity() == 0) {
      throw new ZstdIOException(
          Errors.MEMORY_ALLOCATION, "The BufferPool gave no buffer of " + capacity + " bytes");
    }
    if (!buffer.hasArray() || buffer.arrayOffset() != 0) {
      pool.release(buffer);
      throw new IllegalArgumentException("A BufferPool's buffers must start at an array's start");
    }
    return buffer;
  }
}
