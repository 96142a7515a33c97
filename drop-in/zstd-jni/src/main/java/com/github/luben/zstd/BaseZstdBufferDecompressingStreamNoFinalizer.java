package com.github.luben.zstd;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Decompresses frames from a buffer that a subclass may refill. */
public abstract class BaseZstdBufferDecompressingStreamNoFinalizer implements Closeable {
  /** Always 0, as there is no native state to point to. */
  protected long stream;

  /** The input in hand. */
  protected ByteBuffer source;

  /** Whether {@link #close} was called. */
  protected boolean closed;

  private final ContextReader reader = new ContextReader();
  private final boolean direct;
  private boolean exhausted;

  BaseZstdBufferDecompressingStreamNoFinalizer(ByteBuffer source, boolean direct) {
    this.source = Buffers.ofKind(source, direct, "source");
    this.direct = direct;
  }

  /** {@return the next input, once this is used up} Unless overridden, there is none. */
  protected ByteBuffer refill(ByteBuffer toRefill) {
    return toRefill;
  }

  /** {@return false once a frame has ended with no input after it} */
  public boolean hasRemaining() {
    return !closed && !exhausted;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public synchronized BaseZstdBufferDecompressingStreamNoFinalizer setDict(byte[] dict)
      throws IOException {
    checkOpen();
    Errors.inStream(
        () ->
            reader
                .betweenFrames()
                .dictionary(Objects.requireNonNull(dict, "dict"), ZstdDictContentType.AUTO));
    return this;
  }

  /** Uses a prepared dictionary. */
  public synchronized BaseZstdBufferDecompressingStreamNoFinalizer setDict(ZstdDictDecompress dict)
      throws IOException {
    checkOpen();
    Errors.requireDictionary(dict);
    Errors.inStream(() -> reader.betweenFrames().dictionary(dict));
    return this;
  }

  /** Sets the largest window to accept, as a power of two. The default is 27. */
  public synchronized BaseZstdBufferDecompressingStreamNoFinalizer setLongMax(int windowLogMax)
      throws IOException {
    checkOpen();
    Errors.inStream(() -> reader.betweenFrames().windowLogMax(windowLogMax));
    return this;
  }

  /** {@return how many bytes of content one step put into the buffer, which may be none} */
  public abstract int read(ByteBuffer target) throws IOException;

  final synchronized int step(ByteBuffer target) throws IOException {
    Buffers.writable(Buffers.ofKind(target, direct, "target"), "target");
    checkOpen();
    if (exhausted) {
      return 0;
    }
    int start = target.position();
    boolean frameEnded;
    try {
      frameEnded = reader.read(Buffers.directOrArray(source, "source"), target);
    } catch (ZstdException e) {
      throw Errors.forStream(e);
    }
    if (!source.hasRemaining()) {
      source = Buffers.ofKind(refill(source), direct, "source");
    }
    exhausted = frameEnded && !source.hasRemaining();
    return target.position() - start;
  }

  @Override
  public synchronized void close() {
    closed = true;
    reader.release();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw Errors.streamClosed();
    }
  }
}
