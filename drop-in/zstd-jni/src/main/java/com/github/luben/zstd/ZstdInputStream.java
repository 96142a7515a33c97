package com.github.luben.zstd;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The same as {@link ZstdInputStreamNoFinalizer}. Close it, for the collector will not. */
public class ZstdInputStream extends FilterInputStream {
  private final ZstdInputStreamNoFinalizer inner;

  /** Makes a stream. */
  public ZstdInputStream(InputStream inStream) throws IOException {
    this(inStream, NoPool.INSTANCE);
  }

  /** Makes a stream with a buffer from this pool. */
  public ZstdInputStream(InputStream inStream, BufferPool bufferPool) throws IOException {
    super(inStream);
    inner = new ZstdInputStreamNoFinalizer(inStream, bufferPool);
  }

  /** {@return the size of the buffer that a stream asks its pool for} */
  public static long recommendedDInSize() {
    return StreamBuffers.READER_INPUT;
  }

  /** {@return the most content that one block holds} */
  public static long recommendedDOutSize() {
    return StreamBuffers.BLOCK;
  }

  /**
   * Sets whether the source may run dry inside a frame. A read then gives -1, and may be repeated.
   */
  public ZstdInputStream setContinuous(boolean continuous) {
    inner.setContinuous(continuous);
    return this;
  }

  /** {@return whether the source may run dry inside a frame} */
  public boolean getContinuous() {
    return inner.getContinuous();
  }

  /** Uses a copy of these bytes as the dictionary. */
  public ZstdInputStream setDict(byte[] dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Uses a prepared dictionary. */
  public ZstdInputStream setDict(ZstdDictDecompress dict) throws IOException {
    inner.setDict(dict);
    return this;
  }

  /** Sets the largest window to accept, as a power of two. The default is 27. */
  public ZstdInputStream setLongMax(int windowLogMax) throws IOException {
    inner.setLongMax(windowLogMax);
    return this;
  }

  /**
   * Sets whether the prepared dictionaries that follow are all kept, for frames to choose by id.
   */
  public ZstdInputStream setRefMultipleDDicts(boolean useMultiple) throws IOException {
    inner.setRefMultipleDDicts(useMultiple);
    return this;
  }

  /** {@return the source so far, still open} The stream starts afresh on the new one. */
  public synchronized InputStream resetSession(InputStream source) throws IOException {
    InputStream before = inner.resetSession(source);
    in = source;
    return before;
  }

  @Override
  public int read(byte[] dst, int offset, int len) throws IOException {
    return inner.read(dst, offset, len);
  }

  @Override
  public int read() throws IOException {
    return inner.read();
  }

  @Override
  public int available() throws IOException {
    return inner.available();
  }

  @Override
  public long skip(long count) throws IOException {
    return inner.skip(count);
  }

  @Override
  public boolean markSupported() {
    return inner.markSupported();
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
