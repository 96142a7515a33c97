package io.lzfa.frame;

import io.lzfa.block.BlockDecoder;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decodes several chunks at once. One thread reads blocks into a ring and deals the chunks out to
 * lanes; a lane replaces each payload by its content; the caller takes the blocks in order. As the
 * caller never reads, a source that stalls holds back nothing that has already arrived.
 */
final class ParallelDecoder {
  /** A block claims at least this much of the ring, which bounds the number of jobs. */
  private static final int MIN_CLAIM = 4096;

  /** Producing so much content takes about as long as decoding a byte of payload. */
  private static final int CONTENT_PER_PAYLOAD_BYTE = 32;

  /** A lane stops within a block. */
  private static final long LANE_CLOSE_MILLIS = 10_000;

  /** The reader may be stuck in a source that ignores interrupts. */
  private static final long READER_CLOSE_MILLIS = 100;

  private final BlockCursor cursor;
  private final int window;
  private final int chunkLimit;
  private final SlabRing ring;
  private final List<Lane> lanes = new ArrayList<>();
  private final Workers reader = new Workers("lzfa-reader", 1);

  // Guarded by this.
  private final Queue<Job> jobs = new ArrayDeque<>();
  private boolean readerDone;
  private @Nullable Throwable readerFailure;

  private ParallelDecoder(BlockCursor cursor, int window, int slabs) {
    this.cursor = cursor;
    this.window = window;
    this.chunkLimit = cursor.stream().chunkLimit();
    this.ring = new SlabRing(slabs);
  }

  /**
   * Takes over the cursor and {@code decoder} after a block, with as many lanes as memory allows;
   * null if that is only one.
   */
  static @Nullable ParallelDecoder start(
      BlockCursor cursor, ChunkDecoder decoder, ReadSettings settings) {
    long budget = settings.spareMemory();
    long laneMemory = BlockDecoder.memory(decoder.window()) + settings.dictionary().length();
    long chunkSlabs = cursor.stream().chunkLimit() / SlabRing.SLAB + 1L;
    for (int count = settings.threads(); count > 1; count--) {
      // Each lane but the one being read from needs room for a chunk; more absorbs uneven speeds.
      long slabs = Math.min((budget - count * laneMemory) / SlabRing.SLAB, count * chunkSlabs);
      if (slabs >= Math.max(SlabRing.MIN_SLABS, (count - 1) * chunkSlabs)) {
        ParallelDecoder parallel = new ParallelDecoder(cursor, decoder.window(), (int) slabs);
        for (int i = 0; i < count; i++) {
          parallel.lanes.add(new Lane(i == 0 ? decoder : new ChunkDecoder(settings.dictionary())));
        }
        parallel.reader.execute(parallel::readAhead);
        return parallel;
      }
    }
    return null;
  }

  /**
   * The next block's content, valid until the next call. Null hands the cursor back, at the end of
   * the input or before a stream that needs more memory than was planned.
   */
  @Nullable Slice next() throws IOException {
    Job job = nextJob();
    if (job == null) {
      return null;
    }
    ring.releaseBefore(job.space);
    synchronized (job) {
      while (!job.done) {
        Workers.await(job);
      }
      if (job.failure != null) {
        throw Workers.rethrown(job.failure);
      }
    }
    return job.space.first(job.block.contentLength());
  }

  void close() {
    reader.close(READER_CLOSE_MILLIS);
    for (Lane lane : lanes) {
      lane.worker.close(LANE_CLOSE_MILLIS);
    }
  }

  private synchronized @Nullable Job nextJob() throws IOException {
    while (jobs.isEmpty() && !readerDone) {
      Workers.await(this);
    }
    if (jobs.isEmpty() && readerFailure != null) {
      throw Workers.rethrown(readerFailure);
    }
    return jobs.poll();
  }

  private void readAhead() {
    Throwable failure = null;
    try {
      Lane lane = lanes.get(0);
      while (!Thread.currentThread().isInterrupted() && cursor.advance()) {
        if (cursor.stream().window() > window || cursor.stream().chunkLimit() > chunkLimit) {
          cursor.stepBack();
          break;
        }
        lane = cursor.startsChunk() ? leastBusyLane() : lane;
        readBlock(lane);
      }
    } catch (Throwable e) {
      failure = e;
    }
    synchronized (this) {
      readerFailure = failure;
      readerDone = true;
      notifyAll();
    }
  }

  private Lane leastBusyLane() {
    return Collections.min(lanes, Comparator.comparingLong(lane -> lane.backlog.get()));
  }

  private void readBlock(Lane lane) throws IOException {
    FrameReader frames = cursor.frames();
    BlockHeader block = frames.block();
    int length = Math.max(block.payloadLength(), block.contentLength());
    Slice space = ring.claim(Math.max(length, MIN_CLAIM));
    frames.readPayload(space.array(), space.offset());
    StreamParameters opens = cursor.startsChunk() ? cursor.stream() : null;
    Job job = new Job(lane, opens, block, frames.recordStart(), space);
    lane.backlog.addAndGet(job.work());
    lane.worker.execute(job);
    synchronized (this) {
      jobs.add(job);
      notifyAll();
    }
  }

  /** A decoder and the one thread that uses it. */
  private static final class Lane {
    final ChunkDecoder decoder;
    final Workers worker = new Workers("lzfa-decoder", 1);
    final AtomicLong backlog = new AtomicLong();
    @Nullable Throwable failure;

    Lane(ChunkDecoder decoder) {
      this.decoder = decoder;
    }
  }

  /** One block on its way through a lane. */
  private static final class Job implements Runnable {
    private final Lane lane;
    private final @Nullable StreamParameters opens;
    private final BlockHeader block;
    private final long offset;
    private final Slice space;
    private boolean done;
    private @Nullable Throwable failure;

    Job(Lane lane, @Nullable StreamParameters opens, BlockHeader block, long offset, Slice space) {
      this.lane = lane;
      this.opens = opens;
      this.block = block;
      this.offset = offset;
      this.space = space;
    }

    int work() {
      return block.payloadLength() + block.contentLength() / CONTENT_PER_PAYLOAD_BYTE;
    }

    @Override
    public void run() {
      try {
        if (lane.failure == null) {
          decode(lane.decoder);
        }
      } catch (Throwable e) {
        lane.failure = e;
      }
      lane.backlog.addAndGet(-work());
      synchronized (this) {
        failure = lane.failure;
        done = true;
        notifyAll();
      }
    }

    private void decode(ChunkDecoder decoder) throws FrameException {
      if (opens != null) {
        decoder.startChunk(opens);
      }
      space.first(block.payloadLength()).copyTo(decoder.payloadBuffer(block), 0);
      decoder.decode(block, offset).copyTo(space.array(), space.offset());
    }
  }
}
