package org.xerial.snappy.buffer;

/** Lends arrays of one size. */
public interface BufferAllocator {
  /** {@return an array of this size} */
  byte[] allocate(int size);

  /** Takes back an array that {@link #allocate} gave. */
  void release(byte[] buffer);
}
