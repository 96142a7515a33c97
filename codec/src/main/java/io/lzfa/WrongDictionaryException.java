package io.lzfa;

/** The stream was written with a preset dictionary, and none or another was given. */
public final class WrongDictionaryException extends LzfaException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   */
  public WrongDictionaryException(String message) {
    super(message);
  }
}
