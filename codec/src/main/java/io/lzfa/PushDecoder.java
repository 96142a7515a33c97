package io.lzfa;

import java.nio.ByteBuffer;

/**
 * Restores content as its compressed bytes arrive, one frame after another. Input and room come in
 * buffers of any kind and size, down to one byte, and their positions tell what a call consumed and
 * produced. No call blocks, starts a thread or keeps a buffer. One thread at a time may use the
 * object.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface PushDecoder {
  /**
   * Decodes until a frame ends, the input is used up or the room is. Nothing past a frame's end is
   * consumed. A call that leaves room and ends no frame has given all that its input holds.
   *
   * @param compressed the next bytes of input, which may be none
   * @param out takes content
   * @return true if a frame ended in this call, with all its content given out and checked
   * @throws LzfaException if the input is refused; every call then fails until {@link #reset}
   */
  boolean decode(ByteBuffer compressed, ByteBuffer out) throws LzfaException;

  /** {@return whether a frame has begun and not ended} If no input is to come, it was cut short. */
  boolean isInsideFrame();

  /** Gives up the frame under way, or a failure. The memory is kept for the next frame. */
  void reset();
}
