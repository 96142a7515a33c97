package org.xerial.snappy.pool;

import java.nio.ByteBuffer;

/** Allocates everything anew, and leaves it to the collector. */
public final class QuiescentBufferPool implements BufferPool {
  private static final BufferPool INSTANCE = new QuiescentBufferPool();

  private QuiescentBufferPool() {}

  /** {@return the only instance} */
  public static BufferPool getInstance() {
    return INSTANCE;
  }

  @Override
  public byte[] allocateArray(int size) {
    return new byte[size];
  }

  @Override
  public void releaseArray(byte[] buffer) {}

  @Override
  public ByteBuffer allocateDirect(int size) {
    return ByteBuffer.allocateDirect(size);
  }

  @Override
  public void releaseDirect(ByteBuffer buffer) {}
}
