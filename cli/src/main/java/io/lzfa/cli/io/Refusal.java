package io.lzfa.cli.io;

import java.io.IOException;

/** A failure that the command itself detects, with a message ready for the user. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
