package org.xerial.snappy.buffer;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Keeps released arrays, until the heap runs short. */
public class CachedBufferAllocator implements BufferAllocator {
  private static final Map<Integer, SoftReference<CachedBufferAllocator>> BY_SIZE = new HashMap<>();
  private static volatile BufferAllocatorFactory factory = CachedBufferAllocator::getAllocator;

  private final Deque<byte[]> idle = new ArrayDeque<>();

  /** Makes an allocator for arrays of one size. */
  public CachedBufferAllocator(int bufferSize) {}

  /** Replaces the factory that streams use where none is given. */
  public static void setBufferAllocatorFactory(BufferAllocatorFactory factory) {
    CachedBufferAllocator.factory = factory;
  }

  /** {@return the factory that streams use where none is given} */
  public static BufferAllocatorFactory getBufferAllocatorFactory() {
    return factory;
  }

  /** {@return the shared allocator for this size} */
  public static synchronized CachedBufferAllocator getAllocator(int bufferSize) {
    SoftReference<CachedBufferAllocator> kept = BY_SIZE.get(bufferSize);
    CachedBufferAllocator allocator = kept == null ? null : kept.get();
    if (allocator == null) {
      allocator = new CachedBufferAllocator(bufferSize);
      BY_SIZE.put(bufferSize, new SoftReference<>(allocator));
    }
    return allocator;
  }

  @Override
  public byte[] allocate(int size) {
    byte[] spare;
    synchronized (idle) {
      spare = idle.poll();
    }
    return spare == null || spare.length < size ? new byte[size] : spare;
  }

  @Override
  public void release(byte[] buffer) {
    synchronized (idle) {
      idle.push(buffer);
    }
  }
}
