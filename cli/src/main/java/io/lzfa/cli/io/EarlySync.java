package io.lzfa.cli.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Sends a large file to disk while it is written, so that its last sync has little to wait for. */
final class EarlySync implements Runnable {
  private static final long STEP = 8 << 20;

  private final FileChannel channel;
  private long unsynced;
  private @Nullable Thread syncing;

  /** The system reports a lost write only once, and it may be to one of these syncs. */
  private volatile @Nullable IOException failure;

  EarlySync(FileChannel channel) {
    this.channel = channel;
  }

  /** One thread calls this at a time. */
  void wrote(int count) {
    unsynced += count;
    if (unsynced >= STEP && (syncing == null || !syncing.isAlive())) {
      unsynced = 0;
      syncing = Threads.named("lzfa-sync").newThread(this);
      syncing.start();
    }
  }

  @Override
  public void run() {
    try {
      channel.force(false);
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Throws if any sync so far failed. */
  void await() throws IOException {
    try {
      if (syncing != null) {
        syncing.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    IOException lost = failure;
    if (lost != null) {
      throw lost;
    }
  }
}
