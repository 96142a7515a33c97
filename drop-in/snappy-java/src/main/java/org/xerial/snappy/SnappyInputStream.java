package org.xerial.snappy;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.pool.BufferPool;
import org.xerial.snappy.pool.DefaultPoolFactory;

/** Reads snappy-java's stream format, also several streams in a row, or else one raw block. */
public class SnappyInputStream extends InputStream {
  /** The longest compressed block to accept, where no other limit is given. */
  public static final int MAX_CHUNK_SIZE = 512 << 20;

  /** For a longer block, memory is taken only as its bytes arrive. */
  private static final int LONGEST_TRUSTED = 1 << 20;

  private static final byte[] NONE = {};

  /** Gives the compressed bytes. */
  protected final InputStream in;

  private final BufferPool pool = DefaultPoolFactory.getDefaultPool();
  private final ByteBuffer header = ByteBuffer.allocate(SnappyCodec.HEADER_SIZE);
  private final int maxChunkSize;
  private byte[] block = NONE;
  private byte[] content = NONE;
  private int position;
  private int limit;
  private boolean ended;
  private boolean closed;

  /** Why every further read fails, or null. Reading on would skip content in silence. */
  private @Nullable Throwable failure;

  /** Makes a stream, and reads the header. */
  public SnappyInputStream(InputStream input) throws IOException {
    this(input, MAX_CHUNK_SIZE);
  }

  /** Makes a stream with a limit on a compressed block's length, and reads the header. */
  @SuppressWarnings("this-escape") // Subclasses of snappy-java's class expect the call.
  public SnappyInputStream(InputStream input, int maxChunkSize) throws IOException {
    this.in = input;
    this.maxChunkSize = maxChunkSize;
    readHeader();
  }

  /** Reads the header or, if there is none, the whole input. */
  protected void readHeader() throws IOException {
    byte[] start = in.readNBytes(SnappyCodec.HEADER_SIZE);
    if (start.length == 0) {
      throw new SnappyIOException(
          SnappyErrorCode.EMPTY_INPUT, "The stream is empty, and so has no header");
    }
    if (start.length < SnappyCodec.HEADER_SIZE || !SnappyCodec.hasMagicHeaderPrefix(start)) {
      readFully(start, start.length);
    }
  }

  /** Restores one raw block that starts with these bytes, and takes all the rest of the input. */
  protected void readFully(byte[] fragment, int fragmentLength) throws IOException {
    ended = true;
    if (fragmentLength > 0) {
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      whole.write(fragment, 0, fragmentLength);
      in.transferTo(whole);
      restore(whole.toByteArray(), whole.size());
    }
  }

  /** {@return whether there was another block, whose content then replaces what was unread} */
  protected boolean hasNextChunk() throws IOException {
    if (closed) {
      throw new IOException("Stream is closed");
    }
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
    position = 0;
    limit = 0;
    if (ended || !readLength()) {
      return false;
    }
    try {
      readBlock(header.getInt(0));
      return true;
    } catch (IOException | SnappyError e) {
      failure = e;
      throw e;
    }
  }

  private void readBlock(int length) throws IOException {
    if (length < 0) {
      throw new SnappyError(
          SnappyErrorCode.INVALID_CHUNK_SIZE, "A block's length is negative: " + length);
    }
    if (length > maxChunkSize) {
      throw new SnappyError(
          SnappyErrorCode.FAILED_TO_UNCOMPRESS,
          "A block's length of " + length + " is above the limit of " + maxChunkSize);
    }
    byte[] bytes;
    int arrived;
    if (length > LONGEST_TRUSTED) {
      bytes = in.readNBytes(length);
      arrived = bytes.length;
    } else {
      block = withRoom(block, length);
      bytes = block;
      arrived = in.readNBytes(block, 0, length);
    }
    if (arrived < length) {
      throw new IOException(
          "failed to read chunk",
          new EOFException("truncated after " + arrived + " of a block's " + length + " bytes"));
    }
    restore(bytes, length);
  }

