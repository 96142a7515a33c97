package com.github.luben.zstd;

import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decompresses frame after frame with the same settings. One thread at a time may use it. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdDecompressCtx implements Closeable {
  private @Nullable ContextReader reader = new ContextReader();

  /** Makes a context with no dictionary. */
  public ZstdDecompressCtx() {}

  /** Sets whether frames lack the magic number. A frame under way is left as it began. */
  public ZstdDecompressCtx setMagicless(boolean magicless) {
    if (!reader().isInsideFrame()) {
      reader().betweenFrames().magicless(magicless);
    }
    return this;
  }

  /** Sets the largest window that a streamed frame may have, as a power of two; by default 27. */
  public ZstdDecompressCtx setLongMax(int windowLogMax) {
    reader().betweenFrames().windowLogMax(windowLogMax);
    return this;
  }

  /** Uses a prepared dictionary, or with null none. */
  public ZstdDecompressCtx loadDict(@Nullable ZstdDictDecompress dict) {
    reader().betweenFrames().dictionary(dict);
    return this;
  }

  /** Uses a copy of these bytes as the dictionary, or with null none. */
  public ZstdDecompressCtx loadDict(byte @Nullable [] dict) {
    return loadDict(dict, ZstdDictContentType.AUTO);
  }

  /** Uses a copy of these bytes, understood in the given way, as the dictionary. */
  public ZstdDecompressCtx loadDict(byte @Nullable [] dict, ZstdDictContentType type) {
    reader().betweenFrames().dictionary(dict, Objects.requireNonNull(type, "type"));
    return this;
  }

  /** Gives up the frame under way, and brings back the default settings. */
  public void reset() {
    reader().release();
    reader = new ContextReader();
  }

  /** {@return whether a frame ended in this step} Both positions advance. */
  public boolean decompressByteBufferStream(ByteBuffer dst, ByteBuffer src) {
    ContextReader open = reader();
    Buffers.writable(dst, "dst");
    Buffers.directOrArray(src, "src");
    try {
      return open.read(src, dst);
    } catch (ZstdException e) {
      throw Errors.negated(e);
    }
  }

  /** {@return the same as {@link #decompressByteBufferStream}, for direct buffers only} */
  public boolean decompressDirectByteBufferStream(ByteBuffer dst, ByteBuffer src) {
    reader();
    Buffers.checkDirectPair(dst, src);
    return decompressByteBufferStream(dst, src);
  }

  /** {@return the length of the content of a direct buffer's range} No position moves. */
  public int decompressDirectByteBuffer(
      ByteBuffer dstBuff,
      int dstOffset,
      int dstSize,
      ByteBuffer srcBuff,
      int srcOffset,
      int srcSize) {
    ContextReader open = reader();
    Buffers.direct(srcBuff, "srcBuff");
    Buffers.direct(dstBuff, "dstBuff");
    return open.decompress(srcBuff.slice(srcOffset, srcSize), dstBuff.slice(dstOffset, dstSize));
  }

  /** {@return the length of the content of an array's range} */
  public int decompressByteArray(
      byte[] dstBuff, int dstOffset, int dstSize, byte[] srcBuff, int srcOffset, int srcSize) {
    Objects.checkFromIndexSize(srcOffset, srcSize, srcBuff.length);
    Objects.checkFromIndexSize(dstOffset, dstSize, dstBuff.length);
    return reader().decompress(srcBuff, srcOffset, srcSize, dstBuff, dstOffset, dstSize);
  }

  /** {@return the length of the content of an array's range} The buffer's position stays. */
  public int decompressByteArrayToDirectByteBuffer(
      ByteBuffer dstBuff, int dstOffset, int dstSize, byte[] srcBuff, int srcOffset, int srcSize) {
    Buffers.direct(dstBuff, "dstBuff");
    ByteBuffer src = ByteBuffer.wrap(srcBuff, srcOffset, srcSize);
    ByteBuffer dst = dstBuff.slice(dstOffset, dstSize);
    return reader().decompress(src, dst);
  }

  /** {@return the length of the content of a direct buffer's range} Its position stays. */
  public int decompressDirectByteBufferToByteArray(
      byte[] dstBuff, int dstOffset, int dstSize, ByteBuffer srcBuff, int srcOffset, int srcSize) {
    Buffers.direct(srcBuff, "srcBuff");
    ByteBuffer src = srcBuff.slice(srcOffset, srcSize);
    ByteBuffer dst = ByteBuffer.wrap(dstBuff, dstOffset, dstSize);
    return reader().decompress(src, dst);
  }

  /** {@return the length of the content of a direct buffer's rest} Both positions advance. */
  public int decompress(ByteBuffer dstBuf, ByteBuffer srcBuf) throws ZstdException {
    return reader()
        .decompress(Buffers.direct(srcBuf, "srcBuff"), Buffers.direct(dstBuf, "dstBuff"));
  }

  /** {@return the length of the content of a whole array} The direct buffer's position advances. */
  public int decompress(ByteBuffer dstBuf, byte[] src) throws ZstdException {
    Buffers.direct(dstBuf, "dstBuff");
    return reader().decompress(ByteBuffer.wrap(src), dstBuf);
  }

  /** {@return the length of the content of a direct buffer's rest} Its position advances. */
  public int decompress(byte[] dst, ByteBuffer srcBuf) throws ZstdException {
    Buffers.direct(srcBuf, "srcBuff");
    return reader().decompress(srcBuf, ByteBuffer.wrap(dst));
  }

  /** {@return a new direct buffer of the given size, which starts with the content} */
  public ByteBuffer decompress(ByteBuffer srcBuf, int originalSize) throws ZstdException {
    ByteBuffer content = ByteBuffer.allocateDirect(originalSize);
    decompress(content, srcBuf);
    return content.rewind();
  }

  /** {@return the length of the content of a whole array} */
  public int decompress(byte[] dst, byte[] src) {
    return decompressByteArray(dst, 0, dst.length, src, 0, src.length);
  }

  /** {@return the content of a whole array, of at most the given size} */
  public byte[] decompress(byte[] src, int originalSize) throws ZstdException {
    return decompress(src, 0, src.length, originalSize);
  }

  /** {@return the content of an array's range, of at most the given size} */
  public byte[] decompress(byte[] src, int srcOffset, int srcSize, int originalSize)
      throws ZstdException {
    if (originalSize < 0) {
      throw new ZstdException(Errors.GENERIC, "The content's size is negative: " + originalSize);
    }
    byte[] content = new byte[originalSize];
    int length = decompressByteArray(content, 0, originalSize, src, srcOffset, srcSize);
    return length == originalSize ? content : Arrays.copyOf(content, length);
  }

  /** Gives back what the context holds. It cannot be used again. */
  @Override
  public void close() {
    if (reader != null) {
      reader.release();
      reader = null;
    }
  }

  private ContextReader reader() {
    if (reader == null) {
      throw new IllegalStateException("Decompression context is closed");
    }
    return reader;
  }
}
