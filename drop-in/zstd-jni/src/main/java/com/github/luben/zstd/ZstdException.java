package com.github.luben.zstd;

import org.jspecify.annotations.Nullable;

/** A failure that has one of zstd's error codes. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The code, as it was given. */
  private final long code;

  /** Makes the exception for a negative result. */
  public ZstdException(long result) {
    this(Errors.codeOf(result), Errors.nameOf(result));
  }

  /** Makes the exception with any code and message. */
  public ZstdException(long code, @Nullable String message) {
    super(message);
    this.code = code;
  }

  /** {@return the code, to compare with those of {@link Zstd#errGeneric} and its like} */
  public long getErrorCode() {
    return code;
  }
}
