package com.github.luben.zstd;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The same as {@link ZstdDirectBufferCompressingStreamNoFinalizer}. Close it, for the collector
 * will not.
 */
public class ZstdDirectBufferCompressingStream implements Closeable, Flushable {
  private final ZstdDirectBufferCompressingStreamNoFinalizer inner;

  /** Makes a stream at this level, which starts in this buffer. */
  public ZstdDirectBufferCompressingStream(ByteBuffer target, int level) throws IOException {
    inner =
        new ZstdDirectBufferCompressingStreamNoFinalizer(target, level) {
          @Override
          protected ByteBuffer flushBuffer(ByteBuffer toFlush) throws IOException {
            return ZstdDirectBufferCompressingStream.this.flushBuffer(toFlush);
          }
        };
  }

  /**
   * {@return the buffer to go on in, once this one's bytes are taken} By default it is the same.
   */
  protected ByteBuffer flushBuffer(ByteBuffer toFlush) throws IOException {
    return toFlush;
  }

  /** {@return the room that is enough for any one block} */
  public static int recommendedOutputBufferSize() {
    return StreamBuffers.WRITER_OUTPUT;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public synchronized ZstdDirectBufferCompressingStream setDict(byte[] dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Uses a prepared dictionary and its level. */
  public synchronized ZstdDirectBufferCompressingStream setDict(ZstdDictCompress dict)
      throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Takes the rest of a direct buffer. */
  public synchronized void compress(ByteBuffer source) throws IOException {
    inner.compress(source);
  }

  @Override
  public synchronized void flush() throws IOException {
    inner.flush();
  }

  @Override
  public synchronized void close() throws IOException {
    inner.close();
  }

  /** Does nothing, since no native memory waits to be freed. */
  public void setFinalize(boolean finalize) {}

  /** Does nothing, so that the collector can take the stream at once. */
  @Override
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  protected void finalize() throws Throwable {}
}
