package com.github.luben.zstd;

import io.lzfa.LzfaException;
import io.lzfa.zstd.ZstdFrame;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@link Zstd} tells of frames, results and dictionaries. Call these through that class. */
public abstract class ZstdQueries extends ZstdAddressCalls {
  static final long SIZE_UNKNOWN = -1;
  private static final long SIZE_UNREADABLE = -2;

  /** What a call for a direct buffer gives for any other, or for a range outside it. */
  private static final long BAD_BUFFER = -Errors.GENERIC;

  ZstdQueries() {}

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getFrameContentSize(byte[] src, int offset, int length, boolean magicless) {
    return contentSize(range(src, offset, length), magicless);
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getFrameContentSize(byte[] src, int offset, int length) {
    return getFrameContentSize(src, offset, length, false);
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getFrameContentSize(byte[] src, int offset) {
    return getFrameContentSize(src, offset, src.length - offset);
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getFrameContentSize(byte[] src) {
    return getFrameContentSize(src, 0);
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getFrameContentSize(ByteBuffer src) {
    return getDirectByteBufferFrameContentSize(src, src.position(), src.remaining());
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getDirectByteBufferFrameContentSize(
      ByteBuffer src, int offset, int length, boolean magicless) {
    ByteBuffer frame = range(src, offset, length);
    return frame == null ? BAD_BUFFER : contentSize(frame, magicless);
  }

  /** {@return the stated content size, -1 if there is none, or -2 if the header is bad} */
  public static long getDirectByteBufferFrameContentSize(ByteBuffer src, int offset, int length) {
    return getDirectByteBufferFrameContentSize(src, offset, length, false);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedSize(byte[] src, int offset, int length, boolean magicless) {
    return getFrameContentSize(src, offset, length, magicless);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedSize(byte[] src, int offset, int length) {
    return getFrameContentSize(src, offset, length, false);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedSize(byte[] src, int offset) {
    return getFrameContentSize(src, offset, src.length - offset);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedSize(byte[] src) {
    return getFrameContentSize(src, 0);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedSize(ByteBuffer src) {
    return getDirectByteBufferFrameContentSize(src, src.position(), src.remaining());
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedDirectByteBufferSize(
      ByteBuffer src, int offset, int length, boolean magicless) {
    return getDirectByteBufferFrameContentSize(src, offset, length, magicless);
  }

  /** {@return the same as getFrameContentSize} */
  public static long decompressedDirectByteBufferSize(ByteBuffer src, int offset, int length) {
    return getDirectByteBufferFrameContentSize(src, offset, length, false);
  }

  /** {@return the length of the first frame} */
  public static long findFrameCompressedSize(byte[] src, int offset, int length) {
    return FrameQueries.compressedSize(range(src, offset, length));
  }

  /** {@return the length of the first frame} */
  public static long findFrameCompressedSize(byte[] src, int offset) {
    return findFrameCompressedSize(src, offset, src.length - offset);
  }

  /** {@return the length of the first frame} */
  public static long findFrameCompressedSize(byte[] src) {
    return findFrameCompressedSize(src, 0);
  }

  /** {@return the length of the first frame, or a negative error} */
  public static long findFrameCompressedSize(ByteBuffer src) {
    return findDirectByteBufferFrameCompressedSize(src, src.position(), src.remaining());
  }

  /** {@return the length of the first frame, or a negative error} */
  public static long findDirectByteBufferFrameCompressedSize(
      ByteBuffer src, int offset, int length) {
    ByteBuffer frame = range(src, offset, length);
    try {
      return frame == null ? BAD_BUFFER : FrameQueries.compressedSize(frame);
    } catch (ZstdException e) {
      return -e.getErrorCode();
    }
  }

  /** {@return the id of the dictionary that a frame names, or 0} */
  public static long getDictIdFromFrame(byte[] src) {
    return dictionaryId(ByteBuffer.wrap(src));
  }

  /** {@return the same for the frame at a direct buffer's start, whatever its position} */
  public static long getDictIdFromFrameBuffer(ByteBuffer src) {
    return src.isDirect() ? dictionaryId(src.duplicate().clear()) : 0;
  }

  /** {@return a dictionary's id, or 0 if it is raw content} */
  public static long getDictIdFromDict(byte[] dict) {
    return DictionaryCalls.idOf(ByteBuffer.wrap(dict));
  }

  /** {@return the same for the rest of a direct buffer} */
  public static long getDictIdFromDictDirect(ByteBuffer dict) {
    return DictionaryCalls.idOf(Buffers.direct(dict, "dict"));
  }

  /** {@return the room that is enough for any content of this length, by zstd's own rule} */
  public static long compressBound(long srcSize) {
    if (Long.compareUnsigned(srcSize, 0xFF00_FF00_FF00_FF00L) >= 0) {
      return -Errors.SRC_SIZE_WRONG;
    }
    long margin =
        srcSize >= 0 && srcSize < StreamBuffers.BLOCK ? (StreamBuffers.BLOCK - srcSize) >> 11 : 0;
    return srcSize + (srcSize >>> 8) + margin;
  }

  /** {@return whether a result is an error} */
  public static boolean isError(long result) {
    return Errors.codeOf(result) != Errors.NO_ERROR;
  }

  /** {@return zstd's name for the error in a result} */
  public static String getErrorName(long result) {
    return Errors.nameOf(result);
  }

  /** {@return the code of the error in a result, or 0} */
  public static long getErrorCode(long result) {
    return Errors.codeOf(result);
  }

  /** {@return the length of the dictionary trained into the array, or a negative error} */
  public static long trainFromBuffer(byte[][] samples, byte[] dictBuff) {
    return DictionaryCalls.train(Arrays.asList(samples), ByteBuffer.wrap(dictBuff));
  }

  /** {@return the same, since there is one trainer for all levels} */
  public static long trainFromBuffer(byte[][] samples, byte[] dictBuff, boolean legacy) {
    return trainFromBuffer(samples, dictBuff);
  }

  /** {@return the same, since there is one trainer for all levels} */
  public static long trainFromBuffer(byte[][] samples, byte[] dictBuff, boolean legacy, int level) {
    return trainFromBuffer(samples, dictBuff);
  }

  /** {@return the same for direct buffers, which count from their start and do not move} */
  public static long trainFromBufferDirect(
      ByteBuffer samples, int[] sampleSizes, ByteBuffer dictBuff) {
    ByteBuffer rest = Buffers.direct(samples, "samples").duplicate().clear();
    List<byte[]> parted = new ArrayList<>();
    for (int size : sampleSizes) {
      Objects.checkFromIndexSize(rest.position(), size, rest.limit());
      byte[] sample = new byte[size];
      rest.get(sample);
      parted.add(sample);
    }
    return DictionaryCalls.train(parted, Buffers.direct(dictBuff, "dictBuff"));
  }

  /** {@return the same, since there is one trainer for all levels} */
  public static long trainFromBufferDirect(
      ByteBuffer samples, int[] sampleSizes, ByteBuffer dictBuff, boolean legacy) {
    return trainFromBufferDirect(samples, sampleSizes, dictBuff);
  }

  /** {@return the same, since there is one trainer for all levels} */
  public static long trainFromBufferDirect(
      ByteBuffer samples, int[] sampleSizes, ByteBuffer dictBuff, boolean legacy, int level) {
    return trainFromBufferDirect(samples, sampleSizes, dictBuff);
  }

  private static ByteBuffer range(byte[] src, int offset, int length) {
    if (offset < 0 || offset >= src.length) {
      throw new ArrayIndexOutOfBoundsException(offset);
    }
    if (length < 0 || length > src.length - offset) {
      throw new ArrayIndexOutOfBoundsException(length);
    }
    return ByteBuffer.wrap(src, offset, length);
  }

  private static @Nullable ByteBuffer range(ByteBuffer src, int offset, int length) {
    boolean fits = offset >= 0 && length >= 0 && length <= src.capacity() - offset;
    return src.isDirect() && fits ? src.duplicate().limit(offset + length).position(offset) : null;
  }

  private static long contentSize(ByteBuffer frame, boolean magicless) {
    try {
      ZstdFrame header = FrameQueries.header(frame, magicless);
      return header.isSkippable() ? 0 : header.contentSize().orElse(SIZE_UNKNOWN);
    } catch (LzfaException | ZstdException e) {
      return magicless ? 0 : SIZE_UNREADABLE;
    }
  }

  private static long dictionaryId(ByteBuffer frame) {
    try {
      return FrameQueries.header(frame, false).dictionaryId();
    } catch (LzfaException | ZstdException e) {
      return 0;
    }
  }
}
