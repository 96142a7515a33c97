package io.lzfa;

/** The stream was written with a preset dictionary, and none or another was given. */
public final class WrongDictionaryException extends LzfaException {
  private static final long serialVersionUID = 1;

  WrongDictionaryException(String message) {
    super(message);
  }
}
