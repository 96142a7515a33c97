package org.xerial.snappy;

import static org.xerial.snappy.SnappyFramedOutputStream.SIGNATURE;

import io.lzfa.LzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.snappy.SnappyReadOptions;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.pool.BufferPool;
import org.xerial.snappy.pool.DefaultPoolFactory;

/** Reads Snappy's framing format. The codec has buffers of its own, so a pool is unused. */
public final class SnappyFramedInputStream extends InputStream implements ReadableByteChannel {

  static {
    SnappyLoader.load();
  }

  private final InputStream framed;
  private final byte[] single = new byte[1];
  private boolean closed;

  enum FrameAction {
    RAW,
    SKIP,
    UNCOMPRESS
  }

  /** Has no use, and is here so that all of snappy-java's public names link. */
  public static final class FrameMetaData {
    /** Makes the object. */
    @SuppressWarnings("exports") // The signature is snappy-java's.
    public FrameMetaData(FrameAction frameAction, int length) {}
  }

  /** Has no use, and is here so that all of snappy-java's public names link. */
  public static final class FrameData {
    /** Makes the object. */
    public FrameData(int checkSum, int offset) {}
  }

  /** Makes a stream that verifies checksums, and reads the signature. */
  public SnappyFramedInputStream(InputStream in) throws IOException {
    this(in, true);
  }

  /** Makes a stream that verifies checksums, and reads the signature. */
  public SnappyFramedInputStream(InputStream in, BufferPool bufferPool) throws IOException {
    this(in, true, bufferPool);
  }

  /** Makes a stream, and reads the signature. */
  public SnappyFramedInputStream(InputStream in, boolean verifyChecksums) throws IOException {
    this(in, verifyChecksums, DefaultPoolFactory.getDefaultPool());
  }

  /** Makes a stream, and reads the signature. */
  public SnappyFramedInputStream(InputStream in, boolean verifyChecksums, BufferPool bufferPool)
      throws IOException {
    Objects.requireNonNull(bufferPool, "bufferPool");
    byte[] start = in.readNBytes(SIGNATURE.length);
    if (start.length < SIGNATURE.length) {
      throw new EOFException("The stream is truncated within its signature");
    }
    if (!Arrays.equals(start, SIGNATURE)) {
      throw new IOException("The stream lacks the signature of Snappy's framing format");
    }
    PushbackInputStream whole = new PushbackInputStream(in, start.length);
    whole.unread(start);
    framed =
        new io.lzfa.snappy.SnappyInputStream(
            whole, SnappyReadOptions.defaults().withChecksumsVerified(verifyChecksums));
  }

  /** Makes a stream on a channel that verifies checksums, and reads the signature. */
  public SnappyFramedInputStream(ReadableByteChannel in) throws IOException {
    this(Channels.newInputStream(in));
  }

  /** Makes a stream on a channel that verifies checksums, and reads the signature. */
  public SnappyFramedInputStream(ReadableByteChannel in, BufferPool bufferPool) throws IOException {
    this(Channels.newInputStream(in), bufferPool);
  }

  /** Makes a stream on a channel, and reads the signature. */
  public SnappyFramedInputStream(ReadableByteChannel in, boolean verifyChecksums)
      throws IOException {
    this(Channels.newInputStream(in), verifyChecksums);
  }

  /** Makes a stream on a channel, and reads the signature. */
  public SnappyFramedInputStream(
      ReadableByteChannel in, boolean verifyChecksums, BufferPool bufferPool) throws IOException {
    this(Channels.newInputStream(in), verifyChecksums, bufferPool);
  }

  @Override
  public boolean isOpen() {
    return !closed;
  }

  @Override
  public int read() throws IOException {
    return closed || read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  @Override
  public int read(byte[] output, int offset, int length) throws IOException {
    PrimitiveArrays.checkRange(present(output, "output"), offset, length);
    checkOpen();
    try {
      return framed.read(output, offset, length);
    } catch (LzfaException e) {
      throw translated(e);
    }
  }

  @Override
  public int read(ByteBuffer dst) throws IOException {
    if (present(dst, "dst").hasArray()) {
      int length = read(dst.array(), dst.arrayOffset() + dst.position(), dst.remaining());
      dst.position(dst.position() + Math.max(length, 0));
      return length;
    }
    if (dst.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    byte[] bytes = new byte[Math.min(dst.remaining(), SnappyFramedOutputStream.MAX_BLOCK_SIZE)];
    int length = read(bytes, 0, bytes.length);
    dst.put(bytes, 0, Math.max(length, 0));
    return length;
  }

  @Override
  public int available() throws IOException {
    return closed ? 0 : framed.available();
  }

  @Override
  public long transferTo(OutputStream os) throws IOException {
    present(os, "os");
    checkOpen();
    try {
      return framed.transferTo(os);
    } catch (LzfaException e) {
      throw translated(e);
    }
  }

  /** {@return the length of the rest of the content, which goes to the channel} It stays open. */
  public long transferTo(WritableByteChannel wbc) throws IOException {
    return transferTo(Channels.newOutputStream(present(wbc, "wbc")));
  }

  @Override
  public void close() throws IOException {
    closed = true;
    framed.close();
  }

  private void checkOpen() throws ClosedChannelException {
    if (closed) {
      throw new ClosedChannelException();
    }
  }

  private static <T> T present(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException(name + " is null");
    }
    return argument;
  }

  private static IOException translated(LzfaException e) {
    IOException plain =
        e instanceof TruncatedException
            ? new EOFException(e.getMessage())
            : new IOException(e.getMessage());
    plain.initCause(e);
    return plain;
  }
}
