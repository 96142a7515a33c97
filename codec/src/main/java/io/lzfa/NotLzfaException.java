package io.lzfa;

/** The input does not start as a stream of the expected format does. */
public final class NotLzfaException extends LzfaException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   */
  public NotLzfaException(String message) {
    super(message);
  }
}
