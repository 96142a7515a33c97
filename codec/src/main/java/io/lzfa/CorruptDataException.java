package io.lzfa;

/** The input is damaged, or something that is not a stream follows the last stream. */
public final class CorruptDataException extends LzfaException {
  private static final long serialVersionUID = 1;

  /** Where the damage is. */
  private final long offset;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   * @param offset in the compressed input
   */
  public CorruptDataException(String message, long offset) {
    super(message);
    this.offset = offset;
  }

  /** {@return the offset in the compressed input of the header or block that is damaged} */
  public long offset() {
    return offset;
  }
}
