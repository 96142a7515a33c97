package io.lzfa.bench.suite;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.function.IOFunction;

/** Threads that do the same work on several items. */
final class Parallel implements AutoCloseable {
  /** The slowest levels hold most of a gigabyte. */
  private static final long HEAP_PER_THREAD = 1 << 30;

  private final ExecutorService pool;

  Parallel(int threads) {
    pool = Executors.newFixedThreadPool(threads);
  }

  /** As many as the cores and the heap allow, for work that is not timed. */
  static Parallel onAllCores() {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(1, runtime.maxMemory() / HEAP_PER_THREAD);
    return new Parallel((int) Math.min(runtime.availableProcessors(), fitting));
  }

  <T, R> List<R> map(List<T> items, IOFunction<T, R> work) throws IOException {
    List<R> results = new ArrayList<>();
    try {
      for (Future<R> task : items.stream().map(i -> pool.submit(() -> work.apply(i))).toList()) {
        results.add(task.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
