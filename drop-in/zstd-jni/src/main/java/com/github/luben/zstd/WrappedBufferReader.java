package com.github.luben.zstd;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** What the two buffer streams share that do not extend the public base class. */
abstract class WrappedBufferReader implements Closeable {
  final BaseZstdBufferDecompressingStreamNoFinalizer inner;

  WrappedBufferReader(ByteBuffer source, boolean direct) {
    inner =
        new BaseZstdBufferDecompressingStreamNoFinalizer(source, direct) {
          @Override
          protected ByteBuffer refill(ByteBuffer toRefill) {
            return WrappedBufferReader.this.refill(toRefill);
          }

          @Override
          public int read(ByteBuffer target) throws IOException {
            return step(target);
          }
        };
  }

  /** {@return the next input, once this is used up} Unless overridden, there is none. */
  protected ByteBuffer refill(ByteBuffer toRefill) {
    return toRefill;
  }

  /** {@return false once a frame has ended with no input after it} */
  public synchronized boolean hasRemaining() {
    return inner.hasRemaining();
  }

  /** {@return how many bytes of content one step put into the buffer, which may be none} */
  public synchronized int read(ByteBuffer target) throws IOException {
    return inner.read(target);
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
