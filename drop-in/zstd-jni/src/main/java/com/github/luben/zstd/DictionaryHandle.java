package com.github.luben.zstd;

import io.lzfa.zstd.ZstdDictionary;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A parsed dictionary that contexts and streams share. It cannot be closed while one holds it. */
abstract class DictionaryHandle implements Closeable {
  private static final int CLOSED = -1;

  private final AtomicInteger holders = new AtomicInteger();
  private final @Nullable ByteBuffer byReference;

  /** Null if the bytes are too few to be of use. */
  final @Nullable ZstdDictionary dictionary;

  DictionaryHandle(byte[] bytes, ZstdDictContentType type, @Nullable ByteBuffer byReference) {
    Objects.requireNonNull(type, "type");
    this.byReference = byReference;
    try {
      dictionary = DictionaryCalls.parse(bytes, type);
    } catch (ZstdException e) {
      throw new IllegalStateException("The bytes are no valid Zstandard dictionary", e);
    }
  }

  static byte[] bytesOf(byte[] array, int offset, int length) {
    if (offset < 0 || length < 0 || length > array.length - offset) {
      throw new IllegalArgumentException("The dictionary's range lies outside its array");
    }
    return Arrays.copyOfRange(array, offset, offset + length);
  }

  static byte[] bytesOf(ByteBuffer buffer) {
    byte[] bytes = new byte[Buffers.direct(buffer, "dict").remaining()];
    buffer.get(buffer.position(), bytes);
    return bytes;
  }

  final @Nullable ByteBuffer byReference() {
    return byReference;
  }

  final void hold() {
    if (holders.getAndUpdate(count -> count == CLOSED ? CLOSED : count + 1) == CLOSED) {
      throw new IllegalStateException("Closed");
    }
  }

  final void letGo() {
    holders.decrementAndGet();
  }

  @Override
  public void close() {
    if (holders.compareAndExchange(0, CLOSED) > 0) {
      throw new IllegalStateException("Attempt to close while in use");
    }
  }

  /** Does nothing: the collector frees all that this object has. */
  @Override
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  protected void finalize() {}
}
