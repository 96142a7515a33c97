package org.xerial.snappy;

/** A failure that snappy-java counts as an error, though some come from bad input. */
public class SnappyError extends Error {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  public final SnappyErrorCode errorCode;

  /** Makes the error with no message. */
  public SnappyError(SnappyErrorCode code) {
    errorCode = code;
  }

  /** Makes the error with a cause. */
  public SnappyError(SnappyErrorCode code, Error e) {
    super(e);
    errorCode = code;
  }

  /** Makes the error with a message. */
  public SnappyError(SnappyErrorCode code, String message) {
    super(message);
    errorCode = code;
  }

  @Override
  public String getMessage() {
    return errorCode.before(super.getMessage());
  }
}
