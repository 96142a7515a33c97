package io.lzfa;

/** The output does not fit in the room that the caller gave. The call may be repeated with more. */
public final class BufferTooSmallException extends LzfaException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param room the bytes that were not enough
   */
  public BufferTooSmallException(long room) {
    super("the output does not fit in the " + room + " bytes of room that it was given");
  }
}
