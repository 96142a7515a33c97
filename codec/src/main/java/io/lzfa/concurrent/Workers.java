package io.lzfa.concurrent;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A pool of daemon threads that start on demand and end when idle or closed. */
public final class Workers implements Executor {
  private static final long IDLE_SECONDS = 10;

  private static final int MAX_COUNT = 1024;

  private final List<Thread> threads = new ArrayList<>();
  private final ThreadPoolExecutor pool;

  public Workers(String name, int count) {
    pool =
        new ThreadPoolExecutor(
            count,
            count,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> newThread(name, task));
    pool.allowCoreThreadTimeOut(true);
  }

  /**
   * Returns a number of threads that a user chose, or throws an {@link IllegalArgumentException}.
   */
  public static int checkCount(int count) {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("the thread count must be 1 to 1024, not " + count);
    }
    return count;
  }

  private synchronized Thread newThread(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    threads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
    threads.add(thread);
    return thread;
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  /** Interrupts the threads and waits up to {@code millis} for each to end. */
  public void close(long millis) {
    pool.shutdownNow();
    try {
      for (Thread thread : started()) {
        thread.join(millis);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized List<Thread> started() {
    return List.copyOf(threads);
  }

  /** Waits on a monitor that the caller holds. */
  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  public static void await(Object monitor) throws InterruptedIOException {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for a worker thread");
    }
  }

  /** Gives a worker's failure to the calling thread: throws it if unchecked, else returns it. */
  public static IOException rethrown(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }
}
