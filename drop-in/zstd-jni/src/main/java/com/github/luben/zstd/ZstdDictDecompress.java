package com.github.luben.zstd;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A dictionary prepared for decompressing. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdDictDecompress extends DictionaryHandle {

  /** Prepares a whole array. */
  public ZstdDictDecompress(byte[] dict) {
    this(dict, ZstdDictContentType.AUTO);
  }

  /** Prepares a whole array, understood in the given way. */
  public ZstdDictDecompress(byte[] dict, ZstdDictContentType type) {
    this(dict, 0, dict.length, type);
  }

  /** Prepares a range of an array. */
  public ZstdDictDecompress(byte[] dict, int offset, int length) {
    this(dict, offset, length, ZstdDictContentType.AUTO);
  }

  /** Prepares a range of an array, understood in the given way. */
  public ZstdDictDecompress(byte[] dict, int offset, int length, ZstdDictContentType type) {
    super(bytesOf(dict, offset, length), type, null);
  }

  /** Prepares the remaining bytes of a direct buffer. */
  public ZstdDictDecompress(ByteBuffer dict) {
    this(dict, false);
  }

  /** Prepares the remaining bytes of a direct buffer, which are copied even if by reference. */
  public ZstdDictDecompress(ByteBuffer dict, boolean byReference) {
    this(dict, byReference, ZstdDictContentType.AUTO);
  }

  /** Prepares the remaining bytes of a direct buffer, understood in the given way. */
  public ZstdDictDecompress(ByteBuffer dict, boolean byReference, ZstdDictContentType type) {
    super(bytesOf(dict), type, byReference ? dict : null);
  }

  /** {@return the buffer that was given by reference, or null} */
  public @Nullable ByteBuffer getByReferenceBuffer() {
    return byReference();
  }
}
