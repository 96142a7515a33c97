package org.xerial.snappy.buffer;

/** Chooses the allocator for a size. */
public interface BufferAllocatorFactory {
  /** {@return an allocator for arrays of this size} */
  BufferAllocator getBufferAllocator(int minSize);
}
