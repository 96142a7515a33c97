package com.github.luben.zstd;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Compresses and decompresses whole frames. A failure is a {@link ZstdException}. Buffers must be
 * direct; their positions advance, except in the calls that take offsets.
 */
public class Zstd extends ZstdQueries {
  /** The most content for which a call allocates on a frame's word alone. */
  public static final long MAX_DECOMPRESS_SIZE = Long.getLong("ZstdMaxDecompressSize", 512L << 20);

  /** A setting that may be left to the codec. */
  public enum ParamSwitch {
    /** The codec decides. */
    AUTO,
    /** On. */
    ENABLE,
    /** Off. */
    DISABLE;

    /** {@return zstd's number for it} */
    @SuppressWarnings("EnumOrdinal") // The order is zstd's.
    public int getValue() {
      return ordinal();
    }
  }

  /** Makes an object that has no use. */
  public Zstd() {}

  /** {@return the length of the frame, which may have a checksum} */
  public static long compress(byte[] dst, byte[] src, int level, boolean checksum) {
    try (ZstdCompressCtx context = writer(level).setChecksum(checksum)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the length of the frame} */
  public static long compress(byte[] dst, byte[] src, int level) {
    return compress(dst, src, level, false);
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static long compress(byte[] dst, byte[] src, byte[] dict, int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the length of the frame, made with a prepared dictionary} */
  public static long compress(byte[] dst, byte[] src, ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the frame} */
  public static byte[] compress(byte[] src, int level) {
    try (ZstdCompressCtx context = writer(level)) {
      return context.compress(src);
    }
  }

  /** {@return the frame, made with a prepared dictionary} */
  public static byte[] compress(byte[] src, ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compress(src);
    }
  }

  /** {@return the length of the frame, which may have a checksum} */
  public static long compressByteArray(
      byte[] dst,
      int dstOffset,
      int dstSize,
      byte[] src,
      int srcOffset,
      int srcSize,
      int level,
      boolean checksum) {
    try (ZstdCompressCtx context = writer(level).setChecksum(checksum)) {
      return context.compressByteArray(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the frame} */
  public static long compressByteArray(
      byte[] dst, int dstOffset, int dstSize, byte[] src, int srcOffset, int srcSize, int level) {
    return compressByteArray(dst, dstOffset, dstSize, src, srcOffset, srcSize, level, false);
  }

  /** {@return the length of the frame, which may have a checksum} */
  public static int compress(ByteBuffer dst, ByteBuffer src, int level, boolean checksum) {
    try (ZstdCompressCtx context = writer(level).setChecksum(checksum)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the length of the frame} */
  public static int compress(ByteBuffer dst, ByteBuffer src, int level) {
    return compress(dst, src, level, false);
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static int compress(ByteBuffer dst, ByteBuffer src, byte[] dict, int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the length of the frame, made with a prepared dictionary} */
  public static int compress(ByteBuffer dst, ByteBuffer src, ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compress(dst, src);
    }
  }

  /** {@return the frame} */
  public static ByteBuffer compress(ByteBuffer src, int level) {
    try (ZstdCompressCtx context = writer(level)) {
      return context.compress(src);
    }
  }

  /** {@return the frame, made with a prepared dictionary} */
  public static ByteBuffer compress(ByteBuffer src, ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compress(src);
    }
  }

  /** {@return the length of the frame, which may have a checksum} */
  public static long compressDirectByteBuffer(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      int level,
      boolean checksum) {
    try (ZstdCompressCtx context = writer(level).setChecksum(checksum)) {
      return context.compressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the frame} */
  public static long compressDirectByteBuffer(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      int level) {
    return compressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize, level, false);
  }

  /** {@return the frame, at level 3} */
  public static byte[] compress(byte[] src) {
    return compress(src, WriteSettings.DEFAULT_LEVEL);
  }

  /** {@return the length of the frame, at level 3} */
  public static int compress(ByteBuffer dst, ByteBuffer src) {
    return compress(dst, src, WriteSettings.DEFAULT_LEVEL);
  }

  /** {@return the frame, made with a dictionary} */
  public static ByteBuffer compress(ByteBuffer src, byte[] dict, int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compress(src);
    }
  }

  /** {@return the frame, made with a dictionary} */
  public static byte[] compressUsingDict(byte[] src, byte[] dict, int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compress(src);
    }
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static long compressUsingDict(byte[] dst, byte[] src, byte[] dict, int level) {
    return compress(dst, src, dict, level);
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static long compressUsingDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, int srcSize, byte[] dict, int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compressByteArray(
          dst, dstOffset, dst.length - dstOffset, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static long compressUsingDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, byte[] dict, int level) {
    return compressUsingDict(dst, dstOffset, src, srcOffset, src.length - srcOffset, dict, level);
  }

  /** {@return the length of the frame, made with a prepared dictionary} */
  public static long compressFastDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, int srcSize, ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compressByteArray(
          dst, dstOffset, dst.length - dstOffset, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the frame, made with a prepared dictionary} */
  public static long compressFastDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, ZstdDictCompress dict) {
    return compressFastDict(dst, dstOffset, src, srcOffset, src.length - srcOffset, dict);
  }

  /** {@return the length of the frame, made with a dictionary} */
  public static long compressDirectByteBufferUsingDict(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      byte[] dict,
      int level) {
    try (ZstdCompressCtx context = writer(level).loadDict(dict)) {
      return context.compressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the frame, made with a prepared dictionary} */
  public static long compressDirectByteBufferFastDict(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      ZstdDictCompress dict) {
    try (ZstdCompressCtx context = writer(dict)) {
      return context.compressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content} */
  public static long decompress(byte[] dst, byte[] src) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the length of the content} */
  public static int decompress(byte[] dst, ByteBuffer src) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the length of the content} */
  public static int decompress(ByteBuffer dst, byte[] src) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the length of the content} */
  public static int decompress(ByteBuffer dst, ByteBuffer src) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the length of the content, read with a dictionary} */
  public static long decompress(byte[] dst, byte[] src, byte[] dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the content, of at most the given size} */
  public static byte[] decompress(byte[] src, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the content, of at most the given size, read with a dictionary} */
  public static byte[] decompress(byte[] src, byte[] dict, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the content, of at most the given size, read with a prepared dictionary} */
  public static byte[] decompress(byte[] src, ZstdDictDecompress dict, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the length of the content} */
  public static long decompressByteArray(
      byte[] dst, int dstOffset, int dstSize, byte[] src, int srcOffset, int srcSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompressByteArray(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content, read with a dictionary} */
  public static int decompress(ByteBuffer dst, ByteBuffer src, byte[] dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the content, of at most the given size} */
  public static ByteBuffer decompress(ByteBuffer src, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the content, of at most the given size, read with a dictionary} */
  public static ByteBuffer decompress(ByteBuffer src, byte[] dict, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the content, of at most the given size, read with a prepared dictionary} */
  public static ByteBuffer decompress(ByteBuffer src, ZstdDictDecompress dict, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(src, originalSize);
    }
  }

