package io.lzfa;

import java.nio.ByteBuffer;

/**
 * Compresses whole pages or messages, from the caller's buffer into the caller's buffer. Keep the
 * object: it reuses its tables. One thread at a time may use it.
 *
 * <p>The output depends on the options and the content alone, never on earlier calls. The content
 * is not changed, and nothing outside the two ranges, which must not overlap, is written or affects
 * the output. The room beyond the output may be overwritten.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface Compressor {
  /**
   * {@return the room that is enough for any content of this length}
   *
   * @param contentLength how many bytes are to be compressed
   * @throws IllegalArgumentException if the length is negative, or no array has that much room
   */
  int maxCompressedLength(int contentLength);

  /**
   * Compresses a range of an array to one complete stream.
   *
   * @param content holds the bytes to compress
   * @param offset where they start
   * @param length how many they are
   * @param out takes the stream
   * @param outOffset where the stream is to start
   * @param room how many bytes of {@code out} may be written
   * @return the length of the stream
   * @throws BufferTooSmallException if the stream does not fit; this object still works
   */
  int compress(byte[] content, int offset, int length, byte[] out, int outOffset, int room)
      throws BufferTooSmallException;

  /**
   * Compresses the remaining bytes of a buffer of any kind to one complete stream. Both positions
   * advance if the call succeeds, and neither if it fails.
   *
   * @param content the bytes to compress
   * @param out takes the stream
   * @return the length of the stream
   * @throws BufferTooSmallException if the stream does not fit; this object still works
   */
  int compress(ByteBuffer content, ByteBuffer out) throws BufferTooSmallException;
}
