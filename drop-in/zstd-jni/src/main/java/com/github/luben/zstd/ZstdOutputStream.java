package com.github.luben.zstd;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The same as {@link ZstdOutputStreamNoFinalizer}. Close it, for the collector will not. */
public class ZstdOutputStream extends FilterOutputStream {
  private final ZstdOutputStreamNoFinalizer inner;

  /** Makes a stream at level 3. */
  public ZstdOutputStream(OutputStream outStream) throws IOException {
    this(outStream, NoPool.INSTANCE);
  }

  /** Makes a stream at this level. */
  public ZstdOutputStream(OutputStream outStream, int level) throws IOException {
    this(outStream, NoPool.INSTANCE, level);
  }

  /** Makes a stream at this level, whose flushes may end frames. */
  public ZstdOutputStream(OutputStream outStream, int level, boolean closeFrameOnFlush)
      throws IOException {
    this(outStream, level, closeFrameOnFlush, false);
  }

  /** Makes a stream at this level, whose flushes may end frames, which may have checksums. */
  public ZstdOutputStream(
      OutputStream outStream, int level, boolean closeFrameOnFlush, boolean useChecksums)
      throws IOException {
    this(outStream, level);
    inner.setCloseFrameOnFlush(closeFrameOnFlush).setChecksum(useChecksums);
  }

  /** Makes a stream at level 3, with a buffer from this pool. */
  public ZstdOutputStream(OutputStream outStream, BufferPool bufferPool) throws IOException {
    this(outStream, bufferPool, WriteSettings.DEFAULT_LEVEL);
  }

  /** Makes a stream at this level, with a buffer from this pool. */
  public ZstdOutputStream(OutputStream outStream, BufferPool bufferPool, int level)
      throws IOException {
    super(outStream);
    inner = new ZstdOutputStreamNoFinalizer(outStream, bufferPool, level);
  }

  /** {@return the size of the buffer that a stream asks its pool for} */
  public static long recommendedCOutSize() {
    return StreamBuffers.WRITER_OUTPUT;
  }

  /** Sets whether a frame ends with a checksum, which by default it does not. */
  public ZstdOutputStream setChecksum(boolean checksum) throws IOException {
    inner.setChecksum(checksum);
    return this;
  }

  /** Sets the level, on zstd's scale. One out of range counts as the nearest. */
  public ZstdOutputStream setLevel(int level) throws IOException {
    inner.setLevel(level);
    return this;
  }

  /** Sets a window of 2^10 to 2^27 bytes. Any other value brings back the level's. */
  public ZstdOutputStream setLong(int windowLog) throws IOException {
    inner.setLong(windowLog);
    return this;
  }

  /** Sets how many threads compress. With fewer than two, the calling thread does. */
  public ZstdOutputStream setWorkers(int workers) throws IOException {
    inner.setWorkers(workers);
    return this;
  }

  /** Sets the window to a power of two, or with 0 to the level's. */
  public ZstdOutputStream setWindowLog(int windowLog) throws IOException {
    inner.setWindowLog(windowLog);
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdOutputStream setOverlapLog(int overlapLog) throws IOException {
    inner.setOverlapLog(overlapLog);
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdOutputStream setJobSize(int jobSize) throws IOException {
    inner.setJobSize(jobSize);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setTargetLength(int targetLength) throws IOException {
    inner.setTargetLength(targetLength);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setMinMatch(int minMatch) throws IOException {
    inner.setMinMatch(minMatch);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setSearchLog(int searchLog) throws IOException {
    inner.setSearchLog(searchLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setChainLog(int chainLog) throws IOException {
    inner.setChainLog(chainLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setHashLog(int hashLog) throws IOException {
    inner.setHashLog(hashLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdOutputStream setStrategy(int strategy) throws IOException {
    inner.setStrategy(strategy);
    return this;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public ZstdOutputStream setDict(byte[] dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Uses a prepared dictionary and its level. */
  public ZstdOutputStream setDict(ZstdDictCompress dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Sets whether {@link #flush} ends the frame, so that the next write starts another. */
  public ZstdOutputStream setCloseFrameOnFlush(boolean closeOnFlush) {
    inner.setCloseFrameOnFlush(closeOnFlush);
    return this;
  }

  @Override
  public void write(byte[] src, int offset, int len) throws IOException {
    inner.write(src, offset, len);
  }

  @Override
  public void write(int b) throws IOException {
    inner.write(b);
  }

  @Override
  public void flush() throws IOException {
    inner.flush();
  }

  @Override
  public void close() throws IOException {
    inner.close();
  }

  /** Does nothing, since no native memory waits to be freed. */
  public void setFinalize(boolean finalize) {}

  /** Does nothing, so that the collector can take the stream at once. */
  @Override
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  protected void finalize() throws Throwable {}
}
