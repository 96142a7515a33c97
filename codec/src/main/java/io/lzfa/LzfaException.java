package io.lzfa;

import java.io.IOException;

/**
 * Compressed input was refused; the subclass says why, and later releases may add more. Failures of
 * the underlying source or sink pass through as they are. Messages are for people, and their
 * wording may change.
 */
public abstract class LzfaException extends IOException {
  private static final long serialVersionUID = 1;

  LzfaException(String message) {
    super(message);
  }
}
