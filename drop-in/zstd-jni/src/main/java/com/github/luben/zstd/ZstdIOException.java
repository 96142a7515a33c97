package com.github.luben.zstd;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A stream's failure that has one of zstd's error codes. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdIOException extends IOException {
  private static final long serialVersionUID = 1;

  /** The code, as it was given. */
  private final long code;

  /** Makes the exception for a negative result. */
  public ZstdIOException(long result) {
    this(Errors.codeOf(result), Errors.nameOf(result));
  }

  /** Makes the exception with any code and message. */
  public ZstdIOException(long code, @Nullable String message) {
    super(message);
    this.code = code;
  }

  /** {@return the code, to compare with those of {@link Zstd#errGeneric} and its like} */
  public long getErrorCode() {
    return code;
  }
}
