package io.lzfa;

import java.nio.ByteBuffer;

/**
 * Restores whole pages or messages, from the caller's buffer into the caller's buffer. Keep the
 * object: it reuses its tables, and still works after a call has failed. One thread at a time may
 * use it.
 *
 * <p>The input is not changed, and nothing outside the two ranges, which must not overlap, is read
 * or written. The room beyond the content may be overwritten. No input, however damaged, brings out
 * what the room or this object held before.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface Decompressor {
  /**
   * Restores a range of an array.
   *
   * @param compressed holds one complete stream, or several in a row where the format allows
   * @param offset where the input starts
   * @param length how long it is
   * @param out takes the content
   * @param outOffset where the content is to start
   * @param room how many bytes of {@code out} may be written
   * @return the length of the content
   * @throws LzfaException if the input is refused, or {@link BufferTooSmallException} if the
   *     content does not fit
   */
  int decompress(byte[] compressed, int offset, int length, byte[] out, int outOffset, int room)
      throws LzfaException;

  /**
   * Restores the remaining bytes of a buffer of any kind. Both positions advance if the call
   * succeeds, and neither if it fails.
   *
   * @param compressed one complete stream, or several in a row where the format allows
   * @param out takes the content
   * @return the length of the content
   * @throws LzfaException if the input is refused, or {@link BufferTooSmallException} if the
   *     content does not fit
   */
  int decompress(ByteBuffer compressed, ByteBuffer out) throws LzfaException;
}
