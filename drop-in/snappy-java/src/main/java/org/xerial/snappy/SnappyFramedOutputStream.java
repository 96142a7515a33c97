package org.xerial.snappy;

import io.lzfa.snappy.SnappyOptions;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;
import org.xerial.snappy.pool.BufferPool;
import org.xerial.snappy.pool.DefaultPoolFactory;

/**
 * Writes Snappy's framing format. The codec has buffers of its own, and stores a block as it is
 * only if that is shorter, so a pool and a ratio are checked and then unused.
 */
public final class SnappyFramedOutputStream extends OutputStream implements WritableByteChannel {
  /** The format's largest block. */
  public static final int MAX_BLOCK_SIZE = 64 << 10;

  /** The block size where none is given. */
  public static final int DEFAULT_BLOCK_SIZE = MAX_BLOCK_SIZE;

  /** The ratio where none is given. */
  public static final double DEFAULT_MIN_COMPRESSION_RATIO = 0.85;

  static final byte[] SIGNATURE = {-1, 6, 0, 0, 's', 'N', 'a', 'P', 'p', 'Y'};

  private final OutputStream framed;
  private boolean closed;

  /** Makes a stream, and writes the signature. */
  public SnappyFramedOutputStream(OutputStream out) throws IOException {
    this(out, DefaultPoolFactory.getDefaultPool());
  }

  /** Makes a stream, and writes the signature. */
  public SnappyFramedOutputStream(OutputStream out, BufferPool bufferPool) throws IOException {
    this(out, DEFAULT_BLOCK_SIZE, DEFAULT_MIN_COMPRESSION_RATIO, bufferPool);
  }

  /** Makes a stream with blocks of this size, and writes the signature. */
  public SnappyFramedOutputStream(OutputStream out, int blockSize, double minCompressionRatio)
      throws IOException {
    this(out, blockSize, minCompressionRatio, DefaultPoolFactory.getDefaultPool());
  }

  /** Makes a stream with blocks of this size, and writes the signature. */
  public SnappyFramedOutputStream(
      OutputStream out, int blockSize, double minCompressionRatio, BufferPool bufferPool)
      throws IOException {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(bufferPool, "bufferPool");
    if (minCompressionRatio <= 0 || minCompressionRatio > 1) {
      throw new IllegalArgumentException(
          "The ratio must be above 0 and at most 1, and is " + minCompressionRatio);
    }
    SnappyOptions options = LevelProperty.options().withBlockSize(blockSize);
    framed = options.newOutputStream(new SignedSink(out));
  }

  /** Makes a stream on a channel, and writes the signature. */
  public SnappyFramedOutputStream(WritableByteChannel out) throws IOException {
    this(Channels.newOutputStream(out));
  }

  /** Makes a stream on a channel, and writes the signature. */
  public SnappyFramedOutputStream(WritableByteChannel out, BufferPool bufferPool)
      throws IOException {
    this(Channels.newOutputStream(out), bufferPool);
  }

  /** Makes a stream on a channel with blocks of this size, and writes the signature. */
  public SnappyFramedOutputStream(
      WritableByteChannel out, int blockSize, double minCompressionRatio) throws IOException {
    this(Channels.newOutputStream(out), blockSize, minCompressionRatio);
  }

  /** Makes a stream on a channel with blocks of this size, and writes the signature. */
  public SnappyFramedOutputStream(
      WritableByteChannel out, int blockSize, double minCompressionRatio, BufferPool bufferPool)
      throws IOException {
    this(Channels.newOutputStream(out), blockSize, minCompressionRatio, bufferPool);
  }

  @Override
  public boolean isOpen() {
    return !closed;
  }

  @Override
  public void write(int b) throws IOException {
    framed.write(b);
  }

  @Override
  public void write(byte[] input, int offset, int length) throws IOException {
    checkOpen();
    framed.write(input, offset, length);
  }

  @Override
  public int write(ByteBuffer src) throws IOException {
    checkChannelOpen();
    int length = src.remaining();
    if (src.hasArray()) {
      framed.write(src.array(), src.arrayOffset() + src.position(), length);
      src.position(src.limit());
    } else {
      Channels.newChannel(framed).write(src);
    }
    return length;
  }

  /** {@return how many bytes the source gave before its end} It stays open. */
  public long transferFrom(InputStream is) throws IOException {
    checkChannelOpen();
    return is.transferTo(framed);
  }

  /** {@return how many bytes the channel gave before its end} It stays open. */
  public long transferFrom(ReadableByteChannel rbc) throws IOException {
    return transferFrom(Channels.newInputStream(rbc));
  }

  @Override
  public final void flush() throws IOException {
    checkOpen();
    framed.flush();
  }

  @Override
  public final void close() throws IOException {
    closed = true;
    framed.close();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream is closed");
    }
  }

  private void checkChannelOpen() throws ClosedChannelException {
    if (closed) {
      throw new ClosedChannelException();
    }
  }

  /**
   * Writes the signature at once, for a reader may wait for it, and drops the codec's later one.
   */
  private static final class SignedSink extends FilterOutputStream {
    private int toDrop = SIGNATURE.length;

    SignedSink(OutputStream out) throws IOException {
      super(out);
      out.write(SIGNATURE.clone());
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int dropped = Math.min(toDrop, length);
      toDrop -= dropped;
      out.write(bytes, offset + dropped, length - dropped);
    }
  }
}
