package io.lzfa.cli.grep.input;

import io.lzfa.cli.io.BulkInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Decodes on a second thread while the first one searches, as a pipe from a decompressor would. A
 * failure is thrown only after the bytes that came before it. Once the thread runs it owns the
 * source, and closes it, so closing this stream never waits for a slow pipe.
 */
final class ReadAhead extends BulkInputStream implements Runnable {
  /** A text shorter than this would not repay a thread. */
  private static final int DIRECT_BYTES = 256 << 10;

  /** Enough that neither thread waits while the other briefly yields to the JIT compiler. */
  private static final int MAX_BLOCKS = 32;

  private static final class Block {
    final byte[] bytes = new byte[Contents.READ_SIZE];
    int position;
    int limit;
  }

  private final InputStream source;
  private int readDirectly;
  private boolean started;

  // Guarded by this.
  private final Queue<Block> full = new ArrayDeque<>();
  private final Queue<Block> spare = new ArrayDeque<>();
  private @Nullable Throwable failure;
  private boolean ended;
  private boolean closed;

  ReadAhead(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (readDirectly < DIRECT_BYTES) {
      int count = source.read(bytes, offset, length);
      readDirectly += Math.max(count, 0);
      return count;
    }
    if (!started) {
      Thread thread = new Thread(this, "lzfagrep-decoder");
      thread.setDaemon(true);
      thread.start();
      started = true;
    }
    Block block = awaitFull();
    if (block == null) {
      return -1;
    }
    int count = Math.min(length, block.limit - block.position);
    System.arraycopy(block.bytes, block.position, bytes, offset, count);
    block.position += count;
    if (block.position == block.limit) {
      recycle();
    }
    return count;
  }

  private synchronized @Nullable Block awaitFull() throws IOException {
    while (full.isEmpty() && !ended) {
      await();
    }
    if (!full.isEmpty() || failure == null) {
      return full.peek();
    }
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    throw (Error) failure;
  }

  private synchronized void recycle() {
    spare.add(full.remove());
    notifyAll();
  }

  @Override
  public void run() {
    try (source) {
      for (Block block = awaitSpare(); block != null; block = awaitSpare()) {
        block.position = 0;
        block.limit = source.read(block.bytes);
        if (block.limit < 0) {
          break;
        }
        publish(block);
      }
    } catch (IOException | RuntimeException | Error e) {
      end(e);
      return;
    }
    end(null);
  }

  /** Null once this stream is closed. */
  private synchronized @Nullable Block awaitSpare() throws IOException {
    while (full.size() == MAX_BLOCKS && !closed) {
      await();
    }
    return closed ? null : spare.isEmpty() ? new Block() : spare.remove();
  }

  private synchronized void publish(Block block) {
    full.add(block);
    notifyAll();
  }

  private synchronized void end(@Nullable Throwable cause) {
    failure = cause;
    ended = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    notifyAll();
    if (!started) {
      source.close();
    }
  }
}
