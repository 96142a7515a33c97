package io.lzfa;

/** The input does not start as an lzfa stream does. */
public final class NotLzfaException extends LzfaException {
  private static final long serialVersionUID = 1;

  NotLzfaException(String message) {
    super(message);
  }
}