  /** Passes the headers of appended streams, and returns whether a block's length came. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer is the whole array.
  private boolean readLength() throws IOException {
    byte[] bytes = header.array();
    while (in.readNBytes(bytes, 0, Integer.BYTES) == Integer.BYTES) {
      if (header.getInt(0) != SnappyCodec.MAGIC_HEADER_HEAD) {
        return true;
      }
      int rest = bytes.length - Integer.BYTES;
      if (in.readNBytes(bytes, Integer.BYTES, rest) < rest
          || !SnappyCodec.hasMagicHeaderPrefix(bytes)) {
        IOException damage =
            new SnappyIOException(
                SnappyErrorCode.FAILED_TO_UNCOMPRESS,
                "The header of an appended stream is truncated or damaged");
        failure = damage;
        throw damage;
      }
    }
    return false;
  }

  private void restore(byte[] bytes, int length) throws IOException {
    content = withRoom(content, Snappy.uncompressedLength(bytes, 0, length));
    position = 0;
    limit = Snappy.uncompress(bytes, 0, length, content, 0);
  }

  private byte[] withRoom(byte[] array, int length) {
    if (array.length >= length) {
      return array;
    }
    byte[] larger = pool.allocateArray(length);
    release(array);
    return larger;
  }

  private void release(byte[] array) {
    if (array.length > 0) {
      pool.releaseArray(array);
    }
  }

  private boolean hasContent() throws IOException {
    while (position == limit) {
      if (!hasNextChunk()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read() throws IOException {
    return hasContent() ? content[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] b, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, b.length);
    return fill(b, off, len);
  }

  /** {@return how many bytes, not elements, were read into an array, or -1} */
  public int read(short[] values) throws IOException {
    return read(values, 0, values.length);
  }

  /** {@return how many bytes were read into a range of elements, or -1} */
  public int read(short[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    return rawRead(
        values,
        PrimitiveArrays.byteLength(off, Short.BYTES),
        PrimitiveArrays.byteLength(len, Short.BYTES));
  }

  /** {@return how many bytes, not elements, were read into an array, or -1} */
  public int read(int[] values) throws IOException {
    return read(values, 0, values.length);
  }

  /** {@return how many bytes were read into a range of elements, or -1} */
  public int read(int[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    return rawRead(
        values,
        PrimitiveArrays.byteLength(off, Integer.BYTES),
        PrimitiveArrays.byteLength(len, Integer.BYTES));
  }

  /** {@return how many bytes, not elements, were read into an array, or -1} */
  public int read(long[] values) throws IOException {
    return read(values, 0, values.length);
  }

  /** {@return how many bytes were read into a range of elements, or -1} */
  public int read(long[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    return rawRead(
        values,
        PrimitiveArrays.byteLength(off, Long.BYTES),
        PrimitiveArrays.byteLength(len, Long.BYTES));
  }

  /** {@return how many bytes, not elements, were read into an array, or -1} */
  public int read(float[] values) throws IOException {
    return read(values, 0, values.length);
  }

  /** {@return how many bytes were read into a range of elements, or -1} */
  public int read(float[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    return rawRead(
        values,
        PrimitiveArrays.byteLength(off, Float.BYTES),
        PrimitiveArrays.byteLength(len, Float.BYTES));
  }

  /** {@return how many bytes, not elements, were read into an array, or -1} */
  public int read(double[] values) throws IOException {
    return read(values, 0, values.length);
  }

  /** {@return how many bytes were read into a range of elements, or -1} */
  public int read(double[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    return rawRead(
        values,
        PrimitiveArrays.byteLength(off, Double.BYTES),
        PrimitiveArrays.byteLength(len, Double.BYTES));
  }

  /** {@return how many bytes were read into a range of a primitive array's bytes, or -1} */
  public int rawRead(Object array, int byteOffset, int byteLength) throws IOException {
    PrimitiveArrays.checkRange(array, byteOffset, byteLength);
    return fill(array, byteOffset, byteLength);
  }

  private int fill(Object array, int offset, int length) throws IOException {
    int done = 0;
    while (done < length && hasContent()) {
      int step = Math.min(length - done, limit - position);
      PrimitiveArrays.copy(content, position, step, array, offset + done);
      position += step;
      done += step;
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  /** {@return what is left of the block, after waiting for the next one if that is nothing} */
  @Override
  public int available() throws IOException {
    return position < limit || hasNextChunk() ? limit - position : 0;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    release(block);
    release(content);
    block = NONE;
    content = NONE;
    position = limit;
    if (in != null) {
      in.close();
    }
  }
}
