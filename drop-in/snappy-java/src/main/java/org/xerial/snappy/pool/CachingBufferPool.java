package org.xerial.snappy.pool;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps what is released, by rounded size, until the heap runs short. */
public final class CachingBufferPool implements BufferPool {
  private static final BufferPool INSTANCE = new CachingBufferPool();
  private static final int SMALLEST = 4 << 10;
  private static final int FINEST_STEP = 2 << 10;

  private final Shelves<byte[]> arrays = new Shelves<>();
  private final Shelves<ByteBuffer> buffers = new Shelves<>();

  private CachingBufferPool() {}

  /** {@return the only instance} */
  public static BufferPool getInstance() {
    return INSTANCE;
  }

  @Override
  public byte[] allocateArray(int size) {
    return arrays.take(rounded(size), byte[]::new);
  }

  @Override
  public void releaseArray(byte[] buffer) {
    arrays.put(present(buffer).length, buffer);
  }

  @Override
  public ByteBuffer allocateDirect(int size) {
    return buffers.take(rounded(size), ByteBuffer::allocateDirect);
  }

  @Override
  public void releaseDirect(ByteBuffer buffer) {
    if (present(buffer).isDirect()) {
      buffers.put(buffer.capacity(), buffer.clear());
    }
  }

  @Override
  public String toString() {
    return "CachingBufferPool";
  }

  /** Four sizes to each doubling keep both the shelves and the waste few. */
  private static int rounded(int size) {
    if (size <= 0) {
      throw new IllegalArgumentException("A buffer's size must be positive, and is " + size);
    }
    long step = Math.max(FINEST_STEP, Integer.highestOneBit(size) / 4);
    long rounded = Math.max(SMALLEST, (size + step - 1) / step * step);
    return rounded > Integer.MAX_VALUE ? size : (int) rounded;
  }

  private static <T> T present(@Nullable T buffer) {
    if (buffer == null) {
      throw new IllegalArgumentException("buffer is null");
    }
    return buffer;
  }

  private static final class Shelves<T> {
    private final Map<Integer, Deque<SoftReference<T>>> bySize = new ConcurrentHashMap<>();

    T take(int size, IntFunction<T> maker) {
      Deque<SoftReference<T>> shelf =
          bySize.computeIfAbsent(size, key -> new ConcurrentLinkedDeque<>());
      for (SoftReference<T> kept = shelf.poll(); kept != null; kept = shelf.poll()) {
        T spare = kept.get();
        if (spare != null) {
          return spare;
        }
      }
      return maker.apply(size);
    }

    /** A size that was never handed out has no shelf, and is dropped. */
    void put(int size, T spare) {
      Deque<SoftReference<T>> shelf = bySize.get(size);
      if (shelf != null) {
        shelf.push(new SoftReference<>(spare));
      }
    }
  }
}