  /** {@return the length of the content} */
  public static long decompressDirectByteBuffer(
      ByteBuffer dst, int dstOffset, int dstSize, ByteBuffer src, int srcOffset, int srcSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content, read with a prepared dictionary} */
  public static int decompress(ByteBuffer dst, ByteBuffer src, ZstdDictDecompress dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompress(dst, src);
    }
  }

  /** {@return the length of the content, read with a dictionary} */
  public static long decompressUsingDict(byte[] dst, byte[] src, byte[] dict) {
    return decompress(dst, src, dict);
  }

  /** {@return the length of the content, read with a dictionary} */
  public static long decompressUsingDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, int srcSize, byte[] dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompressByteArray(
          dst, dstOffset, dst.length - dstOffset, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content, read with a prepared dictionary} */
  public static long decompressFastDict(
      byte[] dst, int dstOffset, byte[] src, int srcOffset, int srcSize, ZstdDictDecompress dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompressByteArray(
          dst, dstOffset, dst.length - dstOffset, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content, read with a dictionary} */
  public static long decompressDirectByteBufferUsingDict(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      byte[] dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the length of the content, read with a prepared dictionary} */
  public static long decompressDirectByteBufferFastDict(
      ByteBuffer dst,
      int dstOffset,
      int dstSize,
      ByteBuffer src,
      int srcOffset,
      int srcSize,
      ZstdDictDecompress dict) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dict)) {
      return context.decompressDirectByteBuffer(dst, dstOffset, dstSize, src, srcOffset, srcSize);
    }
  }

  /** {@return the content of all frames, each of which must state its size} */
  public static byte[] decompress(byte[] src) {
    return decompress(src, FrameQueries.statedContent(src, 0, src.length));
  }

  /** {@return the content, of at most the given size} */
  public static byte[] decompressFrame(byte[] src, int srcOffset, int srcSize, int originalSize) {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx()) {
      return context.decompress(src, srcOffset, srcSize, originalSize);
    }
  }

  /** {@return the content of the frame at this offset, which must state its size} */
  public static byte[] decompressFrame(byte[] src, int srcOffset) {
    int length = (int) findFrameCompressedSize(src, srcOffset);
    return decompressFrame(
        src, srcOffset, length, FrameQueries.statedContent(src, srcOffset, length));
  }

  /** {@return the content of the first frame, which must state its size} */
  public static byte[] decompressFrame(byte[] src) {
    return decompressFrame(src, 0);
  }

  private static ZstdCompressCtx writer(int level) {
    return new ZstdCompressCtx().setLevel(level);
  }

  private static ZstdCompressCtx writer(ZstdDictCompress dict) {
    return new ZstdCompressCtx().loadDict(Objects.requireNonNull(dict, "dict"));
  }
}
