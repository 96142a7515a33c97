package com.github.luben.zstd;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compresses to another stream. Settings can change only between frames. */
public class ZstdOutputStreamNoFinalizer extends FilterOutputStream {
  private final ContextWriter writer = new ContextWriter();
  private final ArrayView content = new ArrayView();
  private final byte[] single = new byte[1];
  private final BufferPool pool;
  private final ByteBuffer borrowed;
  private final ByteBuffer compressed;
  private boolean closeFrameOnFlush;
  private boolean insideFrame;
  private boolean anyFrame;
  private boolean closed;

  /** Set once output was lost, so that no frame with a hole in it is ever completed. */
  private @Nullable Throwable sinkFailure;

  /** Makes a stream at level 3. */
  public ZstdOutputStreamNoFinalizer(OutputStream outStream) throws IOException {
    this(outStream, NoPool.INSTANCE);
  }

  /** Makes a stream at this level. */
  public ZstdOutputStreamNoFinalizer(OutputStream outStream, int level) throws IOException {
    this(outStream, NoPool.INSTANCE, level);
  }

  /** Makes a stream at level 3, with a buffer from this pool. */
  public ZstdOutputStreamNoFinalizer(OutputStream outStream, BufferPool bufferPool)
      throws IOException {
    this(outStream, bufferPool, WriteSettings.DEFAULT_LEVEL);
  }

  /** Makes a stream at this level, with a buffer from this pool. */
  public ZstdOutputStreamNoFinalizer(OutputStream outStream, BufferPool bufferPool, int level)
      throws IOException {
    super(outStream);
    writer.settings.level(level);
    pool = StreamBuffers.orPrivate(bufferPool);
    borrowed = StreamBuffers.borrow(pool, StreamBuffers.WRITER_OUTPUT);
    compressed = borrowed.duplicate();
  }

  /** {@return the size of the buffer that a stream asks its pool for} */
  public static long recommendedCOutSize() {
    return StreamBuffers.WRITER_OUTPUT;
  }

  /** Sets whether a frame ends with a checksum, which by default it does not. */
  public synchronized ZstdOutputStreamNoFinalizer setChecksum(boolean checksum) throws IOException {
    settings().checksum(checksum);
    return this;
  }

  /** Sets the level, on zstd's scale. One out of range counts as the nearest. */
  public synchronized ZstdOutputStreamNoFinalizer setLevel(int level) throws IOException {
    settings().level(level);
    return this;
  }

  /** Sets a window of 2^10 to 2^27 bytes. Any other value brings back the level's. */
  public synchronized ZstdOutputStreamNoFinalizer setLong(int windowLog) throws IOException {
    settings().longWindow(windowLog);
    return this;
  }

  /** Sets how many threads compress. With fewer than two, the calling thread does. */
  public synchronized ZstdOutputStreamNoFinalizer setWorkers(int workers) throws IOException {
    settings().workers(workers);
    return this;
  }

  /** Sets the window to a power of two, or with 0 to the level's. */
  public synchronized ZstdOutputStreamNoFinalizer setWindowLog(int windowLog) throws IOException {
    WriteSettings settings = settings();
    Errors.inStream(() -> settings.windowLog(windowLog));
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setOverlapLog(int overlapLog) throws IOException {
    settings();
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setJobSize(int jobSize) throws IOException {
    settings();
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setTargetLength(int targetLength)
      throws IOException {
    accept(Hint.TARGET_LENGTH, targetLength);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setMinMatch(int minMatch) throws IOException {
    accept(Hint.MIN_MATCH, minMatch);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setSearchLog(int searchLog) throws IOException {
    accept(Hint.SEARCH_LOG, searchLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setChainLog(int chainLog) throws IOException {
    accept(Hint.CHAIN_LOG, chainLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setHashLog(int hashLog) throws IOException {
    accept(Hint.HASH_LOG, hashLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public synchronized ZstdOutputStreamNoFinalizer setStrategy(int strategy) throws IOException {
    accept(Hint.STRATEGY, strategy);
    return this;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public synchronized ZstdOutputStreamNoFinalizer setDict(byte[] dict) throws IOException {
    settings().dictionary(Objects.requireNonNull(dict, "dict"), ZstdDictContentType.AUTO);
    return this;
  }

  /** Uses a prepared dictionary and its level. */
  public synchronized ZstdOutputStreamNoFinalizer setDict(ZstdDictCompress dict)
      throws IOException {
    WriteSettings settings = settings();
    Errors.requireDictionary(dict);
    settings.dictionary(dict);
    return this;
  }

  /** Sets whether {@link #flush} ends the frame, so that the next write starts another. */
  public synchronized ZstdOutputStreamNoFinalizer setCloseFrameOnFlush(boolean closeOnFlush) {
    checkBetweenFrames();
    closeFrameOnFlush = closeOnFlush;
    return this;
  }

  @Override
  public synchronized void write(byte[] src, int offset, int len) throws IOException {
    Objects.checkFromIndexSize(offset, len, src.length);
    checkOpen();
    insideFrame = true;
    anyFrame = true;
    ByteBuffer rest = content.of(src, offset, len);
    while (rest.hasRemaining()) {
      step(rest, EndDirective.CONTINUE);
    }
  }

  @Override
  public synchronized void write(int b) throws IOException {
    single[0] = (byte) b;
    write(single, 0, 1);
  }

  /** Makes all content so far decodable. Between frames it does nothing. */
  @Override
  public synchronized void flush() throws IOException {
    checkOpen();
    if (insideFrame) {
      drain(closeFrameOnFlush ? EndDirective.END : EndDirective.FLUSH);
      insideFrame = !closeFrameOnFlush;
      out.flush();
    }
  }

  /** Ends the frame, and closes the other stream if that succeeds. */
  @Override
  public synchronized void close() throws IOException {
    if (end()) {
      out.close();
    }
  }

  /** Ends the frame and this stream, and leaves the other stream open. */
  public synchronized void closeWithoutClosingParentStream() throws IOException {
    end();
  }

  /** Returns whether the stream was still open. */
  private boolean end() throws IOException {
    if (closed) {
      return false;
    }
    closed = true;
    try {
      insideFrame |= !anyFrame;
      if (insideFrame) {
        drain(EndDirective.END);
      }
    } finally {
      writer.release();
      pool.release(borrowed);
    }
    return true;
  }

  private void drain(EndDirective directive) throws IOException {
    boolean done = false;
    while (!done) {
      done = step(ContextWriter.NO_CONTENT, directive);
    }
  }

  private boolean step(ByteBuffer src, EndDirective directive) throws IOException {
    if (sinkFailure != null) {
      throw new IOException(sinkFailure.getMessage(), sinkFailure);
    }
    boolean done;
    try {
      done = writer.write(src, compressed.clear(), directive);
    } catch (ZstdException e) {
      throw Errors.forStream(e);
    }
    if (compressed.position() > 0) {
      try {
        out.write(compressed.array(), compressed.arrayOffset(), compressed.position());
      } catch (IOException | RuntimeException | Error e) {
        sinkFailure = e;
        throw e;
      }
    }
    return done;
  }

  private void accept(Hint hint, int value) throws IOException {
    settings();
    Errors.inStream(() -> hint.check(value));
  }

  private WriteSettings settings() throws IOException {
    checkOpen();
    checkBetweenFrames();
    return writer.settings;
  }

  private void checkBetweenFrames() {
    if (insideFrame) {
      throw Errors.lateSetting();
    }
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw Errors.streamClosed();
    }
  }
}
