package com.github.luben.zstd;

import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import java.nio.ByteBuffer;

/** Tells whether a decoder has content waiting, by taking one byte of it early. */
final class LookAhead {
  private final ByteBuffer early = ByteBuffer.allocate(1).limit(0);
  private boolean endsFrame;

  /** The input must be used up. */
  boolean findsContent(PushDecoder decoder, ByteBuffer src) throws LzfaException {
    if (!early.hasRemaining() && !endsFrame) {
      try {
        endsFrame = decoder.decode(src, early.clear());
      } finally {
        early.flip();
      }
    }
    return early.hasRemaining() || endsFrame;
  }

  /** Does what the decoder would have done, had nothing been taken early. */
  boolean decode(PushDecoder decoder, ByteBuffer src, ByteBuffer dst) throws LzfaException {
    if (early.hasRemaining()) {
      if (!dst.hasRemaining()) {
        return false;
      }
      dst.put(early.get());
    }
    boolean ended = endsFrame || decoder.decode(src, dst);
    endsFrame = false;
    return ended;
  }

  void clear() {
    early.limit(0);
    endsFrame = false;
  }
}
