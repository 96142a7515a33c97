package com.github.luben.zstd;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Decompresses the frames of another stream. One read never passes a frame's end. */
public class ZstdInputStreamNoFinalizer extends FilterInputStream {
  private final ContextReader reader = new ContextReader();
  private final ArrayView room = new ArrayView();
  private final byte[] single = new byte[1];
  private final BufferPool pool;
  private final ByteBuffer borrowed;
  private final ByteBuffer compressed;
  private boolean continuous;

  /** Whether the input so far holds no more content. */
  private boolean starved = true;

  private boolean closed;

  /** Makes a stream. */
  public ZstdInputStreamNoFinalizer(InputStream inStream) throws IOException {
    this(inStream, NoPool.INSTANCE);
  }

  /** Makes a stream with a buffer from this pool. */
  public ZstdInputStreamNoFinalizer(InputStream inStream, BufferPool bufferPool)
      throws IOException {
    super(inStream);
    pool = StreamBuffers.orPrivate(bufferPool);
    borrowed = StreamBuffers.borrow(pool, StreamBuffers.READER_INPUT);
    compressed = borrowed.duplicate().limit(0);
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
  public synchronized ZstdInputStreamNoFinalizer setContinuous(boolean continuous) {
    this.continuous = continuous;
    return this;
  }

  /** {@return whether the source may run dry inside a frame} */
  public synchronized boolean getContinuous() {
    return continuous;
  }

  /** Uses a copy of these bytes as the dictionary. */
  public synchronized ZstdInputStreamNoFinalizer setDict(byte[] dict) throws IOException {
    checkOpen();
    Errors.inStream(
        () ->
            reader
                .betweenFrames()
                .dictionary(Objects.requireNonNull(dict, "dict"), ZstdDictContentType.AUTO));
    return this;
  }

  /** Uses a prepared dictionary. */
  public synchronized ZstdInputStreamNoFinalizer setDict(ZstdDictDecompress dict)
      throws IOException {
    checkOpen();
    Errors.requireDictionary(dict);
    Errors.inStream(() -> reader.betweenFrames().dictionary(dict));
    return this;
  }

  /** Sets the largest window to accept, as a power of two. The default is 27. */
  public synchronized ZstdInputStreamNoFinalizer setLongMax(int windowLogMax) throws IOException {
    checkOpen();
    Errors.inStream(() -> reader.betweenFrames().windowLogMax(windowLogMax));
    return this;
  }

  /**
   * Sets whether the prepared dictionaries that follow are all kept, for frames to choose by id.
   */
  public synchronized ZstdInputStreamNoFinalizer setRefMultipleDDicts(boolean useMultiple)
      throws IOException {
    checkOpen();
    Errors.inStream(() -> reader.betweenFrames().keepsDictionaries(useMultiple));
    return this;
  }

  /** {@return the source so far, still open} The stream starts afresh on the new one. */
  public synchronized InputStream resetSession(InputStream source) throws IOException {
    checkOpen();
    InputStream before = in;
    in = source;
    reader.abandonFrame();
    compressed.limit(0);
    starved = true;
    return before;
  }

  @Override
  public synchronized int read(byte[] dst, int offset, int len) throws IOException {
    Objects.checkFromIndexSize(offset, len, dst.length);
    if (len == 0) {
      return 0;
    }
    checkOpen();
    ByteBuffer out = room.of(dst, offset, len);
    while (out.hasRemaining()) {
      boolean anyContent = out.position() > offset;
      // Content in hand is not kept waiting for a source that might block.
      if (starved && ((anyContent && in.available() <= 0) || !fill())) {
        return anyContent ? out.position() - offset : endOfSource();
      }
      boolean frameEnded = decode(out);
      starved = !compressed.hasRemaining() && (frameEnded || out.hasRemaining());
      if (frameEnded && out.position() > offset) {
        break;
      }
    }
    return out.position() - offset;
  }

  private boolean fill() throws IOException {
    int most = Math.min(compressed.capacity(), StreamBuffers.READER_INPUT);
    int length = 0;
    while (length == 0) {
      length = in.read(compressed.array(), compressed.arrayOffset(), most);
    }
    compressed.position(0).limit(Math.max(length, 0));
    starved = length < 0;
    return !starved;
  }

  private boolean decode(ByteBuffer out) throws IOException {
    try {
      return reader.read(compressed, out);
    } catch (ZstdException e) {
      throw Errors.forStream(e);
    }
  }

  private int endOfSource() throws IOException {
    if (reader.isInsideFrame() && !continuous) {
      throw new ZstdIOException(Errors.CORRUPTION_DETECTED, "Truncated source");
    }
    return -1;
  }

  @Override
  public synchronized int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  /** {@return 1 if input is in hand, and else what the source has available} */
  @Override
  public synchronized int available() throws IOException {
    checkOpen();
    return starved ? in.available() : 1;
  }

  @Override
  public boolean markSupported() {
    return false;
  }

  @Override
  public synchronized long skip(long count) throws IOException {
    checkOpen();
    if (count <= 0) {
      return 0;
    }
    ByteBuffer waste = StreamBuffers.borrow(pool, (int) Math.min(count, StreamBuffers.BLOCK));
    long left = count;
    try {
      while (left > 0) {
        int length =
            read(waste.array(), waste.arrayOffset(), (int) Math.min(left, waste.capacity()));
        if (length < 0) {
          break;
        }
        left -= length;
      }
    } finally {
      pool.release(waste);
    }
    return count - left;
  }

  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      reader.release();
      pool.release(borrowed);
      in.close();
    }
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw Errors.streamClosed();
    }
  }
}
