package io.lzfa;

/** The input ends before the stream does. Empty input counts as truncated. */
public final class TruncatedException extends LzfaException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   */
  public TruncatedException(String message) {
    super(message);
  }
}
