package io.lzfa;

/**
 * The stream has a format version or a flag that this library does not know: it is from a newer
 * release, or damaged just there.
 */
public final class UnsupportedVersionException extends LzfaException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   */
  public UnsupportedVersionException(String message) {
    super(message);
  }
}
