package com.github.luben.zstd;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Keeps some released buffers of the size that streams need, until the heap runs short. */
public class RecyclingBufferPool implements BufferPool {
  /** The only instance for callers. */
  public static final BufferPool INSTANCE = new RecyclingBufferPool();

  /** Serves the streams that were given no pool. No caller can put a buffer into it. */
  static final BufferPool PRIVATE = new RecyclingBufferPool();

  private static final int CAPACITY = StreamBuffers.WRITER_OUTPUT;
  private static final int MOST_IDLE = 256;

  private final Deque<SoftReference<ByteBuffer>> idle = new ArrayDeque<>();

  RecyclingBufferPool() {}

  @Override
  public ByteBuffer get(int capacity) {
    if (capacity > CAPACITY) {
      throw new RuntimeException(
          "This pool has buffers of " + CAPACITY + " bytes, and " + capacity + " were asked for");
    }
    ByteBuffer spare = takeIdle();
    return spare == null ? ByteBuffer.allocate(CAPACITY) : spare;
  }

  private synchronized @Nullable ByteBuffer takeIdle() {
    ByteBuffer spare = null;
    while (spare == null && !idle.isEmpty()) {
      spare = idle.pop().get();
    }
    return spare;
  }

  @Override
  public synchronized void release(ByteBuffer buffer) {
    if (buffer.capacity() >= CAPACITY && idle.size() < MOST_IDLE) {
      idle.push(new SoftReference<>(buffer.clear()));
    }
  }
}
