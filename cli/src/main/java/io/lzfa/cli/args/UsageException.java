package io.lzfa.cli.args;

/** The arguments make no sense, so nothing is done. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(Described option, IllegalArgumentException badValue) {
    super(option.title() + ": " + badValue.getMessage(), badValue);
  }
}
