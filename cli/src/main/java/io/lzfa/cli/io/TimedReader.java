package io.lzfa.cli.io;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Reads a pipe for a consumer that holds data back, and flushes that consumer once what it was
 * given has waited long enough. Closing this leaves the source open.
 */
public final class TimedReader extends BulkInputStream {
  private final InputStream source;
  private final Flushable consumer;
  private final long timeoutNanos;

  /** Java cannot wait for a pipe with a time limit, but it can wait for a thread. */
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(Threads.named("lzfa-reader"));

  private boolean unflushed;
  private long firstUnflushedAt;

  public TimedReader(InputStream source, Flushable consumer, long timeoutMillis) {
    this.source = source;
    this.consumer = consumer;
    timeoutNanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = unflushed ? readInTime(bytes, offset, length) : source.read(bytes, offset, length);
    if (count > 0 && !unflushed) {
      unflushed = true;
      firstUnflushedAt = System.nanoTime();
    }
    return count;
  }

  private int readInTime(byte[] bytes, int offset, int length) throws IOException {
    Future<Integer> read = reader.submit(() -> source.read(bytes, offset, length));
    long left = timeoutNanos - (System.nanoTime() - firstUnflushedAt);
    try {
      try {
        return read.get(left, TimeUnit.NANOSECONDS);
      } catch (TimeoutException idle) {
        consumer.flush();
        unflushed = false;
        return read.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    reader.shutdown();
  }
}
