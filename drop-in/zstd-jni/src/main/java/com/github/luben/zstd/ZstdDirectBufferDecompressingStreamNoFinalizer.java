package com.github.luben.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Decompresses from direct buffers into direct buffers. */
public class ZstdDirectBufferDecompressingStreamNoFinalizer
    extends BaseZstdBufferDecompressingStreamNoFinalizer {
  /** Makes a stream that starts with the rest of this buffer. */
  public ZstdDirectBufferDecompressingStreamNoFinalizer(ByteBuffer source) {
    super(source, true);
  }

  /** {@return the most content that one block holds} */
  public static int recommendedTargetBufferSize() {
    return StreamBuffers.BLOCK;
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    return step(target);
  }
}
