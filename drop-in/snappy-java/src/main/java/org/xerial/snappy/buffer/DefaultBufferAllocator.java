package org.xerial.snappy.buffer;

/** Allocates every array anew. */
public class DefaultBufferAllocator implements BufferAllocator {
  /** Gives such an allocator for every size. */
  public static BufferAllocatorFactory factory = size -> new DefaultBufferAllocator();

  /** Makes an allocator. */
  public DefaultBufferAllocator() {}

  @Override
  public byte[] allocate(int size) {
    return new byte[size];
  }

  @Override
  public void release(byte[] buffer) {}
}
