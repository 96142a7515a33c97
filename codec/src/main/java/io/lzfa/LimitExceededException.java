package io.lzfa;

/** The input needs more than {@link LzfaReadOptions} allow. */
public final class LimitExceededException extends LzfaException {
  private static final long serialVersionUID = 1;

  /** The limits that a reader has. Later releases may add more. */
  public enum Limit {
    /** Set by {@link LzfaReadOptions#withMemoryLimit}. */
    MEMORY,
    /** Set by {@link LzfaReadOptions#withOutputLimit}. */
    OUTPUT
  }

  /** Which limit. */
  private final Limit limit;

  /** The bytes needed. */
  private final long needed;

  /** The bytes allowed. */
  private final long allowed;

  /**
   * Makes the exception.
   *
   * @param message names the cause, and the option that raises the limit
   * @param limit the limit that was exceeded
   * @param needed the bytes needed so far
   * @param allowed the bytes that the limit allows
   */
  public LimitExceededException(String message, Limit limit, long needed, long allowed) {
    super(message);
    this.limit = limit;
    this.needed = needed;
    this.allowed = allowed;
  }

  /** {@return the limit that was exceeded} */
  public Limit limit() {
    return limit;
  }

  /** {@return the bytes needed so far; input that was not read yet may need more} */
  public long needed() {
    return needed;
  }

  /** {@return the bytes that the limit allows} */
  public long allowed() {
    return allowed;
  }
}
