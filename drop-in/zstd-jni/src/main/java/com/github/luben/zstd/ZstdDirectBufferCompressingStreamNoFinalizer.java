package com.github.luben.zstd;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Compresses direct buffers to one frame, in direct buffers that a subclass takes away. */
public class ZstdDirectBufferCompressingStreamNoFinalizer implements Closeable, Flushable {
  private final ContextWriter writer = new ContextWriter();
  private ByteBuffer target;
  private boolean started;
  private boolean closed;

  /** Makes a stream at this level, which starts in this buffer. */
  public ZstdDirectBufferCompressingStreamNoFinalizer(ByteBuffer target, int level)
      throws IOException {
    this.target = Buffers.direct(target, "target");
    writer.settings.level(level);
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
  public synchronized ZstdDirectBufferCompressingStreamNoFinalizer setDict(byte[] dict) {
    settings().dictionary(dict, ZstdDictContentType.AUTO);
    return this;
  }

  /** Uses a prepared dictionary and its level. */
  public synchronized ZstdDirectBufferCompressingStreamNoFinalizer setDict(ZstdDictCompress dict) {
    settings().dictionary(dict);
    return this;
  }

  /** Takes the rest of a direct buffer. */
  public synchronized void compress(ByteBuffer source) throws IOException {
    Buffers.direct(source, "source");
    checkOpen();
    started = true;
    while (source.hasRemaining()) {
      if (!target.hasRemaining()) {
        handOver(true);
      }
      step(source, EndDirective.CONTINUE);
    }
  }

  /** Makes all content so far decodable, and hands over the buffer. */
  @Override
  public synchronized void flush() throws IOException {
    checkOpen();
    drain(EndDirective.FLUSH);
  }

  /** Ends the frame and hands over the buffer. Without a call of compress there is no frame. */
  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      try {
        drain(EndDirective.END);
      } finally {
        writer.release();
      }
    }
  }

  private void drain(EndDirective directive) throws IOException {
    boolean done = !started;
    while (!done) {
      done = step(ContextWriter.NO_CONTENT, directive);
      handOver(!done);
    }
  }

  private boolean step(ByteBuffer source, EndDirective directive) throws IOException {
    try {
      return writer.write(source, target, directive);
    } catch (ZstdException e) {
      throw Errors.forStream(e);
    }
  }

  private void handOver(boolean needsRoom) throws IOException {
    target = Buffers.direct(flushBuffer(target), "target");
    if (needsRoom && !target.hasRemaining()) {
      throw new IOException("There is more to write, and flushBuffer gave a buffer with no room");
    }
  }

  private WriteSettings settings() {
    if (started) {
      throw Errors.lateSetting();
    }
    return writer.settings;
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw Errors.streamClosed();
    }
  }
}
