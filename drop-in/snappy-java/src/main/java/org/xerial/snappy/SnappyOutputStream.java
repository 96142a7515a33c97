package org.xerial.snappy;

import io.lzfa.Compressor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.xerial.snappy.buffer.BufferAllocator;
import org.xerial.snappy.buffer.BufferAllocatorFactory;
import org.xerial.snappy.buffer.CachedBufferAllocator;

/** Writes snappy-java's stream format: a header, and then blocks that each follow their length. */
public class SnappyOutputStream extends OutputStream {
  /** The largest block. */
  public static final int MAX_BLOCK_SIZE = 512 << 20;

  /** A smaller block size counts as this one. */
  public static final int MIN_BLOCK_SIZE = 1 << 10;

  /** The block size where none is given. */
  public static final int DEFAULT_BLOCK_SIZE = 32 << 10;

  private static final byte[] RELEASED = {};

  /** Takes the compressed bytes. */
  protected final OutputStream out;

  /** Gathers a block's content. */
  protected byte[] inputBuffer;

  /** Gathers compressed bytes. */
  protected byte[] outputBuffer;

  private final BufferAllocator inputAllocator;
  private final BufferAllocator outputAllocator;
  private final Compressor compressor;
  private final int blockSize;
  private int gathered;
  private int written;
  private boolean started;
  private boolean closed;

  /** Makes a stream with blocks of 32 KiB. */
  public SnappyOutputStream(OutputStream out) {
    this(out, DEFAULT_BLOCK_SIZE);
  }

  /** Makes a stream with blocks of this size. */
  public SnappyOutputStream(OutputStream out, int blockSize) {
    this(out, blockSize, CachedBufferAllocator.getBufferAllocatorFactory());
  }

  /** Makes a stream with blocks of this size, and arrays from this factory. */
  public SnappyOutputStream(OutputStream out, int blockSize, BufferAllocatorFactory factory) {
    if (blockSize < 0 || blockSize > MAX_BLOCK_SIZE) {
      throw new IllegalArgumentException(
          "The block size " + blockSize + " is not from 0 to " + MAX_BLOCK_SIZE);
    }
    this.out = out;
    this.blockSize = Math.max(MIN_BLOCK_SIZE, blockSize);
    compressor = io.lzfa.snappy.Snappy.compressor(LevelProperty.options());
    int outputSize =
        SnappyCodec.HEADER_SIZE + Integer.BYTES + Snappy.maxCompressedLength(this.blockSize);
    inputAllocator = factory.getBufferAllocator(this.blockSize);
    outputAllocator = factory.getBufferAllocator(outputSize);
    inputBuffer = inputAllocator.allocate(this.blockSize);
    outputBuffer = outputAllocator.allocate(outputSize);
  }

  @Override
  public void write(int b) throws IOException {
    checkOpen();
    if (gathered == blockSize) {
      compressInput();
    }
    inputBuffer[gathered++] = (byte) b;
  }

  @Override
  public void write(byte[] b, int off, int len) throws IOException {
    checkOpen();
    Objects.checkFromIndexSize(off, len, b.length);
    gather(b, off, len);
  }

  /** Writes the bytes of an array's elements. */
  public void write(short[] values) throws IOException {
    write(values, 0, values.length);
  }

  /** Writes the bytes of a range of elements. */
  public void write(short[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    rawWrite(
        values,
        PrimitiveArrays.byteLength(off, Short.BYTES),
        PrimitiveArrays.byteLength(len, Short.BYTES));
  }

  /** Writes the bytes of an array's elements. */
  public void write(int[] values) throws IOException {
    write(values, 0, values.length);
  }

  /** Writes the bytes of a range of elements. */
  public void write(int[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    rawWrite(
        values,
        PrimitiveArrays.byteLength(off, Integer.BYTES),
        PrimitiveArrays.byteLength(len, Integer.BYTES));
  }

  /** Writes the bytes of an array's elements. */
  public void write(long[] values) throws IOException {
    write(values, 0, values.length);
  }

  /** Writes the bytes of a range of elements. */
  public void write(long[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    rawWrite(
        values,
        PrimitiveArrays.byteLength(off, Long.BYTES),
        PrimitiveArrays.byteLength(len, Long.BYTES));
  }

  /** Writes the bytes of an array's elements. */
  public void write(float[] values) throws IOException {
    write(values, 0, values.length);
  }

  /** Writes the bytes of a range of elements. */
  public void write(float[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    rawWrite(
        values,
        PrimitiveArrays.byteLength(off, Float.BYTES),
        PrimitiveArrays.byteLength(len, Float.BYTES));
  }

  /** Writes the bytes of an array's elements. */
  public void write(double[] values) throws IOException {
    write(values, 0, values.length);
  }

  /** Writes the bytes of a range of elements. */
  public void write(double[] values, int off, int len) throws IOException {
    Objects.checkFromIndexSize(off, len, values.length);
    rawWrite(
        values,
        PrimitiveArrays.byteLength(off, Double.BYTES),
        PrimitiveArrays.byteLength(len, Double.BYTES));
  }

  /** Writes a range of a primitive array's bytes. */
  public void rawWrite(Object array, int byteOffset, int byteLength) throws IOException {
    checkOpen();
    PrimitiveArrays.checkRange(array, byteOffset, byteLength);
    gather(array, byteOffset, byteLength);
  }

  private void gather(Object array, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int step = Math.min(length - done, blockSize - gathered);
      PrimitiveArrays.copy(array, offset + done, step, inputBuffer, gathered);
      gathered += step;
      done += step;
      if (gathered == blockSize) {
        compressInput();
      }
    }
  }

  /** Makes all content so far readable. */
  @Override
  public void flush() throws IOException {
    checkOpen();
    compressInput();
    dumpOutput();
    out.flush();
  }

  /** Passes the gathered compressed bytes on. */
  protected void dumpOutput() throws IOException {
    if (written > 0) {
      out.write(outputBuffer, 0, written);
      written = 0;
    }
  }

  /** Turns the gathered content into a block. */
  protected void compressInput() throws IOException {
    if (!started) {
      written = writeHeader();
      started = true;
    }
    if (gathered == 0) {
      return;
    }
    int bound = Snappy.maxCompressedLength(gathered);
    if (outputBuffer.length - written <= blockHeaderSize() + bound) {
      dumpOutput();
    }
    writeBlockPreemble();
    int length =
        compressor.compress(inputBuffer, 0, gathered, outputBuffer, written + Integer.BYTES, bound);
    writeInt(length);
    written += length;
    gathered = 0;
  }

  /** {@return the length of the header, which goes to the output buffer's start} */
  protected int writeHeader() {
    return SnappyCodec.currentHeader.writeHeader(outputBuffer, 0);
  }

  /** Writes what comes before a block's length, which in this format is nothing. */
  protected void writeBlockPreemble() {}

  /** Writes the length of the gathered content, in four bytes. */
  protected void writeCurrentDataSize() {
    writeInt(gathered);
  }

  /** {@return how many bytes come before each block} */
  protected int blockHeaderSize() {
    return Integer.BYTES;
  }

  private void writeInt(int value) {
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      outputBuffer[written++] = (byte) (value >>> shift);
    }
  }

  /** Writes the last block, and closes the other stream even if that fails. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    try {
      flush();
    } finally {
      closed = true;
      inputAllocator.release(inputBuffer);
      outputAllocator.release(outputBuffer);
      inputBuffer = RELEASED;
      outputBuffer = RELEASED;
      out.close();
    }
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream is closed");
    }
  }
}
