package io.lzfa;

/** The input ends before the stream does. Empty input counts as truncated. */
public final class TruncatedException extends LzfaException {
  private static final long serialVersionUID = 1;

  TruncatedException(String message) {
    super(message);
  }
}
