package io.lzfa.cli.io;

/** The command's exit status so far. Any thread may report a failure. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int FAILURE = 1;
  public static final int BAD_USAGE = 2;

  /** What a shell shows for gzip or xz when SIGPIPE ends it. */
  public static final int BROKEN_PIPE = 141;

  private int status = SUCCESS;

  public synchronized int get() {
    return status;
  }

  /** For a failure that has been reported already. */
  public synchronized void fail() {
    status = Math.max(status, FAILURE);
  }

  public synchronized void fail(Messages messages, String file, Throwable failure) {
    if (Failures.isBrokenPipe(failure)) {
      status = BROKEN_PIPE;
    } else {
      messages.error(file, Failures.explain(failure));
      fail();
    }
  }
}
