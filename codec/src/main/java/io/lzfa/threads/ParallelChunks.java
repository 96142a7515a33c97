package io.lzfa.threads;

import io.lzfa.concurrent.Workers;
import io.lzfa.core.BufferLease;
import io.lzfa.core.ChunkBuffer;
import io.lzfa.core.ChunkScheduler;
import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Compresses whole chunks on workers, and writes their blocks in order: on the calling thread or,
 * in the background, on one of its own. There is one buffer a thread at most, and the output that
 * waits its turn stays within a chunk a thread.
 */
public final class ParallelChunks implements ChunkScheduler {
  /** Output waits in arrays this small, since collectors round large arrays up to whole regions. */
  private static final int ARRAY_LENGTH = 1 << 15;

  /** An interrupted worker stops within a stretch. */
  private static final long CLOSE_MILLIS = 10_000;

  private record Block(List<byte[]> arrays, int payloadLength, int contentLength, int check) {}

  private static final Block CHUNK_END = new Block(List.of(), 0, 0, 0);

  private final Format format;
  private final Container container;
  private final OutputStream out;
  private final int threads;
  private final Workers workers;
  private final @Nullable Workers background;
  private final AtomicLong progress;
  private byte[] payload = new byte[0];

  // Guarded by this, as are the fields of each job.
  private final Queue<Job> jobs = new ArrayDeque<>();
  private final Queue<ChunkBuffer> idle = new ArrayDeque<>();
  private int running;
  private boolean writingInBackground;
  private @Nullable Throwable failure;

  /** A bound on the output yet to be written: text not compressed plus payloads that wait. */
  private long backlog;

  public ParallelChunks(
      Format format,
      Container container,
      OutputStream out,
      Threading threading,
      AtomicLong progress) {
    this.format = format;
    this.container = container;
    this.out = out;
    this.progress = progress;
    threads = threading.threads();
    workers = new Workers("lzfa-encoder", threads);
    background = threading.backgroundWrites() ? new Workers("lzfa-writer", 1) : null;
  }

  @Override
  public Executor helper() {
    return workers;
  }

  @Override
  public synchronized boolean isIdle() {
    return jobs.isEmpty() && !writingInBackground && failure == null;
  }

  @Override
  public synchronized void submit(ChunkBuffer buffer, Boundary boundary) {
    Job job = new Job(buffer, boundary);
    jobs.add(job);
    running++;
    backlog += buffer.length();
    workers.execute(job);
  }

  @Override
  public ChunkBuffer nextBuffer() throws IOException {
    do {
      writeFinished();
    } while (!awaitProgress(false));
    synchronized (this) {
      return idle.isEmpty() ? new BufferLease(format).take() : idle.remove();
    }
  }

  @Override
  public void drain() throws IOException {
    do {
      writeFinished();
    } while (!awaitProgress(true));
  }

  @Override
  public void writeFinished() throws IOException {
    if (background == null) {
      writeBlocks();
    }
    checkFailure();
  }

  public void close() {
    workers.close(CLOSE_MILLIS);
    if (background != null) {
      background.close(CLOSE_MILLIS);
    }
  }

  private synchronized void checkFailure() throws IOException {
    if (failure != null) {
      throw Workers.rethrown(failure);
    }
  }

  /** Returns true if the goal is reached, and false once there may be something to write. */
  private synchronized boolean awaitProgress(boolean drained) throws IOException {
    checkFailure();
    if (drained ? isIdle() : hasRoomForChunk()) {
      return true;
    }
    if (background != null || !hasBlock()) {
      Workers.await(this);
    }
    return false;
  }

  private boolean hasRoomForChunk() {
    // The slack is for stored blocks, which are a little longer than their text.
    long chunk = format.chunkSize() + format.chunkSize() / 1024L;
    return running < threads && backlog <= (threads - 1) * chunk && jobs.size() < 2 * threads;
  }

  private boolean hasBlock() {
    Job oldest = jobs.peek();
    return failure == null && oldest != null && !oldest.blocks.isEmpty();
  }

  @SuppressWarnings("ReferenceEquality") // CHUNK_END is a marker.
  private void writeBlocks() throws IOException {
    for (Block block = nextBlock(); block != null; block = nextBlock()) {
      if (block == CHUNK_END) {
        container.endChunk();
      } else {
        write(block);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized @Nullable Block nextBlock() {
    if (!hasBlock()) {
      return null;
    }
    Block block = jobs.element().blocks.remove();
    if (block == CHUNK_END) {
      jobs.remove();
    }
    backlog -= block.payloadLength;
    notifyAll();
    return block;
  }

  private void write(Block block) throws IOException {
    if (payload.length < block.payloadLength) {
      payload = new byte[block.payloadLength];
    }
    int offset = 0;
    for (byte[] array : block.arrays) {
      System.arraycopy(array, 0, payload, offset, array.length);
      offset += array.length;
    }
    container.block(payload, block.payloadLength, block.contentLength, block.check);
  }

  private void writeInBackground() {
    try {
      do {
        writeBlocks();
        out.flush();
      } while (goesOnWriting());
    } catch (Throwable e) {
      fail(e);
    }
  }

  private synchronized boolean goesOnWriting() {
    writingInBackground = hasBlock();
    notifyAll();
    return writingInBackground;
  }

  /** Allocates nothing, so a full heap is reported too. */
  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  private final class Job implements Runnable, BlockSink {
    private final ChunkBuffer buffer;
    private final Boundary boundary;
    private final Queue<Block> blocks = new ArrayDeque<>();
    private int uncompressed;

    Job(ChunkBuffer buffer, Boundary boundary) {
      this.buffer = buffer;
      this.boundary = boundary;
      uncompressed = buffer.length();
    }

    @Override
    public void run() {
      try {
        buffer.drain(boundary, this, workers);
        synchronized (ParallelChunks.this) {
          idle.add(buffer);
          running--;
          backlog -= uncompressed;
          add(CHUNK_END);
        }
      } catch (Throwable e) {
        fail(e);
      }
    }

    @Override
    public void block(byte[] bytes, int payloadLength, int contentLength, int check) {
      progress.addAndGet(contentLength);
      List<byte[]> arrays = new ArrayList<>();
      for (int from = 0; from < payloadLength; from += ARRAY_LENGTH) {
        arrays.add(Arrays.copyOfRange(bytes, from, Math.min(from + ARRAY_LENGTH, payloadLength)));
      }
      synchronized (ParallelChunks.this) {
        uncompressed -= contentLength;
        backlog += payloadLength - contentLength;
        add(new Block(arrays, payloadLength, contentLength, check));
      }
    }

    private void add(Block block) {
      blocks.add(block);
      if (background != null && !writingInBackground && hasBlock()) {
        writingInBackground = true;
        background.execute(ParallelChunks.this::writeInBackground);
      }
      ParallelChunks.this.notifyAll();
    }
  }
}
