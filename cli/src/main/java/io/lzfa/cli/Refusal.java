package io.lzfa.cli;

import java.io.IOException;

/** A failure that the command itself detects, with a message ready for the user. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
