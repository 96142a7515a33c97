package io.lzfa.cli;

import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Messages;

/** The command's exit status so far. Any thread may report a failure. */
final class ExitStatus {
  private int status = Main.SUCCESS;

  synchronized int get() {
    return status;
  }

  /** For a failure that has been reported already. */
  synchronized void fail() {
    status = Math.max(status, Main.FAILURE);
  }

  synchronized void fail(Messages messages, String file, Throwable failure) {
    if (Failures.isBrokenPipe(failure)) {
      status = Main.BROKEN_PIPE;
    } else {
      messages.error(file, Failures.explain(failure));
      fail();
    }
  }
}
