package org.xerial.snappy;

import java.io.IOException;

/** Bad input, with a code. */
public class SnappyIOException extends IOException {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  private final SnappyErrorCode errorCode;

  /** Makes the exception. */
  public SnappyIOException(SnappyErrorCode errorCode, String message) {
    super(message);
    this.errorCode = errorCode;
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
