package io.lzfa.cli.io;

import java.util.concurrent.ThreadFactory;

/** The commands' own threads, none of which keeps the JVM alive. */
public final class Threads {
  private Threads() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
