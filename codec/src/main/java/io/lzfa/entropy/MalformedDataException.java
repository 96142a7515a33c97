package io.lzfa.entropy;

/** Coded bytes break a rule of their format. The message names the rule. */
public final class MalformedDataException extends Exception {
  private static final long serialVersionUID = 1;

  public MalformedDataException(String message) {
    super(message);
  }
}
