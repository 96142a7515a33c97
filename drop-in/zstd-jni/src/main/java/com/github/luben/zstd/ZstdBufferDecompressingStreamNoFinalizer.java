package com.github.luben.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Decompresses from heap buffers into heap buffers. */
public class ZstdBufferDecompressingStreamNoFinalizer
    extends BaseZstdBufferDecompressingStreamNoFinalizer {
  /** Makes a stream that starts with the rest of this buffer. */
  public ZstdBufferDecompressingStreamNoFinalizer(ByteBuffer source) {
    super(source, false);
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
