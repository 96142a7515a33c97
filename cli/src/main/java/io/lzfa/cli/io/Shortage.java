package io.lzfa.cli.io;

import java.io.IOException;

/** A job needs more memory than it has. The message is ready for the user. */
public final class Shortage extends IOException {
  private static final long serialVersionUID = 1L;

  public Shortage(String message) {
    super(message);
  }
}
