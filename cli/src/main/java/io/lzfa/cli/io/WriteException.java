package io.lzfa.cli.io;

import java.io.IOException;

/** A failure that is the output's fault, so that the message names the output. */
public final class WriteException extends IOException {
  private static final long serialVersionUID = 1L;

  public WriteException(String output, IOException cause) {
    super("cannot write " + output + ": " + Failures.reason(cause), cause);
  }
}
