package com.github.luben.zstd;

import java.nio.ByteBuffer;

/** Checks of the buffers that callers pass. */
final class Buffers {
  private Buffers() {}

  static ByteBuffer direct(ByteBuffer buffer, String name) {
    return ofKind(buffer, true, name);
  }

  static ByteBuffer ofKind(ByteBuffer buffer, boolean direct, String name) {
    if (buffer.isDirect() != direct) {
      throw new IllegalArgumentException(
          name + " must be a " + (direct ? "direct" : "non-direct") + " buffer");
    }
    return buffer;
  }

  static ByteBuffer writable(ByteBuffer buffer, String name) {
    if (buffer.isReadOnly()) {
      throw new IllegalArgumentException(name + " must be writable");
    }
    return buffer;
  }

  static ByteBuffer directOrArray(ByteBuffer buffer, String name) {
    if (!buffer.isDirect() && !buffer.hasArray()) {
      throw new IllegalArgumentException(name + " must be a direct or array-backed buffer");
    }
    return buffer;
  }

  /** The calls for direct streams report a heap buffer as one of the wrong size. */
  static void checkDirectPair(ByteBuffer dst, ByteBuffer src) {
    if (!dst.isDirect()) {
      throw Errors.negated(
          new ZstdException(Errors.DST_SIZE_TOO_SMALL, "dst must be a direct buffer"));
    }
    if (!src.isDirect()) {
      throw Errors.negated(new ZstdException(Errors.SRC_SIZE_WRONG, "src must be a direct buffer"));
    }
  }
}
