package com.github.luben.zstd;

import java.nio.ByteBuffer;

/** Allocates every buffer anew. */
public class NoPool implements BufferPool {
  /** The only instance. */
  public static final BufferPool INSTANCE = new NoPool();

  NoPool() {}

  @Override
  public ByteBuffer get(int capacity) {
    return ByteBuffer.allocate(capacity);
  }

  @Override
  public void release(ByteBuffer buffer) {}
}
