package org.xerial.snappy;

/** What early releases of snappy-java threw. Only {@link #throwException} still does. */
public class SnappyException extends Exception {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  public final SnappyErrorCode errorCode;

  /** Makes the exception for a code's number. */
  public SnappyException(int code) {
    this(SnappyErrorCode.getErrorCode(code));
  }

  /** Makes the exception with no message. */
  public SnappyException(SnappyErrorCode code) {
    errorCode = code;
  }

  /** Makes the exception with a cause. */
  public SnappyException(SnappyErrorCode code, Exception e) {
    super(e);
    errorCode = code;
  }

  /** Makes the exception with a message. */
  public SnappyException(SnappyErrorCode code, String message) {
    super(message);
    errorCode = code;
  }

  /** Throws the exception for a code's number. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its purpose.
  public static void throwException(int errorCode) throws SnappyException {
    throw new SnappyException(errorCode);
  }

  /** {@return the kind of failure} */
  public SnappyErrorCode getErrorCode() {
    return errorCode;
  }

  @Override
  public String getMessage() {
    return errorCode.before(super.getMessage());
  }
}
