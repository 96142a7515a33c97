package io.lzfa;

import java.nio.ByteBuffer;

/**
 * Compresses content as it arrives, one frame after another. Content and room come in buffers of
 * any kind and size, down to one byte, and their positions tell what a call consumed and produced.
 * No call blocks, starts a thread or keeps a buffer. One thread at a time may use the object.
 *
 * <p>The output depends on the options, the content and the flushes, and not on the sizes of the
 * buffers or on earlier frames.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface PushEncoder {
  /**
   * Takes content until it is used up or the room is. Some output may be held back until {@link
   * #flush} or {@link #finish}.
   *
   * @param content the next bytes to compress
   * @param out takes compressed bytes
   * @throws IllegalStateException if the frame would be longer than its options state, or {@link
   *     #finish} has begun and not ended
   */
  void encode(ByteBuffer content, ByteBuffer out);

  /**
   * Makes all content so far decodable. The frame goes on, with its history.
   *
   * @param out takes compressed bytes
   * @return true if all is written, and false if this call must be repeated with more room
   */
  boolean flush(ByteBuffer out);

  /**
   * Ends the frame, which may be empty. Content after that starts another.
   *
   * @param out takes compressed bytes
   * @return true if the frame has ended, and false if this call must be repeated with more room
   * @throws IllegalStateException if the frame is shorter than its options state
   */
  boolean finish(ByteBuffer out);

  /** Gives up the frame under way, if there is one. The memory is kept for the next. */
  void reset();
}
