package io.lzfa;

/** The input is damaged, or something that is not a stream follows the last stream. */
public final class CorruptDataException extends LzfaException {
  private static final long serialVersionUID = 1;

  /** What was found. Later releases may add more. */
  public enum Kind {
    /** The bytes break a rule of their format. */
    MALFORMED,
    /** The content could be decoded, but does not have the checksum that was stored for it. */
    CHECKSUM,
    /** The content is whole and checked, but what follows it is not a stream. */
    TRAILING_BYTES
  }

  /** What was found. */
  private final Kind kind;

  /** Where the damage is. */
  private final long offset;

  /**
   * Makes the exception.
   *
   * @param message names the cause
   * @param offset in the compressed input
   */
  public CorruptDataException(String message, long offset) {
    this(message, offset, Kind.MALFORMED);
  }

  /**
   * Makes the exception for a certain kind of damage.
   *
   * @param message names the cause
   * @param offset in the compressed input
   * @param kind what was found
   */
  public CorruptDataException(String message, long offset, Kind kind) {
    super(message);
    this.offset = offset;
    this.kind = kind;
  }

  /** {@return what was found} */
  public Kind kind() {
    return kind;
  }

  /** {@return the offset in the compressed input of the header or block that is damaged} */
  public long offset() {
    return offset;
  }
}
