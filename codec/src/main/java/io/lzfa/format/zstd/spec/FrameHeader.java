package io.lzfa.format.zstd.spec;

/**
 * What follows a frame's magic number. Its first byte, the descriptor, gives the other fields'
 * sizes.
 *
 * <pre>
 * bits 7, 6   the size of the content size     bit 3       reserved
 * bit 5       single segment: no window byte   bit 2       a checksum ends the frame
 * bit 4       unused                           bits 1, 0   the size of the dictionary id
 * </pre>
 *
 * @param window the longest offset
 * @param contentSize or {@link #UNKNOWN}; one of 2^63 or more is held as {@link Long#MAX_VALUE}
 * @param dictionaryId 0 if the frame names none
 */
public record FrameHeader(long window, long contentSize, int dictionaryId, boolean checksum) {
  public static final long UNKNOWN = -1;
  public static final int MAX_BYTES = 14;
  public static final int RESERVED_BIT = 1 << 3;

  private static final int SINGLE_SEGMENT = 1 << 5;
  private static final int CHECKSUM = 1 << 2;
  private static final int TWO_BYTE_BIAS = 256;

  /** The bytes of a header, its descriptor among them. */
  public static int length(int descriptor) {
    return ((descriptor & SINGLE_SEGMENT) == 0 ? 2 : 1)
        + idBytes(descriptor)
        + sizeBytes(descriptor);
  }

  public static FrameHeader read(byte[] bytes, int from) {
    int descriptor = bytes[from] & 0xFF;
    boolean single = (descriptor & SINGLE_SEGMENT) != 0;
    int at = from + (single ? 1 : 2);
    int id = (int) Frames.number(bytes, at, idBytes(descriptor));
    int sizeBytes = sizeBytes(descriptor);
    long field = Frames.number(bytes, at + idBytes(descriptor), sizeBytes);
    long size = field < 0 ? Long.MAX_VALUE : field + (sizeBytes == 2 ? TWO_BYTE_BIAS : 0);
    return new FrameHeader(
        single ? size : windowOf(bytes[from + 1] & 0xFF),
        sizeBytes == 0 ? UNKNOWN : size,
        id,
        (descriptor & CHECKSUM) != 0);
  }

  /**
   * Writes the shortest header that says this, with the window rounded up to one that it can name.
   *
   * @return the index after it
   */
  public int write(byte[] bytes, int from) {
    boolean single = contentSize != UNKNOWN && contentSize <= window;
    int idFlag =
        dictionaryId == 0 ? 0 : dictionaryId >>> 8 == 0 ? 1 : dictionaryId >>> 16 == 0 ? 2 : 3;
    int descriptor =
        sizeFlag(single) << 6 | (single ? SINGLE_SEGMENT : 0) | (checksum ? CHECKSUM : 0) | idFlag;
    int at = from;
    bytes[at++] = (byte) descriptor;
    if (!single) {
      int code = 0;
      while (windowOf(code) < window) {
        code++;
      }
      bytes[at++] = (byte) code;
    }
    at = Frames.putNumber(bytes, at, dictionaryId, idBytes(descriptor));
    int sizeBytes = sizeBytes(descriptor);
    return Frames.putNumber(
        bytes, at, contentSize - (sizeBytes == 2 ? TWO_BYTE_BIAS : 0), sizeBytes);
  }

  /** The errata call a block valid that is larger than a window of under 1 KiB. */
  public int maxBlock() {
    return (int) Math.min(Math.max(window, Frames.MIN_WINDOW), Frames.MAX_BLOCK);
  }

  private int sizeFlag(boolean single) {
    if (contentSize < TWO_BYTE_BIAS) {
      return single || contentSize == UNKNOWN ? 0 : 2;
    }
    return contentSize < TWO_BYTE_BIAS + (1 << 16) ? 1 : contentSize >>> 32 == 0 ? 2 : 3;
  }

  private static long windowOf(int code) {
    return ((8L + (code & 7)) * (Frames.MIN_WINDOW / 8)) << (code >>> 3);
  }

  private static int idBytes(int descriptor) {
    return 1 << (descriptor & 3) >>> 1;
  }

  private static int sizeBytes(int descriptor) {
    return descriptor >>> 6 == 0 && (descriptor & SINGLE_SEGMENT) == 0
        ? 0
        : 1 << (descriptor >>> 6);
  }
}
