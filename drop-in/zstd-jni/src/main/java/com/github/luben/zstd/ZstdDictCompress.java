package com.github.luben.zstd;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A dictionary prepared for compressing at one level, which then overrides a context's. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdDictCompress extends DictionaryHandle {
  final int level;

  /** Prepares a whole array. */
  public ZstdDictCompress(byte[] dict, int level) {
    this(dict, level, ZstdDictContentType.AUTO);
  }

  /** Prepares a whole array, understood in the given way. */
  public ZstdDictCompress(byte[] dict, int level, ZstdDictContentType type) {
    this(dict, 0, dict.length, level, type);
  }

  /** Prepares a range of an array. */
  public ZstdDictCompress(byte[] dict, int offset, int length, int level) {
    this(dict, offset, length, level, ZstdDictContentType.AUTO);
  }

  /** Prepares a range of an array, understood in the given way. */
  public ZstdDictCompress(
      byte[] dict, int offset, int length, int level, ZstdDictContentType type) {
    super(bytesOf(dict, offset, length), type, null);
    this.level = level;
  }

  /** Prepares the remaining bytes of a direct buffer. */
  public ZstdDictCompress(ByteBuffer dict, int level) {
    this(dict, level, false);
  }

  /** Prepares the remaining bytes of a direct buffer, which are copied even if by reference. */
  public ZstdDictCompress(ByteBuffer dict, int level, boolean byReference) {
    this(dict, level, byReference, ZstdDictContentType.AUTO);
  }

  /** Prepares the remaining bytes of a direct buffer, understood in the given way. */
  public ZstdDictCompress(
      ByteBuffer dict, int level, boolean byReference, ZstdDictContentType type) {
    super(bytesOf(dict), type, byReference ? dict : null);
    this.level = level;
  }

  /** {@return the buffer that was given by reference, or null} */
  public @Nullable ByteBuffer getByReferenceBuffer() {
    return byReference();
  }
}
