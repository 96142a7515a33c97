package io.lzfa;

/** The stream has a format version or a flag that only a newer library knows. */
public final class UnsupportedVersionException extends LzfaException {
  private static final long serialVersionUID = 1;

  UnsupportedVersionException(String message) {
    super(message);
  }
}
