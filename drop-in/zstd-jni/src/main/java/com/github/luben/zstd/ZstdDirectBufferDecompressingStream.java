package com.github.luben.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The same as {@link ZstdDirectBufferDecompressingStreamNoFinalizer}. */
public class ZstdDirectBufferDecompressingStream extends WrappedBufferReader {
  /** Makes a stream that starts with the rest of this buffer. */
  public ZstdDirectBufferDecompressingStream(ByteBuffer source) {
    super(source, true);
  }

  /** {@return the most content that one block holds} */
  public static int recommendedTargetBufferSize() {
    return StreamBuffers.BLOCK;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public ZstdDirectBufferDecompressingStream setDict(byte[] dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Uses a prepared dictionary. */
  public ZstdDirectBufferDecompressingStream setDict(ZstdDictDecompress dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Sets the largest window to accept, as a power of two. The default is 27. */
  public ZstdDirectBufferDecompressingStream setLongMax(int windowLogMax) throws IOException {
    inner.setLongMax(windowLogMax);
    return this;
  }
}
