package io.lzfa.format.lzfa.write;

import io.lzfa.concurrent.Workers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Encodes whole chunks on workers. Only the calling thread writes, in order, while it waits. There
 * is one encoder a thread at most, and the output that waits its turn stays within a chunk a
 * thread.
 */
final class ParallelEncoder {
  /** Output waits in pieces this small, since collectors round large arrays up to whole regions. */
  private static final int PIECE = 1 << 15;

  /** An interrupted encoder stops within a block. */
  private static final long CLOSE_MILLIS = 10_000;

  private record Block(List<byte[]> pieces, int payloadLength, int contentLength, int crc) {}

  private final FrameWriter frames;
  private final EncoderSettings settings;
  private final int threads;
  private final Workers workers;
  private final AtomicLong progress;
  private byte[] payload = new byte[0];

  // Guarded by this, as are the fields of each job.
  private final Queue<Job> jobs = new ArrayDeque<>();
  private final Queue<ChunkEncoder> idle = new ArrayDeque<>();
  private int running;
  private @Nullable Throwable failure;

  /** A bound on the output yet to be written: text not encoded plus payloads that wait. */
  private long backlog;

  ParallelEncoder(FrameWriter frames, EncoderSettings settings, int threads, AtomicLong progress) {
    this.frames = frames;
    this.settings = settings;
    this.threads = threads;
    this.progress = progress;
    this.workers = new Workers("lzfa-encoder", threads);
  }

  /** The pool, for a chunk that the calling thread encodes. */
  Executor helper() {
    return workers;
  }

  synchronized boolean isIdle() {
    return jobs.isEmpty();
  }

  /** Has a worker encode the rest of a chunk of {@code length} bytes, and end it. */
  synchronized void submit(ChunkEncoder encoder, int length) {
    Job job = new Job(encoder, length);
    jobs.add(job);
    running++;
    backlog += length;
    workers.execute(job);
  }

  /** Writes finished blocks until another chunk may start, and gives an encoder for it. */
  ChunkEncoder nextEncoder() throws IOException {
    writeUntil(false);
    synchronized (this) {
      return idle.isEmpty() ? new ChunkEncoder(settings) : idle.remove();
    }
  }

  /** Writes all submitted chunks. */
  void drain() throws IOException {
    writeUntil(true);
  }

  void close() {
    workers.close(CLOSE_MILLIS);
  }

  private void writeUntil(boolean drained) throws IOException {
    for (Block block = nextBlock(drained); block != null; block = nextBlock(drained)) {
      if (payload.length < block.payloadLength) {
        payload = new byte[block.payloadLength];
      }
      int offset = 0;
      for (byte[] piece : block.pieces) {
        System.arraycopy(piece, 0, payload, offset, piece.length);
        offset += piece.length;
      }
      frames.block(payload, block.payloadLength, block.contentLength, block.crc);
    }
  }

  /** Waits for the next block in order; null once there is no need to wait. */
  private synchronized @Nullable Block nextBlock(boolean drained) throws IOException {
    while (failure == null) {
      Job oldest = jobs.peek();
      if (oldest == null) {
        return null;
      } else if (!oldest.blocks.isEmpty()) {
        Block block = oldest.blocks.remove();
        backlog -= block.payloadLength;
        return block;
      } else if (oldest.done) {
        jobs.remove();
        frames.endChunk();
      } else if (!drained && running < threads && hasRoomForChunk()) {
        return null;
      } else {
        Workers.await(this);
      }
    }
    throw Workers.rethrown(failure);
  }

  private boolean hasRoomForChunk() {
    // The slack is for stored blocks, which are a little longer than their text.
    long chunk = settings.chunkSize() + settings.chunkSize() / 1024L;
    return backlog <= (threads - 1) * chunk && jobs.size() < 2 * threads;
  }

  private final class Job implements Runnable, BlockSink {
    private final ChunkEncoder encoder;
    private final Queue<Block> blocks = new ArrayDeque<>();
    private int unencoded;
    private boolean done;

    Job(ChunkEncoder encoder, int length) {
      this.encoder = encoder;
      this.unencoded = length;
    }

    @Override
    public void run() {
      try {
        encoder.encode(this, true, workers);
        synchronized (ParallelEncoder.this) {
          idle.add(encoder);
          running--;
          backlog -= unencoded;
          done = true;
          ParallelEncoder.this.notifyAll();
        }
      } catch (Throwable e) {
        // Nothing here allocates, so a full heap is reported too.
        synchronized (ParallelEncoder.this) {
          failure = e;
          ParallelEncoder.this.notifyAll();
        }
      }
    }

    @Override
    public void block(byte[] bytes, int payloadLength, int contentLength, int contentCrc) {
      progress.addAndGet(contentLength);
      List<byte[]> pieces = new ArrayList<>();
      for (int from = 0; from < payloadLength; from += PIECE) {
        pieces.add(Arrays.copyOfRange(bytes, from, Math.min(from + PIECE, payloadLength)));
      }
      synchronized (ParallelEncoder.this) {
        blocks.add(new Block(pieces, payloadLength, contentLength, contentCrc));
        unencoded -= contentLength;
        backlog += payloadLength - contentLength;
        ParallelEncoder.this.notifyAll();
      }
    }
  }
}
