package com.github.luben.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The same as {@link ZstdBufferDecompressingStreamNoFinalizer}. */
public class ZstdBufferDecompressingStream extends WrappedBufferReader {
  /** Makes a stream that starts with the rest of this buffer. */
  public ZstdBufferDecompressingStream(ByteBuffer source) {
    super(source, false);
  }

  /** {@return the most content that one block holds} */
  public static int recommendedTargetBufferSize() {
    return StreamBuffers.BLOCK;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public ZstdBufferDecompressingStream setDict(byte[] dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Uses a prepared dictionary. */
  public ZstdBufferDecompressingStream setDict(ZstdDictDecompress dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Sets the largest window to accept, as a power of two. The default is 27. */
  public ZstdBufferDecompressingStream setLongMax(int windowLogMax) throws IOException {
    inner.setLongMax(windowLogMax);
    return this;
  }
}
